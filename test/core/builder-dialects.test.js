import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isSchema } from '../../src/builder/core/is-schema.ts';
import { designFrom, looksLikeSchema } from '../../src/builder/core/sample.ts';
import { SETTINGS } from '../../src/builder/core/settings.ts';
import { detect } from '../../src/dialects/detect.ts';
import { design, field, NUMBER, object, outline, TEXT } from '../builder/designs.js';
import { editAtRandom } from '../builder/random-edits.js';

const OTHERS = {
  'a bare map of properties': { host: TEXT, port: { type: 'integer' } },
  'a bare map with fields named like keywords': { title: TEXT, type: TEXT, host: TEXT },
  'a Homebridge file': { $schema: 'x', pluginAlias: 'Lamp', schema: object({ host: TEXT }) },
  "Backstage's pages": [{ title: 'One', properties: { host: TEXT } }],
  'a field list': [{ key: 'host', type: 'text' }],
  'a wrapped field list': { id: 'lamp', title: 'Lamp', values: [{ key: 'host' }] },
  'a tag map': { description: { tag: 'el-input' } },
  'a field map in shorthand': { title: 'text', description: 'textarea' },
  'a field map with a title': { title: { type: 'text' }, items: { type: 'checkbox' } },
  'a field map with a group named properties': { properties: { host: { type: 'text' } } },
};

const SCHEMAS = [
  true,
  {},
  { title: 'Order' },
  { type: ['object', 'null'] },
  { ...NUMBER, minimum: 1 },
  { $ref: '#/definitions/a', definitions: { a: TEXT } },
  { title: 'order', properties: { type: TEXT, label: TEXT }, additionalProperties: false },
  { anyOf: [TEXT] },
];

describe('a definition that is not JSON Schema, in the builder', () => {
  for (const [name, definition] of Object.entries(OTHERS)) {
    it(`is left alone by every edit: ${name}`, () => {
      assert.notEqual(detect(definition), 'json-schema');
      assert.deepEqual(outline(design(definition)), []);
      assert.equal(editAtRandom(design(definition), 1, 20), 0);
    });
  }

  it('becomes a schema and its layout when a Homebridge file is imported', () => {
    const file = { pluginAlias: 'Lamp', schema: { host: TEXT }, form: ['host'] };
    assert.deepEqual(designFrom(file, !looksLikeSchema(file)), {
      schema: object({ host: TEXT }),
      ui: ['host'],
    });
  });

  it('is told from a schema that has no type', () => {
    for (const schema of SCHEMAS) {
      assert.deepEqual([detect(schema), isSchema(schema)], ['json-schema', true]);
    }
  });

  it('is not what an empty schema becomes with a title', () => {
    const { schema } = SETTINGS.title.write(field(design({}), ''), 'email');
    assert.deepEqual([detect(schema), isSchema(schema)], ['json-schema', true]);
  });
});
