/** Runs the required tests of the official JSON Schema suite through `createForm`. */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { createForm } from '../../src/core.ts';

const DRAFTS = {
  draft4: 'http://json-schema.org/draft-04/schema#',
  draft6: 'http://json-schema.org/draft-06/schema#',
  draft7: 'http://json-schema.org/draft-07/schema#',
  'draft2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

/** The misses that are by design. Any other is a regression. */
const CAUSES = [
  [/format\.json .* annotation by default/, '`format` is always checked, as a form should'],
  [/vocabulary\.json/, '`$vocabulary` cannot switch keywords off'],
];

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const jsonFiles = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(folder, name));

/** The suite's remotes, and the metaschemas, which we do not bundle but Ajv does. */
function documents(suite) {
  const require = createRequire(import.meta.url);
  const schemas = {};
  const remotes = join(suite, 'remotes');
  for (const path of jsonFiles(remotes)) {
    schemas[`http://localhost:1234/${relative(remotes, path)}`] = readJson(path);
  }
  for (const name of ['ajv', 'ajv-draft-04']) {
    for (const schema of jsonFiles(join(dirname(require.resolve(name)), 'refs')).map(readJson)) {
      schemas[schema.$id ?? schema.id] = schema;
    }
  }
  return schemas;
}

export function runOfficial(suite, filter = '') {
  const known = new Map(
    Object.entries(documents(suite)).map(([url, s]) => [url.replace(/#$/, ''), s]),
  );
  const schemas = Object.fromEntries(known);
  const result = { passed: 0, expected: new Map(), failures: [] };
  for (const [draft, $schema] of Object.entries(DRAFTS)) {
    const folder = join(suite, 'tests', draft);
    const files = readdirSync(folder).filter((name) => name.endsWith('.json'));
    for (const file of files.filter((name) => name.includes(filter))) {
      for (const group of readJson(join(folder, file))) {
        const schema =
          typeof group.schema === 'object' ? { $schema, ...group.schema } : group.schema;
        for (const { description, data, valid } of group.tests) {
          let verdict;
          try {
            verdict = !createForm({ schema, schemas, value: data, defaults: 'none' }).errors.length;
          } catch (error) {
            verdict = error.message;
          }
          const name = `${draft}/${file} ${group.description}: ${description}`;
          const cause = CAUSES.find(([pattern]) => pattern.test(name))?.[1];
          if (verdict === valid) result.passed++;
          else if (cause) result.expected.set(cause, (result.expected.get(cause) ?? 0) + 1);
          else result.failures.push(`${name} (${verdict})`);
        }
      }
    }
  }
  const { passed, failures, expected } = result;
  const total = [...expected.values()].reduce((a, b) => a + b, passed + failures.length);
  const lines = [
    `Official suite: ${passed} of ${total} required tests pass`,
    ...[...expected].map(([cause, count]) => `  ${count} missed: ${cause}`),
  ];
  return { passed, failures, lines };
}
