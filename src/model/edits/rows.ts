/** Adding, removing, moving and copying the rows of an array. */
import { put, type Json, type JsonObject, type Value, isObject } from '../../json/values.js';
import type { Form } from '../document/form.js';
import { isTagOf, newMember, withDefaults } from '../tree/defaults.js';
import { Field, mark, STATE } from '../tree/field.js';
import { commit } from './commit.js';
import { removeEntry } from './entries.js';

function rowsOf(array: Field): Field[] {
  return array.children.filter((row) => row.value !== undefined);
}

/** Rearranges the fields along with the values, so that each row keeps its state and its DOM. */
function setRows(
  form: Form,
  array: Field,
  rows: Field[],
  values = rows.map((row) => row.value as Json),
): boolean {
  const tree = form.tree!;
  rows.forEach((row, index) => tree.move(row, index));
  array.children = rows;
  mark(tree.changes, array, STATE);
  return commit(form, array, values);
}

export function addRow(form: Form, array: Field): boolean {
  const rows = rowsOf(array);
  const values = rows.map((row) => row.value as Json);
  // A row can only follow a tuple whose positions are all filled.
  do {
    values.push(newMember(array.shape.member(rows.length), form.invents));
    rows.push(array.child(rows.length) ?? new Field(array, rows.length));
  } while (rows.length <= array.shape.tupleLength);
  return setRows(form, array, rows, values);
}

export function moveRow(form: Form, row: Field, to: number): boolean {
  const rows = rowsOf(row.parent!).filter((other) => other !== row);
  return setRows(form, row.parent!, rows.toSpliced(to, 0, row));
}

/** Removes a row, or an entry of a map. */
export function removeMember(form: Form, member: Field): boolean {
  const { parent, key } = member;
  if (typeof key === 'string') return removeEntry(form, member);
  return setRows(form, parent!, rowsOf(parent!).toSpliced(key, 1));
}

/** A field's value without what only its owner can supply, such as an id. That starts anew. */
function copyOf(field: Field, invents: boolean): Value {
  const { value } = field;
  if (Array.isArray(value)) return value.map((row, at) => copyOf(field.child(at)!, invents) ?? row);
  if (!isObject(value)) return value;
  const copy: JsonObject = {};
  for (const [key, original] of Object.entries(value)) {
    const child = field.child(key);
    let member: Value = child ? copyOf(child, invents) : original;
    const isOwned = child?.slot.role === 'listed' && child.isReadOnlyInSchema;
    if (isOwned && !isTagOf(field.choosers, key) && child.shape.values?.length !== 1) {
      member = invents ? withDefaults(child.slot, undefined) : undefined;
    }
    if (member !== undefined) put(copy, key, member);
  }
  return copy;
}

export function duplicateRow(form: Form, row: Field): boolean {
  const index = (row.key as number) + 1;
  const copy = new Field(row.parent, index);
  copy.value = copyOf(row, form.invents);
  copy.remember({ picks: row.memory.picks });
  return setRows(form, row.parent!, rowsOf(row.parent!).toSpliced(index, 0, copy));
}
