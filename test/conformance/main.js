/** `npm run conformance -- DIR [NAME]`, where DIR holds the two collections that docs/schemas.md names. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { runOfficial } from './official.js';
import { runReal } from './real.js';

const [folder, filter] = process.argv.slice(2);
const suite = join(folder ?? '', 'json-schema-test-suite');
const samples = join(folder ?? '', 'real-schemas');
if (!existsSync(suite) && !existsSync(samples)) {
  console.error(
    'Usage: npm run conformance -- DIR, where DIR has json-schema-test-suite/ or real-schemas/',
  );
  process.exit(2);
}

const results = [];
if (existsSync(suite) && !filter) {
  const official = runOfficial(suite);
  const total = [...official.expected.values()].reduce(
    (a, b) => a + b,
    official.passed + official.failures.length,
  );
  console.log(`Official suite: ${official.passed} of ${total} required tests pass`);
  for (const [cause, count] of official.expected) console.log(`  ${count} missed: ${cause}`);
  results.push(official);
}
if (existsSync(samples)) {
  const real = await runReal(samples, filter);
  console.log(
    `Real schemas: ${real.schemas} opened. The slowest took ${real.slowest.join(' ms: ')}`,
  );
  console.log(`  ${real.checkValid} valid documents shown, edited and given back unchanged`);
  console.log(`  ${real.checkInvalid} invalid documents show an error that can be reached`);
  for (const dispute of real.disputed) console.log(`  Disputed, ${dispute}`);
  results.push(real);
}

const failures = results.flatMap((result) => result.failures);
for (const failure of failures) console.log(`FAIL ${failure}`);
console.log(
  `${results.reduce((sum, { passed }) => sum + passed, 0)} passed, ${failures.length} failed`,
);
process.exitCode = failures.length ? 1 : 0;
