import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { object, TEXT } from '../builder/designs.js';
import { editAtRandom, renameAndBack } from '../builder/random-edits.js';

const DRAFTS = [
  'http://json-schema.org/draft-04/schema#',
  'http://json-schema.org/draft-07/schema#',
  'https://json-schema.org/draft/2020-12/schema',
];
const key = fc.constantFrom('a', 'b', 'c', 'items', 'x/y');
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const plain = fc.constantFrom(
  TEXT,
  { type: 'number', 'x-unit': 'm' },
  { enum: [1, 2], default: 2 },
  { $ref: '#/definitions/shared' },
  { $ref: '#/properties/first' },
  { type: 'array', items: { $ref: '#' } },
);

const { group } = fc.letrec((tie) => ({
  member: fc.oneof(
    { maxDepth: 2 },
    plain,
    tie('group'),
    tie('group').map((items) => ({ type: 'array', items })),
  ),
  group: fc.record(
    {
      type: fc.constant('object'),
      properties: fc.dictionary(key, tie('member'), { minKeys: 1, maxKeys: 3 }),
      required: keys,
      dependencies: fc.dictionary(key, keys, { maxKeys: 1 }),
      allOf: fc
        .tuple(key, key)
        .map(([tested, shown]) => [
          { if: { required: [tested] }, then: { properties: { [shown]: TEXT } } },
        ]),
    },
    { requiredKeys: ['type', 'properties'] },
  ),
}));

const designs = fc
  .sample(fc.tuple(fc.constantFrom(...DRAFTS), group), { seed: 7, numRuns: 20 })
  .map(([$schema, root]) => ({
    schema: {
      $schema,
      ...root,
      properties: { first: object({ a: TEXT }), ...root.properties },
      definitions: { shared: object({ a: TEXT, b: TEXT }, { required: ['a'] }) },
    },
    ui: {},
  }))
  .map((design) => JSON.parse(JSON.stringify(design)));

describe('random edits in the builder', () => {
  it('leave a schema that Ajv and the form take, and can all be undone', () => {
    const made = designs.map((design, seed) => editAtRandom(design, seed, 15));
    assert.ok(made.every((count) => count > 5));
  });

  it('leave no trace of a rename that is renamed back', () => {
    designs.forEach((design, seed) => renameAndBack(design, seed, 5));
  });
});
