/** The ways in which a page can come to its form, and one measured run of each. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'puppeteer-core';
import type { LibraryName } from '../libraries.js';
import type { MountTimes } from '../page/form.js';
import { pageOf } from '../server.js';
import type { Workload } from '../workloads.js';
import { inEmptyTab, inFreshTab, type Tab } from './tab.js';
import { cpuPerKey } from './typing.js';

export interface Run extends MountTimes {
  /** `NaN` where nothing is typed. */
  perKey: number;
  /** How many of the document's values are in a control. */
  shown: number;
}

export type Start = 'warm' | 'cold' | 'slow';

/** A mid-range phone on slow 4G: 1.6 Mbit/s down, 750 kbit/s up, and 150 ms for each request. */
const SLOW_NETWORK = { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 };
const SLOW_CPU = 4;
/** Lets the empty tab finish its own start, which no visitor would wait for. */
const TAB_START_MS = 300;

function countShown(page: Page, workload: Workload): Promise<number> {
  return page.evaluate((json) => driver.countShown(json), JSON.stringify(workload.sample().value));
}

/** A scenario is made in the page, which spares a profile the cost of sending it there. */
export function mountIn({ page }: Tab, { scenario, sample }: Workload): Promise<MountTimes> {
  return scenario
    ? page.evaluate((name) => driver.mount(name), scenario)
    : page.evaluate((json) => driver.mountJson(json), JSON.stringify(sample()));
}

function warmRun(browser: Browser, library: LibraryName, workload: Workload): Promise<Run> {
  return inFreshTab(browser, library, async (tab) => {
    const { scenario } = workload;
    const times = await mountIn(tab, workload);
    const shown = await countShown(tab.page, workload);
    return { ...times, shown, perKey: scenario ? await cpuPerKey(tab, scenario) : NaN };
  });
}

export function measureRun(
  browser: Browser,
  library: LibraryName,
  workload: Workload,
  start: Start,
): Promise<Run> {
  if (start === 'warm') return warmRun(browser, library, workload);
  return inEmptyTab(browser, library, async (page) => {
    const address = pageOf(library, workload.sample());
    await sleep(TAB_START_MS);
    if (start === 'slow') {
      await page.emulateCPUThrottling(SLOW_CPU);
      await page.emulateNetworkConditions(SLOW_NETWORK);
    }
    await page.goto(address, { waitUntil: 'domcontentloaded' });
    const times = await page.evaluate(() => driver.coldStart!);
    return { ...times, shown: await countShown(page, workload), perKey: NaN };
  });
}
