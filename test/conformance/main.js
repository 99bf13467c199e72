/** `npm run conformance`: checks the collections that docs/schemas.md names. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { runBuilder } from './builder.js';
import { runLength } from './length.js';
import { runOfficial } from './official.js';
import { runProducts } from './products.js';
import { runReal } from './real.js';

/** The builder takes both collections of schemas, from the folder that holds them. */
function runBuilderEdits(collection, filter) {
  const { schemas, edits, ...result } = runBuilder(dirname(collection), filter);
  return { ...result, lines: [`Builder: ${edits} edits on ${schemas} schemas`] };
}

/** Name → the collection that it needs, and a function that returns `{ passed, failures, lines }`. */
const RUNS = {
  official: ['json-schema-test-suite', runOfficial],
  real: ['real-schemas', runReal],
  products: ['product-forms', runProducts],
  length: ['real-schemas', runLength],
  builder: ['real-schemas', runBuilderEdits],
};

const USAGE = `Usage: npm run conformance -- DIR [NAME] [--only ${Object.keys(RUNS).join()}]
DIR has json-schema-test-suite/, real-schemas/ or product-forms/. NAME is a part of a file's name.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' } },
});
const [folder = '', filter] = positionals;
const runs = Object.entries(RUNS)
  .filter(([name]) => values.only?.split(',').includes(name) ?? true)
  .map(([, [collection, run]]) => [join(folder, collection), run])
  .filter(([collection]) => existsSync(collection));
if (!runs.length) {
  console.error(USAGE);
  process.exit(2);
}

let passed = 0;
let failed = 0;
for (const [collection, run] of runs) {
  const result = await run(collection, filter);
  for (const line of result.lines) console.log(line);
  for (const failure of result.failures) console.log(`FAIL ${failure}`);
  passed += result.passed;
  failed += result.failures.length;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
