import type { Browser } from 'puppeteer-core';
import type { LibraryName } from '../libraries.js';
import type { MountTimes } from '../page/form.js';
import type { ScenarioName } from '../scenarios.js';
import { median } from '../statistics.js';
import { describeError, logProgress } from './progress.js';
import { inFreshTab } from './tab.js';
import { cpuPerKey } from './typing.js';

export interface Run extends MountTimes {
  perKey: number;
}

/** The runs of one library on one scenario. A failure ends the series. */
export interface Series {
  library: LibraryName;
  scenario: ScenarioName;
  runs: Run[];
  failure?: string;
}

async function addRun(browser: Browser, series: Series): Promise<void> {
  const { library, scenario } = series;
  let times: MountTimes | undefined;
  try {
    const run = await inFreshTab(browser, library, async (tab) => {
      times = await tab.page.evaluate((name) => driver.mount(name), scenario);
      return { ...times, perKey: await cpuPerKey(tab, scenario) };
    });
    series.runs.push(run);
    logProgress(`${scenario} ${library}: ${run.mount.toFixed(0)}, ${run.perKey.toFixed(1)} a key`);
  } catch (error) {
    const stage = times ? `after mounting in ${times.mount.toFixed(0)} ms` : 'while mounting';
    series.failure = `${describeError(error)}, ${stage}`;
    logProgress(`${scenario} ${library}: ${series.failure}`);
  }
}

/** Interleaves the runs, so that a slow spell of the machine falls on every library alike. */
export async function compare(
  browser: Browser,
  libraries: LibraryName[],
  scenarios: ScenarioName[],
  rounds: number,
): Promise<Series[]> {
  const all = scenarios.flatMap((scenario) =>
    libraries.map((library): Series => ({ library, scenario, runs: [] })),
  );
  for (let round = 1; round <= rounds; round++) {
    logProgress(`Round ${round} of ${rounds}`);
    for (const series of all) if (!series.failure) await addRun(browser, series);
  }
  return all;
}

/** `NaN` if no run counted. */
export function medianOf(
  all: Series[],
  library: LibraryName,
  scenario: ScenarioName,
  figure: keyof Run,
): number {
  const series = all.find((each) => each.library === library && each.scenario === scenario);
  return median(series?.runs.map((run) => run[figure]) ?? []);
}
