import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { SchemaFormElement } from 'schema-form-element';
import { ASSIGNED, FLAGS } from '../../dist/adapters/properties.js';
import { CHECKS } from '../../dist/hints/hints.js';
import { renderApi } from '../../docs/generate-api.mjs';
import { declaredHints, renderHints } from '../../docs/generate-hints.mjs';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const element = JSON.parse(read('dist/custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .find(({ tagName }) => tagName === 'schema-form');
const names = (list) => list.map(({ name }) => name).sort();

it('has an API reference that matches the source', async () => {
  assert.equal(read('docs/api.md'), await renderApi(), 'Run `npm run docs:api`.');
});

it('has a table of hints that matches the source, and describes every hint that is read', async () => {
  const groups = declaredHints();
  const described = groups.flatMap(({ hints }) => hints).filter(({ description }) => description);
  assert.deepEqual(names(described), Object.keys(CHECKS).sort());
  assert.equal(read('docs/hints.md'), await renderHints(groups), 'Run `npm run docs:api`.');
});

it('names every entry in the API reference', () => {
  const { name, exports } = JSON.parse(read('package.json'));
  const entries = Object.keys(exports)
    .filter((entry) => !entry.endsWith('.json'))
    .map((entry) => entry.replace('lazy/*', 'lazy/schema-form.js').replace('*', 'de'))
    .map((entry) => entry.replace('./dist', 'dist').replace(/^\./, name));
  assert.deepEqual(
    entries.filter((entry) => !read('docs/api.md').includes(`\`${entry}\``)),
    [],
  );
});

it('lists in the manifest exactly the attributes that the element observes', () => {
  assert.deepEqual(names(element.attributes), SchemaFormElement.observedAttributes.toSorted());
});

it('describes every member in the manifest, and lists none that the element lacks', () => {
  const faulty = ({ name, description }) => !description || !(name in SchemaFormElement.prototype);
  assert.deepEqual(names(element.members.filter(faulty)), []);
});

it('lets the adapters assign every writable property that is more than an attribute', () => {
  const writable = element.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const others = ['value', 'data', 'name', 'encoding', 'mode', 'controlled', ...FLAGS];
  assert.deepEqual([...ASSIGNED, ...others].sort(), names(writable));
});
