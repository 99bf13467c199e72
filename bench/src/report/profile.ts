import type { Browser } from 'puppeteer-core';
import { LIBRARIES, type LibraryName } from '../libraries.js';
import { timeByFunction } from '../measure/cpu-profile.js';
import { mountIn } from '../measure/starts.js';
import { inFreshTab, type Tab } from '../measure/tab.js';
import { ACTIVITIES, timeByActivity, trace } from '../measure/trace.js';
import { KEYS, prepareToType, typeKeys } from '../measure/typing.js';
import type { Workload } from '../workloads.js';
import { figure, section, table } from './markdown.js';

type Times = Map<string, number>;
type Recorder = (tab: Tab, work: () => Promise<unknown>) => Promise<Times>;

const FUNCTION_COUNT = 20;

function functionTable(title: string, times: Times): string {
  const slowest = [...times].sort(([, a], [, b]) => b - a).slice(0, FUNCTION_COUNT);
  return table(
    ['Self ms', title],
    slowest.map(([name, time]) => [figure(time), name]),
  );
}

function activityRow(title: string, times: Times): string[] {
  return [title, ...ACTIVITIES.map((activity) => figure(times.get(activity) ?? 0))];
}

/** Traces and samples in separate tabs, since each would distort the other. */
export async function profileReport(
  browser: Browser,
  library: LibraryName,
  workload: Workload,
): Promise<string> {
  const { scenario, title } = workload;
  const recordWith = (record: Recorder): Promise<{ mount: Times; key: Times }> =>
    inFreshTab(browser, library, async (tab) => {
      const mount = await record(tab, () => mountIn(tab, workload));
      if (!scenario) return { mount, key: new Map() };
      await prepareToType(tab, scenario);
      const typing = await record(tab, () => typeKeys(tab));
      return { mount, key: new Map([...typing].map(([name, time]) => [name, time / KEYS.length])) };
    });
  const activities = await recordWith(async (tab, work) => timeByActivity(await trace(tab, work)));
  const functions = await recordWith(timeByFunction);
  return section(
    `Profile: ${LIBRARIES[library].title}, ${title}`,
    table(
      ['CPU ms', ...ACTIVITIES],
      [activityRow('Mount', activities.mount), activityRow('Per key', activities.key)],
    ),
    functionTable('Mount', functions.mount),
    scenario ? functionTable('Per key', functions.key) : '',
  );
}
