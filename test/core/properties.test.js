import assert from 'node:assert/strict';
import { it } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { addEntry, renameEntry } from '../../src/model/edits/entries.ts';
import { pickBranch } from '../../src/model/edits/pick-branch.ts';
import { addRow, duplicateRow, moveRow, removeMember } from '../../src/model/edits/rows.ts';
import { hasRoom } from '../../src/model/tree/members.ts';
import { enter } from '../../src/model/edits/enter.ts';
import * as any from '../support/arbitraries.js';
import { user } from '../support/user.js';

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };
const ajv = new Ajv({ strict: false, validateSchema: false });

const freeze = (value) => {
  if (typeof value === 'object' && value) Object.values(value).forEach(freeze);
  return Object.freeze(value);
};

function fieldsOf(form) {
  const fields = [];
  form.tree.root.walk((field) => fields.push(field));
  return fields;
}

/** Does one of the things that the controls of some field allow. */
function perform({ form, store }, edit) {
  const fields = fieldsOf(form);
  const field = fields[edit.field % fields.length];
  const { role } = field.slot;
  const { type, values } = field.shape;
  const actions = [
    () => enter(form, field, edit.value),
    () => store.setValue(field.path, edit.value ?? null),
  ];
  if (role === 'position') actions.pop();
  if (field.trail.some((above) => above.slot.role === 'position' && above.value === undefined))
    actions.length = 1;
  for (const { union } of field.choosers)
    actions.push(() => pickBranch(form, field, union, edit.field % union.branches.length));
  if (
    /array|object/.test(type) &&
    !values &&
    (field.value == null || field.shape.fits(field.value)) &&
    hasRoom(field)
  ) {
    actions.push(() => (type === 'array' ? addRow : addEntry)(form, field));
  }
  if (field.parent && field.needsValue) actions.push(() => removeMember(form, field));
  if (role === 'row')
    actions.push(
      () => duplicateRow(form, field),
      () => moveRow(form, field, field.parent.shape.tupleLength),
    );
  if (role === 'entry') actions.push(() => renameEntry(form, field, `z${edit.action}`));
  actions[edit.action % actions.length]();
}

/** Runs `check` on a form with frozen inputs, once loaded and after each edit. */
function forAllForms(check, finish) {
  const property = fc.property(any.schema, any.document, any.edits, (schema, value, edits) => {
    const open = (document, defaults) =>
      user({ schema: freeze(schema), value: freeze(document), dialect: 'json-schema', defaults });
    const form = open(value, 'new');
    const loaded = JSON.stringify(form.value);
    if (JSON.stringify(value) !== '{}') assert.equal(loaded, JSON.stringify(value));
    check(form, schema, open);
    for (const edit of edits) {
      perform(form, freeze(edit));
      if (form.value !== undefined) check(form, schema, open);
    }
    finish?.(form, loaded);
  });
  fc.assert(property, settings);
}

it('gives the verdict that Ajv gives', () => {
  forAllForms((form, schema) => {
    const valid = ajv.compile(schema)(form.value);
    ajv.removeSchema();
    assert.equal(!form.errors.length, valid, JSON.stringify([form.value, form.errors]));
  });
});

it('has, after any edits, the state of a fresh form on the same value', () => {
  forAllForms((form, _schema, open) => {
    const fresh = open(form.value, 'none');
    for (const field of fieldsOf(form.form))
      assert.deepEqual(field.value, form.store.getValue(field.path));
    // Where there are branches, the user's picks are a part of the state.
    if ([form, fresh].some((each) => fieldsOf(each.form).some((field) => field.choosers.length)))
      return;
    // What is asked for inside an absent object depends on how far that has been opened.
    const hasParent = ({ path }) => form.store.getValue(path.replace(/\/[^/]*$/, '')) !== undefined;
    const sorted = ({ errors }) =>
      errors
        .filter(hasParent)
        .map((error) => JSON.stringify(error))
        .sort();
    assert.deepEqual(sorted(form), sorted(fresh));
  });
});

it('gives the loaded value back when every edit is undone', () => {
  forAllForms(
    () => {},
    (form, loaded) => {
      const edited = JSON.stringify(form.value);
      while (form.store.undo());
      assert.equal(JSON.stringify(form.value), loaded);
      while (form.store.redo());
      assert.equal(JSON.stringify(form.value), edited);
    },
  );
});
