/** What an edit does to the other members of an object whose schema it changed: value rule 5. */
import {
  childOf,
  equal,
  sameItems,
  type JsonObject,
  type Key,
  type Value,
} from '../schema/json.js';
import { matches } from '../schema/match.js';
import { flatten } from '../schema/node.js';
import type { Shape } from '../schema/shape.js';
import { isTagOf, shapeFor, withDefaults } from './defaults.js';
import type { Field, Slot } from './field.js';
import type { Pass } from './sync.js';
import { withMember } from './values.js';

function hasLeft(child: Field, slot: Slot | undefined, before: Shape): boolean {
  if (slot?.role === 'listed' || child.slot.role === 'forbidden') return false;
  if (slot?.role !== 'entry') return true;
  // An entry that was only required for a while is still an entry.
  return before.nodes.some((node) => node.properties?.has(child.key as string));
}

function startingValue(field: Field, key: Key, slot: Slot, pass: Pass, child?: Field): Value {
  if (!pass.invents) return undefined;
  const isTag = isTagOf(field.choosers, key as string);
  return withDefaults({ ...slot, isTag, field: child }, undefined, 'defaults');
}

/** The value of a member that stays, but whose subschemas have changed. */
function revised(field: Field, child: Field, slot: Slot, before: Shape, pass: Pass): Value {
  const { value, key } = child;
  const picked = pass.picked === field;
  if (value !== undefined) {
    if (!child.shape.fits(value) || slot.roots.every((root) => matches(root, value))) return value;
    const shape = shapeFor(slot.roots, value);
    const isFixed = before.fixedNodes.some((node) => node.properties?.has(key as string));
    if (shape.fits(value) || (isFixed && !shape.values)) return value;
    if (shape.values?.length === 1 && picked && pass.invents) return shape.values[0];
    const earlier = child.stash?.get('');
    (child.stash ??= new Map()).set('', value);
    if (earlier !== undefined && shape.fits(earlier)) return earlier;
    return startingValue(field, key, slot, pass);
  }
  const stashed = child.stash?.get('');
  if (stashed !== undefined && shapeFor(slot.roots, stashed).fits(stashed)) {
    child.stash!.delete('');
    return stashed;
  }
  const start = startingValue(field, key, slot, pass);
  const isConstant = slot.roots.flatMap(flatten).some((node) => node.values?.length === 1);
  if (child.edited && !isConstant) return undefined;
  return picked || !equal(start, startingValue(field, key, child.slot, pass)) ? start : undefined;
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
      if (!isSame) set(child.key, revised(field, child, slot, before, pass));
    }
  }
  for (const [key, gone] of field.away ?? []) {
    const returns = gone.slot.role === 'entry' && field.shape.isMap && !slots.has(key);
    if (returns && !field.child(key)) set(key, gone.value);
  }
  for (const [key, slot] of slots) {
    if (slot.role !== 'listed' || field.child(key) || childOf(object, key) !== undefined) continue;
    const gone = field.away?.get(key);
    const kept = gone?.value;
    if (kept !== undefined && shapeFor(slot.roots, kept).fits(kept)) set(key, kept);
    else if (!gone?.edited || kept !== undefined) set(key, startingValue(field, key, slot, pass));
  }
  return object;
}
