import { gzipSize } from '../bundles.js';
import { LIBRARIES, PEERS } from '../libraries.js';
import { medianOf, type Run, type Series } from '../measure/comparison.js';
import { CYCLE_COUNT, CYCLE_TITLES, type Probes } from '../measure/probes.js';
import { SCENARIOS, type ScenarioName } from '../scenarios.js';
import { figure, section, table } from './markdown.js';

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

function peerTargets(all: Series[]): Target[] {
  const target = (name: 'mount' | 'perKey', scenario: ScenarioName, limit: number): Target => {
    const [fastest] = PEERS.map((peer) => ({ peer, time: medianOf(all, peer, scenario, name) }))
      .filter(({ time }) => !Number.isNaN(time))
      .sort((a, b) => a.time - b.time);
    return {
      title: `${name === 'mount' ? 'Mount' : 'CPU per key'}, ${SCENARIOS[scenario].title}`,
      value: medianOf(all, 'ours', scenario, name) / (fastest?.time ?? NaN),
      limit,
      unit: '×',
      basis: fastest ? LIBRARIES[fastest.peer].title : 'the fastest library',
    };
  };
  return [
    target('mount', 'flat-1000', 0.6),
    target('mount', 'rows', 0.6),
    target('mount', 'rules', 0.6),
    target('perKey', 'flat-1000', 0.5),
    target('perKey', 'rows', 0.5),
    target('mount', 'flat-20', 1),
    target('perKey', 'flat-20', 1),
    target('perKey', 'rules', 1),
  ];
}

function scaleTargets(all: Series[], { longestTask = NaN, heap }: Probes): Target[] {
  const ours = (scenario: ScenarioName, name: keyof Run): number =>
    medianOf(all, 'ours', scenario, name);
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

export function targetsReport(all: Series[], probes: Probes): string {
  const targets = [
    ...peerTargets(all),
    ...scaleTargets(all, probes),
    ...reuseTargets(probes),
    { title: '`schema-form.min.js`', value: gzipSize('ours'), limit: 45, unit: ' kB gzip' },
  ];
  return section('Targets', table(['Measure', 'Target', 'Figure', 'Result'], targets.map(toRow)));
}
