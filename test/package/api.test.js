import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { SchemaFormElement } from 'schema-form-element';
import { ASSIGNED } from '../../dist/adapters/properties.js';
import { renderApi } from '../../docs/generate-api.mjs';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const element = JSON.parse(read('dist/custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .find(({ tagName }) => tagName === 'schema-form');
const names = (list) => list.map(({ name }) => name).sort();

it('has an API reference that matches the source', async () => {
  assert.equal(read('docs/api.md'), await renderApi(), 'Run `npm run docs:api`.');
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
  const others = ['value', 'data', 'name', 'encoding', 'disabled', 'readonly', 'unstyled'];
  assert.deepEqual([...ASSIGNED, ...others].sort(), names(writable));
});
