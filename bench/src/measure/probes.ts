import type { Browser } from 'puppeteer-core';
import { keysOf } from '../keys.js';
import type { Cycle } from '../page/cycles.js';
import type { RowAction, RowActionCost } from '../page/row-actions.js';
import type { ScenarioName } from '../scenarios.js';
import { median } from '../statistics.js';
import { describeError, logProgress } from './progress.js';
import { inFreshTab, type Tab } from './tab.js';
import { longestTaskAfter, trace } from './trace.js';

interface Memory {
  /** The JavaScript heap and the DOM's, together. */
  bytes: number;
  nodes: number;
}

/** The figures that are taken of our element only. */
export interface Probes {
  longestTask?: number;
  heap?: { small: Memory; large: Memory };
  rowActions?: Map<RowAction, RowActionCost>;
  leaks?: Map<Cycle, Memory>;
  /** Milliseconds from each key to the frame with its matches. */
  search?: number[];
}

export type ProbeName = keyof typeof PROBES;

export const CYCLE_COUNT = 200;
export const CYCLE_TITLES = { remount: 'mounts and removals', swap: 'schema swaps' };

/** Compiled code and caches grow at first, and are no leak. */
const WARM_UP_CYCLES = 50;
const ROW_COUNT = 1000;
const ROW_ACTIONS: RowAction[] = ['add', 'move-down', 'remove'];

async function memoryInUse({ session }: Tab): Promise<Memory> {
  // What a DOM node holds is freed only by the collection after the one that frees the node.
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
  const { nodes } = await session.send('Memory.getDOMCounters');
  return { bytes: usedSize + embedderHeapUsedSize, nodes };
}

async function memoryAddedBy(tab: Tab, work: () => Promise<unknown>): Promise<Memory> {
  const before = await memoryInUse(tab);
  await work();
  const after = await memoryInUse(tab);
  return { bytes: after.bytes - before.bytes, nodes: after.nodes - before.nodes };
}

function heapOf(browser: Browser, scenario: ScenarioName): Promise<Memory> {
  return inFreshTab(browser, 'ours', (tab) =>
    memoryAddedBy(tab, () => tab.page.evaluate((name) => driver.mount(name), scenario)),
  );
}

function leakOf(browser: Browser, cycle: Cycle): Promise<Memory> {
  return inFreshTab(browser, 'ours', async (tab) => {
    const repeat = (times: number): Promise<void> =>
      tab.page.evaluate((name, count) => driver.repeat(name, count), cycle, times);
    await repeat(WARM_UP_CYCLES);
    return memoryAddedBy(tab, () => repeat(CYCLE_COUNT));
  });
}

async function longestTask(browser: Browser, rounds: number): Promise<Probes> {
  const longest: number[] = [];
  while (longest.length < rounds) {
    const events = await inFreshTab(browser, 'ours', (tab) =>
      trace(tab, () => tab.page.evaluate(() => driver.mount('flat-10000'))),
    );
    longest.push(longestTaskAfter(events, 'first-screen'));
  }
  return { longestTask: median(longest) };
}

async function heap(browser: Browser): Promise<Probes> {
  const small = await heapOf(browser, 'flat-1000');
  return { heap: { small, large: await heapOf(browser, 'flat-10000') } };
}

function rowActions(browser: Browser, rounds: number): Promise<Probes> {
  return inFreshTab(browser, 'ours', async ({ page }) => {
    await page.evaluate((count) => driver.mountRows(count), ROW_COUNT);
    const results = new Map<RowAction, RowActionCost>();
    for (const action of ROW_ACTIONS) {
      const costs: RowActionCost[] = [];
      while (costs.length < rounds) {
        costs.push(await page.evaluate((name) => driver.actOnRow(name), action));
      }
      results.set(action, {
        time: median(costs.map(({ time }) => time)),
        rebuilt: Math.max(...costs.map(({ rebuilt }) => rebuilt)),
      });
    }
    return { rowActions: results };
  });
}

async function leaks(browser: Browser): Promise<Probes> {
  const results = new Map<Cycle, Memory>();
  for (const cycle of keysOf(CYCLE_TITLES)) results.set(cycle, await leakOf(browser, cycle));
  return { leaks: results };
}

function search(browser: Browser): Promise<Probes> {
  return inFreshTab(browser, 'ours', async ({ page }) => ({
    search: await page.evaluate(() => driver.timeSearch()),
  }));
}

export const PROBES = {
  'longest-task': longestTask,
  heap,
  'row-actions': rowActions,
  leaks,
  search,
};

/** A probe that fails leaves its figures out and fails the process, but spares the report. */
export async function runProbes(
  browser: Browser,
  names: ProbeName[],
  rounds: number,
): Promise<Probes> {
  const probes: Probes = {};
  for (const name of names) {
    try {
      Object.assign(probes, await PROBES[name](browser, rounds));
      logProgress(`${name}: done`);
    } catch (error) {
      logProgress(`${name}: ${describeError(error)}`);
      process.exitCode = 1;
    }
  }
  return probes;
}
