/** Where an edit lands in the document, and what clearing leaves behind: value rule 4. */
import { withMember, withMembers } from '../../json/members.js';
import { importValue } from '../../json/copy.js';
import {
  childOf,
  equal,
  isContainer,
  isEmptyObject,
  isObject,
  type Json,
  type Key,
  type Value,
} from '../../json/values.js';
import { shapeFor, withDefaults } from './defaults.js';
import type { Field } from './field.js';
import { blankFor } from './blanks.js';

/** What a field holds once the user has emptied it. */
export function clearedValue(field: Field): Value {
  const { hints, shape, slot, loaded } = field;
  if (hints.emptyValue !== undefined) return importValue(hints.emptyValue);
  const preset = shape.annotation('default');
  for (const blank of [loaded, preset]) {
    // Where `""` is one of the options, it is a choice rather than the lack of one.
    if (blank === '' && (hints.blankIsEmpty || (shape.type === 'string' && !shape.values)))
      return blank;
    if (blank === null && (blank === loaded || shape.nullable)) return blank;
  }
  if (slot.required && shape.nullable) return null;
  if (slot.role === 'root') return /object|array/.test(shape.type) ? blankFor(shape) : undefined;
  return field.needsValue ? blankFor(shape) : undefined;
}

/** The object that an edit inside an absent one starts from. */
function skeletonOf(field: Field, invents: boolean): Value {
  const place = { roots: field.slot.roots, required: true, field };
  return invents ? withDefaults(place, {}, 'skeleton') : {};
}

function withRow(field: Field, index: number, value: Value, invents: boolean): Value {
  const rows = Array.isArray(field.value) ? [...field.value] : [];
  const blank = (at: number): Json => blankFor(shapeFor(field.shape.member(at)));
  const isRequired = (at: number): boolean => !!field.child(at)?.slot.required;
  const start = (at: number): Value =>
    invents && !field.child(at)?.memory.edited
      ? withDefaults({ roots: field.shape.member(at), required: true }, undefined)
      : undefined;
  while (rows.length < index) rows.push(start(rows.length) ?? blank(rows.length));
  rows[index] = value === undefined ? blank(index) : value;
  if (value !== undefined) {
    while (isRequired(rows.length)) {
      const next = start(rows.length) ?? (blank(rows.length) === false ? false : undefined);
      if (next === undefined) break;
      rows.push(next);
    }
    return rows;
  }
  // Clearing a position of a tuple takes away the blanks at its end that nobody put there.
  const isPadding = (at: number): boolean =>
    at === index ||
    (at < field.shape.tupleLength &&
      childOf(field.loaded, at) === undefined &&
      equal(rows[at], blank(at)));
  while (rows.length && isPadding(rows.length - 1)) rows.pop();
  return rows.length || field.loaded != null ? rows : clearedValue(field);
}

/** Returns the document with `value` in the place of `field`. Everything else is shared. */
export function documentWith(field: Field, value: Value, invents: boolean): Value {
  const { parent, key } = field;
  if (!parent) return value;
  if (value === field.value) return documentWith(parent, parent.value, invents);
  if (typeof key === 'number')
    return documentWith(parent, withRow(parent, key, value, invents), invents);

  const object = isObject(parent.value) ? parent.value : skeletonOf(parent, invents);
  const next = withMember(object as Record<string, Json>, key, value, parent.loaded);
  return documentWith(parent, next, invents);
}

/** Whether an object that need not exist holds nothing but what the form put there itself. */
export function isEmptied(field: Field, invents: boolean): boolean {
  const { value, loaded, slot } = field;
  const isOptional = !slot.required && !field.needsValue;
  if (!isObject(value) || !(isOptional || loaded === null)) return false;
  if (isEmptyObject(value)) return true;
  return loaded == null && !field.choosers.length && equal(value, skeletonOf(field, invents));
}

/** `value`, the object or array of `field`, with other values for some of its members. */
export function withChildren(field: Field, value: Value, members: [Key, Value][]): Value {
  if (!members.length || !isContainer(value)) return value;
  if (isObject(value)) return withMembers(value, members as [string, Value][], field.loaded);
  const rows = value.slice();
  for (const [index, row] of members) rows[index as number] = row ?? null;
  return rows;
}
