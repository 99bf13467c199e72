import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { pageOf } from '../bundles.js';
import type { LibraryName } from '../libraries.js';

export interface Tab {
  page: Page;
  session: CDPSession;
}

/** Ours gets longer: cutting it off would leave its targets without a figure. */
export function timeLimitSeconds(library: LibraryName): number {
  return library === 'ours' ? 90 : 20;
}

/** A new context starts processes of its own, which would compete for the cores with a mount. */
const SETTLE_MS = 1500;

/**
 * Runs `work` in a new renderer process with the library loaded and nothing mounted. Rejects on
 * an uncaught error in the page, or at the time limit.
 */
export async function inFreshTab<T>(
  browser: Browser,
  library: LibraryName,
  work: (tab: Tab) => Promise<T>,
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
    const run = async (): Promise<T> => {
      await page.goto(pageOf(library).href);
      const session = await page.createCDPSession();
      await session.send('Performance.enable', { timeDomain: 'threadTicks' });
      await sleep(SETTLE_MS);
      await page.evaluate(() => driver.nextFrame());
      return work({ page, session });
    };
    return await Promise.race([run(), failure]);
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}

/** Milliseconds of CPU that the main thread has spent on the page's tasks, rendering included. */
export async function mainThreadTime({ session }: Tab): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  const seconds = (name: string): number =>
    metrics.find((metric) => metric.name === name)?.value ?? NaN;
  return (seconds('TaskDuration') - seconds('DevToolsCommandDuration')) * 1000;
}
