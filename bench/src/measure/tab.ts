import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { isOurs, type LibraryName } from '../libraries.js';
import { pageOf } from '../server.js';

export interface Tab {
  page: Page;
  session: CDPSession;
}

/** Ours gets longer: cutting it off would leave its targets without a figure. */
export function timeLimitSeconds(library: LibraryName): number {
  return isOurs(library) ? 90 : 20;
}

/** A new context starts processes of its own, which would compete for the cores with a mount. */
const SETTLE_MS = 1500;

/** Runs `work` in an empty tab with an empty cache. Rejects on an uncaught error in the page, or at the time limit. */
export async function inEmptyTab<T>(
  browser: Browser,
  library: LibraryName,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const context = await browser.createBrowserContext();
  let timer: NodeJS.Timeout | undefined;
  try {
    const page = await context.newPage();
    const failure = new Promise<never>((_, reject) => {
      const seconds = timeLimitSeconds(library);
      timer = setTimeout(() => reject(new Error(`cut off at ${seconds} s`)), seconds * 1000);
      page.on('pageerror', reject).on('error', reject);
    });
    return await Promise.race([work(page), failure]);
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}

/** Runs `work` in a new renderer process that has settled, with the library loaded and nothing mounted. */
export function inFreshTab<T>(
  browser: Browser,
  library: LibraryName,
  work: (tab: Tab) => Promise<T>,
): Promise<T> {
  return inEmptyTab(browser, library, async (page) => {
    await page.goto(pageOf(library));
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await sleep(SETTLE_MS);
    await page.evaluate(() => driver.nextFrame());
    return work({ page, session });
  });
}

/** Milliseconds of CPU that the main thread has spent on the page's tasks, rendering included. */
export async function mainThreadTime({ session }: Tab): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  const seconds = (name: string): number =>
    metrics.find((metric) => metric.name === name)?.value ?? NaN;
  return (seconds('TaskDuration') - seconds('DevToolsCommandDuration')) * 1000;
}
