/** Adding, removing, moving and renaming the rows of an array and the entries of a map. */
import { childOf, isObject, type Json, type JsonObject } from '../../json/values.js';
import type { SchemaNode } from '../../schema/node.js';
import { staticOutline } from '../../schema/outline.js';
import { isForbidden } from '../../schema/shape.js';
import { shapeFor, withDefaults } from '../tree/defaults.js';
import { commit } from './commit.js';
import { Field, mark, STATE } from '../tree/field.js';
import type { Form } from '../document/form.js';
import { blankFor, withKeyRenamed, withMember } from '../../json/members.js';

export type RowAction = 'remove' | 'move-up' | 'move-down' | 'duplicate';

function newMember(form: Form, roots: readonly SchemaNode[]): Json {
  const start = form.invents
    ? withDefaults({ roots, required: true }, undefined, 'defaults')
    : undefined;
  return start === undefined ? blankFor(shapeFor(roots)) : start;
}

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
  const { changes } = form.tree!;
  rows.forEach((row, index) => row.moveTo(index, changes));
  array.children = rows;
  mark(changes, array, STATE);
  return commit(form, array, values);
}

/** Whether another row or entry is allowed. */
export function hasRoom(field: Field): boolean {
  const { shape, value, hints } = field;
  const count = (Array.isArray(value) ? value : Object.keys(value ?? {})).length;
  if (hints.addable === false || hints.expandable === false) return false;
  if (shape.type === 'object')
    return shape.isMap && count < (shape.limit('maxProperties') ?? Infinity);
  const next = Math.max(count, shape.tupleLength);
  return next < (shape.limit('maxItems') ?? Infinity) && !isForbidden(shape.newRow(next));
}

export function addRow(form: Form, array: Field): boolean {
  const rows = rowsOf(array);
  const values = rows.map((row) => row.value as Json);
  // A row can only follow a tuple whose positions are all filled.
  do {
    values.push(newMember(form, array.shape.member(rows.length)));
    rows.push(array.child(rows.length) ?? new Field(array, rows.length));
  } while (rows.length <= array.shape.tupleLength);
  return setRows(form, array, rows, values);
}

export function moveRow(form: Form, row: Field, to: number): boolean {
  const rows = rowsOf(row.parent!).filter((other) => other !== row);
  return setRows(form, row.parent!, rows.toSpliced(to, 0, row));
}

export function duplicateRow(form: Form, row: Field): boolean {
  const index = (row.key as number) + 1;
  const copy = Object.assign(new Field(row.parent, index), { value: row.value });
  if (row.picks) copy.picks = structuredClone(row.picks);
  return setRows(form, row.parent!, rowsOf(row.parent!).toSpliced(index, 0, copy));
}

/** Call before an entry gives up its key, which settles any clash with that name. */
function freeName(form: Form, { parent, key }: Field): void {
  for (const other of parent!.children) {
    if (other.renameProblem?.params.name !== key) continue;
    other.renameProblem = undefined;
    form.tree!.refresh(other);
  }
}

export function removeMember(form: Form, member: Field): boolean {
  const { key } = member;
  const parent = member.parent!;
  if (typeof key === 'number') return setRows(form, parent, rowsOf(parent).toSpliced(key, 1));
  const rest = withMember(parent.value as JsonObject, key, undefined);
  freeName(form, member);
  return commit(form, parent, rest, { removes: true, reason: { replaces: false } });
}

function isTaken(map: Field, key: string): boolean {
  return map.shape.listed.has(key) || childOf(map.value, key) !== undefined;
}

/** The subschemas for an entry. Until its key is allowed, it holds plain text. */
function entryRoots({ shape }: Field, key: string): SchemaNode[] {
  const roots = shape.member(key);
  if (isForbidden(roots)) return [];
  return roots.length ? roots : shape.nodes.flatMap((node) => node.unevaluatedProperties ?? []);
}

export function addEntry(form: Form, map: Field): boolean {
  const names = map.shape.nodes.flatMap(({ propertyNames }) =>
    propertyNames ? (staticOutline(propertyNames).values ?? []) : [],
  );
  let key = names.map(String).find((name) => !isTaken(map, name)) ?? 'key';
  for (let count = 2; isTaken(map, key); count++) key = `key${count}`;
  const object = isObject(map.value) ? map.value : {};
  const next = withMember(object, key, newMember(form, entryRoots(map, key)));
  return commit(form, map, next, { reason: { replaces: false } });
}

/** A name that is in use is refused, and the entry shows why. */
export function renameEntry(form: Form, entry: Field, name: string): boolean {
  const map = entry.parent!;
  const tree = form.tree!;
  const from = entry.key as string;
  const isRefused = name !== from && isTaken(map, name);
  const problem = { keyword: 'duplicateKey', params: { name }, instant: true };
  entry.renameProblem = isRefused ? problem : undefined;
  tree.refresh(entry);
  if (isRefused || name === from) {
    form.publish();
    return false;
  }
  let next = withKeyRenamed(map.value as JsonObject, from, name);
  // An entry that has only just been added takes the type that its name calls for.
  const isBlank = entry.loaded === undefined && !hasEdits(entry);
  const roots = entryRoots(map, name);
  if (isBlank && !shapeFor(roots, entry.value).fits(entry.value!)) {
    next = withMember(next, name, newMember(form, roots));
  }
  freeName(form, entry);
  map.byKey!.delete(from);
  map.byKey!.set(name, entry);
  entry.moveTo(name, tree.changes);
  return commit(form, map, next, { reason: { replaces: false } });
}

function hasEdits(field: Field): boolean {
  return !!field.edited || field.children.some(hasEdits);
}
