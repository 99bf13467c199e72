import { addTo } from '../statistics.js';
import type { Tab } from './tab.js';

/** Times are in microseconds: `dur` by the clock, `tdur` of the thread's CPU. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
}

const TASK = 'RunTask';
const START_MARK = 'trace-start';
const CATEGORIES = [
  '-*',
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'blink.user_timing',
  'v8.execute',
];

const ACTIVITY_EVENTS = {
  script: ['FunctionCall', 'RunMicrotasks', 'EventDispatch', 'TimerFire', 'FireAnimationFrame'],
  style: ['UpdateLayoutTree', 'ParseAuthorStyleSheet'],
  layout: ['Layout'],
  paint: ['PrePaint', 'Paint', 'Layerize', 'Commit'],
  gc: ['MinorGC', 'MajorGC'],
  other: [TASK],
};

export const ACTIVITIES = Object.keys(ACTIVITY_EVENTS);

const activityOf = new Map(
  Object.entries(ACTIVITY_EVENTS).flatMap(([activity, names]) =>
    names.map((name) => [name, activity]),
  ),
);

/** The events of the page's main thread during `work`, each before those that it contains. */
export async function trace({ page }: Tab, work: () => Promise<unknown>): Promise<TraceEvent[]> {
  await page.tracing.start({ categories: CATEGORIES });
  await page.evaluate((name) => void performance.mark(name), START_MARK);
  await work();
  const json = new TextDecoder().decode(await page.tracing.stop());
  const { traceEvents } = JSON.parse(json) as { traceEvents: TraceEvent[] };
  const start = traceEvents.find(({ name }) => name === START_MARK);
  if (!start) throw new Error('the trace is incomplete');
  return traceEvents
    .filter(({ pid, tid, ts }) => pid === start.pid && tid === start.tid && ts >= start.ts)
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
}

export function longestTaskAfter(events: TraceEvent[], mark: string): number {
  const from = events.find(({ name }) => name === mark)?.ts;
  if (from === undefined) throw new Error(`the trace has no ${mark} mark`);
  const tasks = events.filter(({ name, ts }) => name === TASK && ts >= from);
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000;
}

/** Milliseconds of CPU by activity. A layout that a script forces counts only as layout. */
export function timeByActivity(events: TraceEvent[]): Map<string, number> {
  const totals = new Map<string, number>();
  let enclosing: { activity: string; end: number }[] = [];
  for (const { name, ts, dur = 0, tdur = 0 } of events) {
    const activity = activityOf.get(name);
    if (!activity) continue;
    enclosing = enclosing.filter(({ end }) => end > ts);
    const parent = enclosing.at(-1);
    if (parent) addTo(totals, parent.activity, -tdur / 1000);
    addTo(totals, activity, tdur / 1000);
    enclosing.push({ activity, end: ts + dur });
  }
  return totals;
}
