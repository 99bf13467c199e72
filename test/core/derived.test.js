import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { duplicateRow, moveRow, removeMember } from '../../src/model/edits/rows.ts';
import { object, user } from '../support/user.js';

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) };
const number = { type: 'number' };
const rows = { type: 'array', items: object({ a: number, b: number, sum: number, share: number }) };
const schema = object({ limit: number, other: number, total: number, rows });

describe('a condition or a rule', () => {
  it('runs again only when something that it read has changed', () => {
    const runs = [];
    const showIf = (root, { row }) => (runs.push(`show ${row}`), root.rows[row.split('/')[2]].a);
    const rule = (value, { root }) => void runs.push(`rule ${value} ${root.limit}`);
    const form = user({
      schema,
      ui: { rows: { items: { b: { 'ui:showIf': showIf } } } },
      validators: { '/rows/*/a': rule },
      value: { limit: 1, rows: Array.from({ length: 40 }, (_row, a) => ({ a })) },
    });
    const runsFor = (path, value) => ((runs.length = 0), form.enter(path, value), [...runs]);
    assert.deepEqual(runsFor('/other', 1), []);
    assert.deepEqual(runsFor('/rows/3/b', 1), []);
    assert.deepEqual(runsFor('/rows/3/a', 0), ['show /rows/3', 'rule 0 1']);
    assert.equal(runsFor('/limit', 2).length, 40);
  });

  it('sees a plain document, which it cannot change', () => {
    const seen = [];
    const rule = (_value, { root }) => {
      seen.push(
        JSON.stringify(root),
        root.rows.map(({ a }) => a),
        { ...root.rows[0] },
        'limit' in root,
      );
      root.limit = 5;
      root.rows.push({});
    };
    const form = user({ schema, validators: { '/other': rule }, value: { rows: [{ a: 1 }] } });
    assert.deepEqual(seen, ['{"rows":[{"a":1}]}', [1], { a: 1 }, false]);
    assert.deepEqual([form.value, form.errors], [{ rows: [{ a: 1 }] }, []]);
  });
});

it('has, after any edits, the derived state of a fresh form on the same value', () => {
  const options = {
    schema,
    validators: { '/rows/*/b': (value, { root }) => value > root.limit && 'Too much' },
    ui: {
      total: {
        'ui:compute': 'sum(rows.sum)',
        'ui:rules': [{ test: 'total < limit', message: 'Over' }],
      },
      rows: {
        items: {
          b: { 'ui:showIf': 'a > 1', 'ui:requiredIf': 'a > limit' },
          sum: {
            'ui:compute': 'a + (b ?? 0)',
            'ui:enableIf': { path: 'b', schema: { minimum: 2 } },
          },
          share: { 'ui:compute': 'sum / total' },
        },
      },
    },
  };
  const stateOf = ({ form, errors }) => {
    const fields = [];
    form.tree.root.walk(({ path, hidden, disabled, blocking }) =>
      fields.push([path, hidden, disabled, blocking]),
    );
    return { fields, errors, wrong: form.derived.miscalculations(form.tree, form.words) };
  };
  const edit = fc.tuple(fc.nat(7), fc.nat(), fc.option(fc.nat(4), { nil: undefined }));
  const property = fc.property(fc.array(edit, { maxLength: 25, size: 'max' }), (edits) => {
    const form = user({ ...options, value: { limit: 2, rows: [], total: 0 } });
    for (const [action, index, value] of edits) {
      const row = form.field(`/rows/${index % form.value.rows.length}`);
      const actions = [
        () => form.add('/rows'),
        () => form.enter('/limit', value),
        () => form.store.undo(),
        () => form.enter(`${row.path}/a`, value),
        () => form.enter(`${row.path}/b`, value),
        () => moveRow(form.form, row, 0),
        () => duplicateRow(form.form, row),
        () => removeMember(form.form, row),
      ];
      actions[row ? action : action % 3]();
      const fresh = user({ ...options, value: form.value, defaults: 'fill' });
      assert.deepEqual(fresh.value, form.value);
      assert.deepEqual(stateOf(form), { ...stateOf(fresh), wrong: [] });
    }
  });
  fc.assert(property, settings);
});
