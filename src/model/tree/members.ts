import { memberOrder } from '../../hints/schema-hints.js';
import {
  childOf,
  isObject,
  unique,
  type JsonObject,
  type Key,
  type Value,
} from '../../json/values.js';
import { evaluates, matches } from '../../schema/match.js';
import { isForbidden } from '../../schema/shape.js';
import { isBounded, isSmall } from '../../schema/size.js';
import { isOutOfNames } from './entry-names.js';
import type { Field, Role, Slot } from './field.js';
import { memberUis, ordered } from './field-hints.js';

/** What becomes of the keys that the schema does not list: value rule 3. */
export type ExtraKeys = 'keep' | 'show' | 'drop';

const CROWD = 30;

/** Whether a field without a value gets member fields all the same. */
function unfolds(field: Field): boolean {
  const { roots, required, role } = field.slot;
  if (field.shape.values) return false;
  // Members that the user has just emptied stay, or they would vanish from under the caret.
  if (field.isUnchosen) return field.children.some((child) => child.hasEdits);
  if (field.screen.open) return true;
  const open =
    role === 'root' ||
    (((isSmall(roots) && !isCrowded(field)) || (required && isBounded(roots, true))) &&
      !recurs(field));
  if (open) field.setScreen({ open });
  return open;
}

/** Whether the field is one of so many in a repeated row that opening them all would bury the data. */
function isCrowded({ parent }: Field): boolean {
  return (
    parent!.shape.listed.size > CROWD &&
    parent!.trail.some((above) => above.parent && above.needsValue)
  );
}

/** Whether an absent ancestor has the same schema, so that unfolding would never end. */
function recurs(field: Field): boolean {
  for (let above = field.parent; above && above.value == null; above = above.parent) {
    if (above.slot.roots.some((root) => field.slot.roots.includes(root))) return true;
  }
  return false;
}

/** JavaScript moves keys such as `1` to the front of an object, but their rows must not jump. */
function keysInPlace(field: Field, object: JsonObject): string[] {
  const keys = Object.keys(object);
  if (!field.byKey || !/^\d+$/.test(keys[0] ?? '')) return keys;
  const shown = field.children.map((child) => child.key as string);
  return unique([...shown.filter((key) => Object.hasOwn(object, key)), ...keys]);
}

function objectSlots(
  field: Field,
  value: JsonObject | undefined,
  extraKeys: ExtraKeys,
): Map<Key, Slot> {
  const { shape, uis } = field;
  const { listed, required } = shape;
  const slots = new Map<Key, Slot>();
  const demands = !!value || (field.value === undefined && field.slot.demanded);
  const names = shape.nodes.flatMap((node) => (node.quiet ? [] : (node.propertyNames ?? [])));
  const dependsOnValue = shape.has('unevaluatedProperties');
  const isBadName = (key: string): boolean =>
    names.length > 0 &&
    childOf(value, key) !== undefined &&
    names.some((name) => !matches(name, key));
  const add = (key: string, role: Role, roots: Slot['roots']): void => {
    const isDemanded = required.get(key);
    slots.set(key, {
      role,
      roots,
      uis: memberUis(uis, key, role),
      required: isDemanded !== undefined,
      demanded: demands && !!isDemanded,
      badName: isBadName(key),
    });
  };
  for (const key of ordered([...listed.keys()], field.hints.order ?? memberOrder(listed))) {
    add(key, 'listed', dependsOnValue ? shape.member(key, value) : listed.get(key)!);
  }
  const showsAll = shape.isMap || extraKeys === 'show';
  for (const key of value ? keysInPlace(field, value) : []) {
    if (listed.has(key)) continue;
    const roots = shape.member(key, value);
    if (isForbidden(roots.filter((root) => !root.quiet))) add(key, 'forbidden', roots);
    else if (showsAll || roots.length || isBadName(key)) {
      add(key, 'entry', roots);
    }
  }
  return slots;
}

function arraySlots(field: Field, rows: Value[]): Map<Key, Slot> {
  const { shape, uis } = field;
  const { tupleLength } = shape;
  const slots = new Map<Key, Slot>();
  for (let index = 0; index < Math.max(rows.length, tupleLength); index++) {
    const roots = shape.member(index, rows as Value);
    const forbidden = isForbidden(roots.filter((root) => !root.quiet));
    if (forbidden && index >= rows.length) break;
    const role = forbidden ? 'forbidden' : index < tupleLength ? 'position' : 'row';
    const required = role === 'position' && index < (shape.limit('minItems') ?? 0);
    slots.set(index, { role, roots, uis: memberUis(uis, index, role), required, demanded: false });
  }
  return slots;
}

/** The members that a field has for its current shape and value, in the order they are shown. */
export function slotsOf(field: Field, extraKeys: ExtraKeys): Map<Key, Slot> | undefined {
  const { value, shape } = field;
  if (isObject(value)) return objectSlots(field, value, extraKeys);
  if (Array.isArray(value)) return arraySlots(field, value);
  if (value != null) return undefined;
  if (shape.type === 'object') {
    return unfolds(field) ? objectSlots(field, undefined, extraKeys) : undefined;
  }
  const isTuple = shape.type === 'array' && shape.tupleLength && !shape.values && !recurs(field);
  return isTuple ? arraySlots(field, []) : undefined;
}

/** A field's value for `extra-keys="drop"`: without the unlisted keys that have no row. */
export function withoutExtraKeys(field: Field, slots: Map<Key, Slot>): Value {
  const { value, shape } = field;
  if (!isObject(value) || shape.values || shape.type !== 'object') return value;
  const stays = (key: string): boolean =>
    slots.has(key)
      ? slots.get(key)!.role !== 'forbidden'
      : shape.nodes.some((node) => node.unions && evaluates(node, value, key, true));
  if (Object.keys(value).every(stays)) return value;
  return Object.fromEntries(Object.entries(value).filter(([key]) => stays(key)));
}

/** Whether another row or entry is allowed. */
export function hasRoom(field: Field): boolean {
  const { shape, value, hints } = field;
  if (hints.addable === false || hints.expandable === false) return false;
  if (shape.type === 'object') {
    const limit = shape.limit('maxProperties');
    const isFull = limit !== undefined && Object.keys(value ?? {}).length >= limit;
    return shape.isMap && !isFull && !isOutOfNames(field);
  }
  const next = Math.max(Array.isArray(value) ? value.length : 0, shape.tupleLength);
  return next < (shape.limit('maxItems') ?? Infinity) && !isForbidden(shape.newRow(next));
}
