/** Does to a store what the controls of the element would do, without a DOM. */
import { createForm } from '../../src/core.ts';
import { addEntry, renameEntry } from '../../src/model/edits/entries.ts';
import { addRow } from '../../src/model/edits/rows.ts';
import { pickBranch } from '../../src/model/edits/pick-branch.ts';
import { enter } from '../../src/model/edits/enter.ts';
import { branchLabels } from '../../src/model/wording/branches.ts';
import { FORM } from '../../src/model/store.ts';

export const object = (properties, more) => ({ type: 'object', properties, ...more });

export function user(options) {
  const store = createForm(options);
  const form = store[FORM];
  const field = (path) => form.tree.find(path);
  const union = (path) => field(path).choosers[0]?.union;
  return {
    store,
    form,
    field,
    get value() {
      return store.value;
    },
    get errors() {
      return store.errors;
    },
    enter: (path, value) => enter(form, field(path), value),
    pick: (path, index) => pickBranch(form, field(path), union(path), index),
    branches: (path) => union(path) && branchLabels(union(path), form.words, field(path)),
    add: (path) => (field(path).shape.type === 'array' ? addRow : addEntry)(form, field(path)),
    rename: (path, name) => renameEntry(form, field(path), name),
  };
}
