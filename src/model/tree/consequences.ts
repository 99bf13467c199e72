/** What an edit does to the other members of an object whose schema it changed: value rule 5. */
import {
  childOf,
  equal,
  sameItems,
  type Json,
  type JsonObject,
  type Key,
  type Value,
} from '../../json/values.js';
import { matches } from '../../schema/match.js';
import { flatten } from '../../schema/node.js';
import type { Shape } from '../../schema/shape.js';
import { isTagOf, rowShape, shapeFor, withDefaults } from './defaults.js';
import type { Field, Slot } from './field.js';
import type { Pass } from './sync.js';
import { withMember } from '../../json/members.js';

function hasLeft(child: Field, slot: Slot | undefined, before: Shape): boolean {
  if (slot?.role === 'listed' || child.slot.role === 'forbidden') return false;
  if (slot?.role !== 'entry') return true;
  // An entry that was only required for a while is still an entry.
  return before.nodes.some((node) => node.properties?.has(child.key as string));
}

/** Whether an object has the schema of one around it, so that filling it might never end. */
function recurs({ parent, shape }: Field): boolean {
  return !!parent?.trail.some((above) =>
    above.shape.nodes.some(
      ({ properties }) => properties && shape.nodes.some((node) => node.properties === properties),
    ),
  );
}

function startingValue(field: Field, key: Key, slot: Slot, pass: Pass, child?: Field): Value {
  const isAside = field.loaded === undefined && !pass.trail.includes(field);
  if (!pass.invents || (isAside && recurs(field))) return undefined;
  const isTag = isTagOf(field.choosers, key as string);
  return withDefaults({ ...slot, isTag, field: child }, undefined, 'defaults');
}

function setAside(field: Field, value: Value): void {
  if (value !== undefined) (field.aside ??= []).unshift(value);
}

/** Takes back the latest value that was set aside and that suits these subschemas. */
function takeBack({ aside = [] }: Field, { roots }: Slot): Value {
  const index = aside.findIndex((value) => shapeFor(roots, value).fits(value));
  return index < 0 ? undefined : aside.splice(index, 1)[0];
}

/** A list of choices without those that are no longer offered, and with those that are again. */
function revisedChoices(child: Field, chosen: Json[], shape: Shape): Json[] {
  const before = rowShape(child.shape);
  const now = rowShape(shape);
  if (shape.tupleLength || !(before.values ?? now.values)) return chosen;
  const away = child.withdrawn ?? [];
  const leaving = chosen.filter((each) => before.fits(each) && !now.fits(each));
  const back = away.filter((each) => now.fits(each) && !chosen.includes(each));
  if (!leaving.length && !back.length) return chosen;
  child.withdrawn = [...away.filter((each) => !now.fits(each)), ...leaving];
  return [...chosen.filter((each) => !leaving.includes(each)), ...back];
}

/** The value of a member that has one, and whose subschemas have changed. */
function revised(field: Field, child: Field, slot: Slot, before: Shape, pass: Pass): Value {
  const { key } = child;
  const value = child.value as Json;
  const shape = shapeFor(slot.roots, value);
  if (shape.fits(value)) return Array.isArray(value) ? revisedChoices(child, value, shape) : value;
  const picked = pass.picked === field;
  // A loaded misfit stays, unless it is the very tag that the pick is about.
  const wasMisfit = !child.shape.fits(value) && !(picked && isTagOf(field.choosers, key as string));
  const isFixed = before.fixedNodes.some((node) => node.properties?.has(key as string));
  const holds = slot.roots.every((root) => matches(root, value));
  if (wasMisfit || holds || (isFixed && !shape.values)) return value;
  const earlier = takeBack(child, slot);
  setAside(child, value);
  if (earlier !== undefined) return earlier;
  const isTold = picked && pass.invents && shape.values?.length === 1;
  return isTold ? shape.values![0] : startingValue(field, key, slot, pass);
}

/** The value of a member that has none, and whose subschemas have changed. */
function refilled(field: Field, child: Field, slot: Slot, pass: Pass): Value {
  // An object that went because it had lost all its fields comes back when one of them does.
  const returning = [...(child.away ?? [])].filter(
    ([key, gone]) => gone.value !== undefined && shapeFor(slot.roots).listed.has(key as string),
  );
  if (returning.length)
    return Object.fromEntries(returning.map(([key, gone]) => [key, gone.value!]));
  const earlier = takeBack(child, slot);
  if (earlier !== undefined) return earlier;
  const start = startingValue(field, child.key, slot, pass);
  const isConstant = slot.roots.flatMap(flatten).some((node) => node.values?.length === 1);
  if (child.edited && !isConstant) return undefined;
  const isNews = !equal(start, startingValue(field, child.key, child.slot, pass));
  return pass.picked === field || isNews ? start : undefined;
}

/** The value of a member that has just come into the schema. */
function revealed(field: Field, key: Key, slot: Slot, pass: Pass): Value {
  const gone = field.away?.get(key);
  if (gone) {
    setAside(gone, gone.value);
    const earlier = takeBack(gone, slot);
    if (earlier !== undefined || (gone.edited && gone.value === undefined)) return earlier;
  }
  return startingValue(field, key, slot, pass);
}

/**
 * Removes what has left the schema, and restores or fills what has come into it. `field` still has
 * the children that `before` gave it. The member being edited is left alone.
 */
export function withConsequences(
  field: Field,
  given: JsonObject,
  slots: Map<Key, Slot>,
  before: Shape,
  pass: Pass,
): JsonObject {
  let object = given;
  const set = (key: Key, value: Value): void => {
    if (value === childOf(object, key)) return;
    object = withMember(object, key as string, value, field.loaded);
  };
  for (const child of pass.prunes ? field.children : []) {
    const slot = slots.get(child.key);
    if (pass.trail.includes(child)) continue;
    if (hasLeft(child, slot, before)) {
      (field.away ??= new Map()).set(child.key, child);
      set(child.key, undefined);
    } else if (slot?.role === 'listed') {
      const isSame =
        sameItems(slot.roots, child.slot.roots) && slot.required === child.slot.required;
      // A member that this edit has already written is as it should be.
      if (isSame || childOf(object, child.key) !== child.value) continue;
      const isAbsent = child.value === undefined;
      set(
        child.key,
        isAbsent ? refilled(field, child, slot, pass) : revised(field, child, slot, before, pass),
      );
    }
  }
  for (const [key, gone] of field.away ?? []) {
    const returns = gone.slot.role === 'entry' && field.shape.isMap && !slots.has(key);
    if (returns && !field.child(key)) set(key, gone.value);
  }
  for (const [key, slot] of slots) {
    if (slot.role !== 'listed' || field.child(key) || childOf(object, key) !== undefined) continue;
    set(key, revealed(field, key, slot, pass));
  }
  return object;
}
