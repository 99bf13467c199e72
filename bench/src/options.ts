import { parseArgs } from 'node:util';
import { keysOf } from './keys.js';
import { LIBRARIES, type LibraryName } from './libraries.js';
import { PROBES, type ProbeName } from './measure/probes.js';
import { SCENARIOS, type ScenarioName } from './scenarios.js';

export interface Options {
  libraries: LibraryName[];
  scenarios: ScenarioName[];
  probes: ProbeName[];
  rounds: number;
  profile: boolean;
}

const DEFAULT_ROUNDS = 3;

export const USAGE = `Options:
  --only a,b      ${keysOf(LIBRARIES).join(', ')}
  --scenario a,b  ${keysOf(SCENARIOS).join(', ')}; ours only: ${keysOf(PROBES).join(', ')}
  --rounds n      default ${DEFAULT_ROUNDS}
  --profile       show where the time goes instead; of ours, unless --only is given`;

function choose<Name extends string>(known: Name[], list: string | undefined): Name[] {
  const wanted = list?.split(',') ?? known;
  const unknown = wanted.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`Unknown name "${unknown}".`);
  return known.filter((name) => wanted.includes(name));
}

export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      scenario: { type: 'string' },
      rounds: { type: 'string' },
      profile: { type: 'boolean' },
    },
  });
  const { only, scenario, profile = false } = values;
  const rounds = Number(values.rounds ?? DEFAULT_ROUNDS);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes 1 or more.');
  const chosen = choose([...keysOf(SCENARIOS), ...keysOf(PROBES)], scenario);
  return {
    libraries: choose(keysOf(LIBRARIES), only ?? (profile ? 'ours' : undefined)),
    scenarios: keysOf(SCENARIOS).filter((name) => chosen.includes(name)),
    probes: keysOf(PROBES).filter((name) => chosen.includes(name)),
    rounds,
    profile,
  };
}
