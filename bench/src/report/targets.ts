import { gzipSize } from '../bundles.js';
import { isOurs, LIBRARIES, type LibraryName } from '../libraries.js';
import { fastestPeer, medianOf, ourMedian, type Contest } from '../measure/comparison.js';
import type { Growth } from '../measure/growth.js';
import { CYCLE_COUNT, CYCLE_TITLES, type Probes } from '../measure/probes.js';
import type { Run, Start } from '../measure/starts.js';
import type { ScenarioName } from '../scenarios.js';
import { figure, section, table } from './markdown.js';

interface Results {
  all: Contest[];
  probes: Probes;
  growth: Growth[];
  libraries: LibraryName[];
}

/** Met when `value` is at most `limit`. `value` is `NaN` if it was not measured. */
interface Target {
  title: string;
  value: number;
  limit: number;
  unit: string;
  /** What a ratio is taken of. */
  basis?: string;
}

/** An answer within this time feels immediate. */
const ANSWER_MS = 100;
/** Well below what one leaked form of 20 fields holds, and above the engine's own drift. */
const FLAT_KB_PER_CYCLE = 2;
const TWO_FRAMES_MS = 34;
const SIZE_LIMITS = { ours: 90, lazy: 55 };

/** Our time as a share of the fastest peer's. */
type Limits = Partial<Record<ScenarioName | 'real', number>>;

const MOUNT: Limits = { 'flat-20': 1, 'flat-1000': 0.5, rows: 0.5, rules: 0.5, real: 0.5 };
const AGAINST_PEERS: [title: string, Start, keyof Run, Limits][] = [
  ['Mount', 'warm', 'mount', MOUNT],
  ['Cold mount', 'cold', 'mount', MOUNT],
  ['CPU per key', 'warm', 'perKey', { 'flat-20': 1, 'flat-1000': 0.25, rows: 0.4, rules: 1 }],
  ['First load on the slow profile', 'slow', 'usable', { 'flat-20': 1 }],
];

function peerTargets(all: Contest[]): Target[] {
  return AGAINST_PEERS.flatMap(([title, start, name, limits]) =>
    all.flatMap((contest) => {
      const limit = limits[contest.workload.scenario ?? 'real'];
      if (contest.start !== start || !limit) return [];
      const fastest = fastestPeer(contest, name);
      const ours = contest.series.map(({ library }) => library).filter(isOurs);
      return ours.map((library) => ({
        title: `${title}, ${contest.workload.title}${library === 'lazy' ? ', from `./lazy`' : ''}`,
        value: medianOf(contest, library, name) / (fastest?.time ?? NaN),
        limit,
        unit: '×',
        basis: fastest ? LIBRARIES[fastest.peer].title : 'the fastest library',
      }));
    }),
  );
}

function growthTargets({ title, readsAll, small, large }: Growth): Target[] {
  const target = (name: string, value: number, limit: number): Target => ({
    title: `${title}: ${name} at 10,000`,
    value,
    limit,
    unit: '×',
    basis: 'that at 1,000',
  });
  const edit = Math.max(0, large.edit - large.copy) / small.edit;
  return [
    ...(readsAll ? [] : [target('an edit, less one copy,', edit, 3)]),
    target('load', large.load / small.load, 12),
    target('heap', large.bytes / small.bytes, 12),
  ];
}

function scaleTargets(
  all: Contest[],
  { longestTask = NaN, heap, search = [NaN] }: Probes,
): Target[] {
  const ours = (scenario: ScenarioName, name: keyof Run): number => ourMedian(all, scenario, name);
  return [
    {
      title: 'CPU per key, 10,000 fields',
      value: ours('flat-10000', 'perKey') / ours('flat-20', 'perKey'),
      limit: 3,
      unit: '×',
      basis: 'our own at 20',
    },
    {
      title: 'First screen, 10,000 fields',
      value: ours('flat-10000', 'firstScreen') / ours('flat-20', 'mount'),
      limit: 3,
      unit: '×',
      basis: 'our mount at 20',
    },
    {
      title: 'Longest task while the rest is built',
      value: longestTask,
      limit: ANSWER_MS,
      unit: ' ms',
    },
    {
      title: 'Search among 10,000 fields, the slowest key',
      value: Math.max(...search),
      limit: TWO_FRAMES_MS,
      unit: ' ms',
    },
    {
      title: 'Mount, 10,000 fields',
      value: ours('flat-10000', 'mount') / ours('flat-1000', 'mount'),
      limit: 12,
      unit: '×',
      basis: 'our own at 1,000',
    },
    {
      title: 'Heap, 10,000 fields',
      value: heap ? heap.large.bytes / heap.small.bytes : NaN,
      limit: 12,
      unit: '×',
      basis: 'our own at 1,000',
    },
  ];
}

function reuseTargets({ rowActions, leaks }: Probes): Target[] {
  return [
    ...[...(rowActions ?? [])].map(([action, { rebuilt }]) => ({
      title: `Controls rebuilt by \`${action}\` among 1,000 rows`,
      value: rebuilt,
      limit: 0,
      unit: '',
    })),
    ...[...(leaks ?? [])].map(([cycle, { bytes }]) => ({
      title: `Heap growth over ${CYCLE_COUNT} ${CYCLE_TITLES[cycle]}`,
      value: bytes / 1000 / CYCLE_COUNT,
      limit: FLAT_KB_PER_CYCLE,
      unit: ' kB each',
    })),
  ];
}

function toRow({ title, value, limit, unit, basis = '' }: Target): string[] {
  const goal = `≤ ${limit}${unit} ${basis}`.trim();
  if (Number.isNaN(value)) return [title, goal, figure(value), 'not measured'];
  return [title, goal, figure(value) + unit, value <= limit ? 'met' : '**missed**'];
}

export function targetsReport({ all, probes, growth, libraries }: Results): string {
  const targets = [
    ...peerTargets(all),
    ...scaleTargets(all, probes),
    ...reuseTargets(probes),
    ...growth.flatMap(growthTargets),
    ...libraries.filter(isOurs).map((library) => ({
      title: `First load, ${LIBRARIES[library].title}`,
      value: gzipSize(library),
      limit: SIZE_LIMITS[library],
      unit: ' kB gzip',
    })),
  ];
  return section('Targets', table(['Measure', 'Target', 'Figure', 'Result'], targets.map(toRow)));
}
