import type { Browser } from 'puppeteer-core';
import { isOurs, PEERS, type LibraryName } from '../libraries.js';
import type { Options } from '../options.js';
import type { ScenarioName } from '../scenarios.js';
import { median } from '../statistics.js';
import type { Workload } from '../workloads.js';
import { describeError, logProgress } from './progress.js';
import { measureRun, type Run, type Start } from './starts.js';

/** The runs of one library on one workload. A failure ends the series. */
export interface Series {
  library: LibraryName;
  runs: Run[];
  failure?: string;
}

/** The libraries on one workload, started in one way. */
export interface Contest {
  workload: Workload;
  start: Start;
  series: Series[];
}

/** A peer that shows less of a document than this, against ours, has done a smaller job. */
const MIN_SHARE_SHOWN = 0.9;
/** A quick run repeats a peer only if one of its figures is within this of the fastest peer's. */
const WITHIN_REACH = 1.5;

/** `NaN` if no run counted. */
export function medianOf(
  contest: Contest | undefined,
  library: LibraryName,
  figure: keyof Run,
): number {
  const series = contest?.series.find((each) => each.library === library);
  return median(series?.runs.map((run) => run[figure]) ?? []);
}

export function contestOf(
  all: Contest[],
  scenario: ScenarioName,
  start: Start = 'warm',
): Contest | undefined {
  return all.find((each) => each.workload.scenario === scenario && each.start === start);
}

export function ourMedian(all: Contest[], scenario: ScenarioName, figure: keyof Run): number {
  return medianOf(contestOf(all, scenario), 'ours', figure);
}

export function fastestPeer(
  contest: Contest | undefined,
  figure: keyof Run,
): { peer: LibraryName; time: number } | undefined {
  return PEERS.map((peer) => ({ peer, time: medianOf(contest, peer, figure) }))
    .filter(({ time }) => !Number.isNaN(time))
    .sort((a, b) => a.time - b.time)[0];
}

function isWithinReach(contest: Contest, { library, runs }: Series): boolean {
  if (isOurs(library) || !runs.length) return true;
  const figures: (keyof Run)[] =
    contest.start === 'warm' ? ['mount', 'perKey'] : ['mount', 'usable'];
  return figures.some(
    (figure) =>
      medianOf(contest, library, figure) <=
      WITHIN_REACH * (fastestPeer(contest, figure)?.time ?? NaN),
  );
}

async function addRun(browser: Browser, contest: Contest, series: Series): Promise<void> {
  const { workload, start } = contest;
  const name = `${workload.title}, ${start}, ${series.library}`;
  try {
    const run = await measureRun(browser, series.library, workload, start);
    const ours = medianOf(contest, 'ours', 'shown');
    if (!run.shown || run.shown < MIN_SHARE_SHOWN * ours) {
      throw new Error(`showed ${run.shown} values${ours ? `, and ours ${ours}` : ''}`);
    }
    series.runs.push(run);
    logProgress(`${name}: ${run.mount.toFixed(0)} ms`);
  } catch (error) {
    series.failure = describeError(error);
    logProgress(`${name}: ${series.failure}`);
  }
}

/** Leaves out of a quick run what takes long and decides no target. */
function entrants(
  { libraries, quick }: Options,
  { scenario }: Workload,
  start: Start,
): LibraryName[] {
  if (!quick) return libraries;
  if (start === 'slow' && scenario !== 'flat-20') return [];
  if (scenario === 'flat-10000')
    return start === 'warm' ? libraries.filter((name) => name === 'ours') : [];
  return libraries.filter((name) => name !== 'plain' && (name !== 'lazy' || start !== 'warm'));
}

/** Interleaves the runs, so that a slow spell of the machine falls on every library alike. */
export async function compare(browser: Browser, options: Options): Promise<Contest[]> {
  const { starts, workloads, rounds, quick } = options;
  const all = starts
    .flatMap((start) =>
      workloads.map((workload): Contest => {
        const series = entrants(options, workload, start).map((library) => ({ library, runs: [] }));
        return { workload, start, series };
      }),
    )
    .filter(({ series }) => series.length);
  for (let round = 1; round <= rounds && all.length; round++) {
    logProgress(`Round ${round} of ${rounds}`);
    for (const contest of all) {
      for (const series of contest.series) {
        if (series.failure || (quick && !isWithinReach(contest, series))) continue;
        await addRun(browser, contest, series);
      }
    }
  }
  return all;
}
