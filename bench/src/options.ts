import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { keysOf } from './keys.js';
import { LIBRARIES, type LibraryName } from './libraries.js';
import { PROBES, type ProbeName } from './measure/probes.js';
import type { Start } from './measure/starts.js';
import { SCENARIOS } from './scenarios.js';
import { realWorkloads, scenarioWorkload, type Workload } from './workloads.js';

export interface Options {
  libraries: LibraryName[];
  workloads: Workload[];
  starts: Start[];
  probes: ProbeName[];
  node: boolean;
  rounds: number;
  quick: boolean;
  profile: boolean;
}

const DEFAULT_ROUNDS = 3;
const DEFAULT_DOCUMENTS = 3;
const STARTS: Start[] = ['warm', 'cold', 'slow'];

export const USAGE = `Options:
  --only a,b      ${keysOf(LIBRARIES).join(', ')}
  --scenario a,b  ${keysOf(SCENARIOS).join(', ')}, real
                  ours only: ${keysOf(PROBES).join(', ')}, node
  --start a,b     warm; cold, which includes loading; slow, which is cold on a slow phone
  --real DIR      adds real documents, from files of { schema, valid }
  --documents n   how many of them, default ${DEFAULT_DOCUMENTS}
  --rounds n      default ${DEFAULT_ROUNDS}
  --quick         runs only what decides a target, and repeats only the peers that may be fastest
  --profile       show where the time goes instead; of ours, unless --only is given`;

function choose<Name extends string>(known: Name[], list: string | undefined): Name[] {
  const wanted = list?.split(',') ?? known;
  const unknown = wanted.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`Unknown name "${unknown}".`);
  return known.filter((name) => wanted.includes(name));
}

function count(name: string, given: string | number): number {
  if (!/^[1-9]\d*$/.test(String(given))) throw new Error(`--${name} takes 1 or more.`);
  return Number(given);
}

export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      scenario: { type: 'string' },
      start: { type: 'string' },
      real: { type: 'string' },
      documents: { type: 'string' },
      rounds: { type: 'string' },
      quick: { type: 'boolean' },
      profile: { type: 'boolean' },
    },
  });
  const { only, scenario, real, quick = false, profile = false } = values;
  const chosen = choose([...keysOf(SCENARIOS), ...keysOf(PROBES), 'real', 'node'], scenario);
  const workloads = keysOf(SCENARIOS)
    .filter((name) => chosen.includes(name))
    .map(scenarioWorkload);
  if (chosen.includes('real') && (scenario || real)) {
    if (!real) throw new Error('The scenario "real" needs --real DIR.');
    // npm has moved to bench/, and the path is relative to where it was called.
    const folder = resolve(process.env.INIT_CWD ?? '', real);
    workloads.push(
      ...realWorkloads(folder, count('documents', values.documents ?? DEFAULT_DOCUMENTS)),
    );
  }
  return {
    libraries: choose(keysOf(LIBRARIES), only ?? (profile ? 'ours' : undefined)),
    workloads,
    starts: choose(STARTS, values.start),
    probes: keysOf(PROBES).filter((name) => chosen.includes(name)),
    node: chosen.includes('node'),
    rounds: count('rounds', values.rounds ?? DEFAULT_ROUNDS),
    quick,
    profile,
  };
}
