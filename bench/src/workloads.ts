import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SCENARIOS, textsIn, type Sample, type ScenarioName } from './scenarios.js';

/** A form to measure: one of our scenarios, or a real document. */
export interface Workload {
  title: string;
  sample: () => Sample;
  /** Only a scenario has a field to type in. */
  scenario?: ScenarioName;
}

/** Smaller documents are the scenario of 20 fields over again. */
const MIN_VALUES = 20;

export function scenarioWorkload(scenario: ScenarioName): Workload {
  return { ...SCENARIOS[scenario], scenario };
}

/** Every library reads draft 07, and none has to fetch anything. */
function suitsAll(schema: Sample['schema']): boolean {
  return /draft-07/.test(String(schema.$schema)) && !/"\$ref":"[^#]/.test(JSON.stringify(schema));
}

/**
 * Picks `count` documents from a folder of `{ schema, valid }` files. Each file offers its largest,
 * and the picks are spread evenly over their order of size, so that nobody chooses them.
 */
export function realWorkloads(folder: string, count: number): Workload[] {
  const candidates = readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .sort()
    .flatMap((file) => {
      const { schema, valid = [] } = JSON.parse(readFileSync(join(folder, file), 'utf8')) as {
        schema: Sample['schema'];
        valid?: Sample['value'][];
      };
      const [largest] = valid
        .map((value) => ({ file, schema, value, size: textsIn(value).length }))
        .sort((a, b) => b.size - a.size);
      return largest && largest.size >= MIN_VALUES && suitsAll(schema) ? largest : [];
    })
    .sort((a, b) => a.size - b.size);
  if (!candidates.length)
    throw new Error(`${folder} has no draft 07 schema with a valid document.`);
  const picks = Array.from(
    { length: count },
    (_, index) => candidates[Math.floor(((index + 0.5) / count) * candidates.length)]!,
  );
  return [...new Set(picks)].map(({ file, schema, value, size }) => ({
    title: `${basename(file, '.json')}, ${size} values`,
    sample: () => ({ schema, value }),
  }));
}
