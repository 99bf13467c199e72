import { setTimeout as sleep } from 'node:timers/promises';
import type { KeyInput } from 'puppeteer-core';
import type { ScenarioName } from '../scenarios.js';
import { mainThreadTime, type Tab } from './tab.js';

export const KEYS = [...'quickbrown'] as KeyInput[];

const WARM_UP_KEY = 'x';
const KEY_GAP_MS = 20;
/** Outlasts the longest debounce among the libraries, 300 ms, but not the caret's first blink. */
const DEFERRED_WORK_MS = 350;

async function press({ page }: Tab, key: KeyInput): Promise<void> {
  await page.keyboard.press(key);
  await page.evaluate(() => driver.nextFrame());
  await sleep(KEY_GAP_MS);
}

/** Focuses the target and presses one uncounted key. Returns the text that the field then has. */
export async function prepareToType(tab: Tab, scenario: ScenarioName): Promise<string> {
  const loaded = await tab.page.evaluate((name) => driver.focusTarget(name), scenario);
  await press(tab, WARM_UP_KEY);
  await sleep(DEFERRED_WORK_MS);
  return loaded + WARM_UP_KEY;
}

/** Gives each key its own frame, then waits for the work that the library put off. */
export async function typeKeys(tab: Tab): Promise<void> {
  for (const key of KEYS) await press(tab, key);
  await sleep(DEFERRED_WORK_MS);
}

export async function cpuPerKey(tab: Tab, scenario: ScenarioName): Promise<number> {
  const text = await prepareToType(tab, scenario);
  const before = await mainThreadTime(tab);
  await typeKeys(tab);
  const after = await mainThreadTime(tab);
  const reported = await tab.page.evaluate((name) => driver.reportedText(name), scenario);
  if (reported !== text + KEYS.join('')) throw new Error('typed text did not reach the value');
  return (after - before) / KEYS.length;
}
