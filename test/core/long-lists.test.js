import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { BUILT_IN } from '../../src/formulas/functions.ts';
import { descend } from '../../src/formulas/values.ts';
import { compile } from '../../src/schema/compile.ts';
import { matches } from '../../src/schema/match.ts';

const ajv = new Ajv({ strict: false });
const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const row = { properties: { id: { minimum: 0 } } };
const LISTS = [{ uniqueItems: true }, { contains: { not: row }, maxContains: 2 }, { items: row }];

describe('an edit of one row in a long list', () => {
  for (const schema of LISTS) {
    const [keyword] = Object.keys(schema);

    it(`reads no other row for ${keyword}`, () => {
      let reads = 0;
      const watched = (id) => ({
        get id() {
          reads++;
          return id;
        },
      });
      const { root } = compile(schema);
      const rows = range(2000, watched);
      matches(root, rows);
      reads = 0;
      const edited = rows.with(700, { id: -1 });
      matches(root, edited);
      matches(root, edited.slice(1));
      assert.ok(reads < 10, `${reads} reads`);
    });

    it(`keeps the verdict of ${keyword} right`, () => {
      const { root } = compile(schema);
      const edit = fc.tuple(
        fc.nat(40),
        fc.nat(2),
        fc.array(fc.integer({ min: -9, max: 99 }), { maxLength: 2 }),
      );
      const property = fc.property(fc.array(edit), (edits) => {
        let rows = range(36, (id) => ({ id }));
        for (const [at, removed, ids] of edits) {
          rows = rows.toSpliced(at, removed, ...ids.map((id) => ({ id })));
          assert.equal(matches(root, rows), ajv.validate(schema, rows));
        }
      });
      fc.assert(property, { seed: 1 });
    });
  }
});

it('a wide map is judged rightly from one version to the next', () => {
  const { root } = compile({ additionalProperties: { minimum: 0 } });
  const map = Object.fromEntries(range(300, (index) => [`k${index}`, index]));
  const versions = [map, { ...map, k7: -1 }, { ...map, extra: -1 }, { ...map }];
  assert.deepEqual(
    versions.map((each) => matches(root, each)),
    [true, false, false, true],
  );
});

it('long enums and unions keep types apart, and ignore the order of keys', () => {
  const values = [...range(50, (index) => index), { a: 1, b: 2 }];
  for (const schema of [{ enum: values }, { oneOf: values.map((value) => ({ const: value })) }]) {
    const { root } = compile(schema);
    const verdicts = [7, '7', { b: 2, a: 1 }, 50].map((value) => matches(root, value));
    assert.deepEqual(verdicts, [true, false, true, false]);
  }
});

it('reads a column once, however many rows ask for its total', () => {
  let reads = 0;
  const rows = range(100, () => ({
    get amount() {
      reads++;
      return 2;
    },
  }));
  const totals = rows.map(() => BUILT_IN.sum(descend(rows, 'amount')));
  assert.deepEqual([new Set(totals), reads], [new Set([200]), 100]);
});
