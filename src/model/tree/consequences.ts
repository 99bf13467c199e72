/** What an edit does to the other members of an object whose schema it changed: value rule 5. */
import { withMembers } from '../../json/members.js';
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
import { invents, trailOf, type Pass } from './pass.js';

/** An object whose subschemas have changed. It still has the children that `before` gave it. */
export interface Reshaping {
  field: Field;
  /** The members that it has from now on. */
  slots: Map<Key, Slot>;
  before: Shape;
  pass: Pass;
}

function wasPicked({ field, pass }: Reshaping): boolean {
  return pass.kind === 'edit' && pass.picked === field;
}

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

/** What a member starts with in `slot`, where `owner` is the shape of its object. */
function startingValue(
  { field, pass }: Reshaping,
  key: Key,
  slot: Slot,
  owner = field.shape,
): Value {
  const isAside = field.loaded === undefined && !trailOf(pass).includes(field);
  if (!invents(pass) || (isAside && recurs(field))) return undefined;
  const isTag = isTagOf(field.choosers, key as string);
  return withDefaults({ ...slot, isTag, owner, key }, undefined);
}

/** Whether a member holds just what the form filled in, so that another default may replace it. */
function holdsDefault(change: Reshaping, child: Field, owner?: Shape): boolean {
  if (child.value === undefined || child.hasEdits) return false;
  const isInvented = child.loaded === undefined || child.trail.some((f) => f.memory.prefilled);
  // Nobody could correct a hidden value that belongs to the branch that was left.
  if (!isInvented && !(child.hidden && wasPicked(change))) return false;
  const defaults = [owner, undefined].map((shape) =>
    withDefaults({ ...child.slot, owner: shape, key: child.key }, undefined),
  );
  return [child.memory.keptDefault, ...defaults].some((each) => equal(child.value, each));
}

function setAside(field: Field, value: Value): void {
  if (value !== undefined) field.remember({ aside: [value, ...(field.memory.aside ?? [])] });
}

/** Takes back the latest value that was set aside and that suits these subschemas. */
function takeBack(field: Field, { roots }: Slot): Value {
  const { aside = [] } = field.memory;
  const index = aside.findIndex((value) => shapeFor(roots, value).fits(value));
  if (index >= 0) field.remember({ aside: aside.toSpliced(index, 1) });
  return aside[index];
}

/** A list of choices without those that are no longer offered, and with those that are again. */
function revisedChoices(child: Field, chosen: Json[], shape: Shape): Json[] {
  const before = rowShape(child.shape);
  const now = rowShape(shape);
  if (shape.tupleLength || !(before.values ?? now.values)) return chosen;
  const away = child.memory.withdrawn ?? [];
  const held = new Set(chosen);
  const leaving = new Set(chosen.filter((each) => before.fits(each) && !now.fits(each)));
  const back = away.filter((each) => now.fits(each) && !held.has(each));
  if (!leaving.size && !back.length) return chosen;
  child.remember({ withdrawn: [...away.filter((each) => !now.fits(each)), ...leaving] });
  return [...chosen.filter((each) => !leaving.has(each)), ...back];
}

/** The value of a member that has one, and whose subschemas have changed. */
function revised(change: Reshaping, child: Field, slot: Slot): Value {
  const { field, before, pass } = change;
  const key = child.key as string;
  const value = child.value as Json;
  const shape = shapeFor(slot.roots, value);
  if (shape.fits(value)) {
    if (holdsDefault(change, child, before)) {
      const start = startingValue(change, key, slot);
      if (start !== undefined && !equal(start, value)) return start;
      child.remember({ keptDefault: value });
    }
    return Array.isArray(value) ? revisedChoices(child, value, shape) : value;
  }
  const picked = wasPicked(change);
  // A loaded misfit stays, unless it is the very tag that the pick is about.
  const wasMisfit = !child.shape.fits(value) && !(picked && isTagOf(field.choosers, key));
  const isFixed = before.fixedNodes.some((node) => node.properties?.has(key));
  const holds = slot.roots.every((root) => matches(root, value));
  if (wasMisfit || holds || (isFixed && !shape.values)) return value;
  const earlier = takeBack(child, slot);
  if (!holdsDefault(change, child, before)) setAside(child, value);
  if (earlier !== undefined) return earlier;
  const isTold =
    picked && (invents(pass) || isTagOf(field.choosers, key)) && shape.values?.length === 1;
  return isTold ? shape.values![0] : startingValue(change, key, slot);
}

/** The value of a member that has none, and whose subschemas have changed. */
function refilled(change: Reshaping, child: Field, slot: Slot): Value {
  // An object that went because it had lost all its fields comes back when one of them does.
  const returning = [...(child.memory.away ?? [])].filter(
    ([key, gone]) => gone.value !== undefined && shapeFor(slot.roots).listed.has(key as string),
  );
  if (returning.length) {
    return Object.fromEntries(returning.map(([key, gone]) => [key, gone.value!]));
  }
  const earlier = takeBack(child, slot);
  if (earlier !== undefined) return earlier;
  const start = startingValue(change, child.key, slot);
  const isConstant = slot.roots.flatMap(flatten).some((node) => node.values?.length === 1);
  if (child.memory.edited && !isConstant) return undefined;
  const isNews = !equal(start, startingValue(change, child.key, child.slot, change.before));
  return wasPicked(change) || isNews ? start : undefined;
}

/** The value of a member that has just come into the schema. */
function revealed(change: Reshaping, key: Key, slot: Slot): Value {
  const gone = change.field.memory.away?.get(key);
  const start = startingValue(change, key, slot);
  if (!gone || (start !== undefined && holdsDefault(change, gone))) return start;
  setAside(gone, gone.value);
  const earlier = takeBack(gone, slot);
  const wasCleared = gone.memory.edited && gone.value === undefined;
  return earlier !== undefined || wasCleared ? earlier : start;
}

/**
 * Removes what has left the schema, and restores or fills what has come into it. The member being
 * edited is left alone.
 */
export function withConsequences(change: Reshaping, given: JsonObject): JsonObject {
  const { field, slots, before, pass } = change;
  const revisions = new Map<string, Value>();
  const set = (key: Key, value: Value): void => {
    if (value !== childOf(given, key)) revisions.set(key as string, value);
  };
  for (const child of pass.kind === 'edit' ? field.children : []) {
    const slot = slots.get(child.key);
    if (trailOf(pass).includes(child)) continue;
    if (hasLeft(child, slot, before)) {
      if (!field.memory.away) field.remember({ away: new Map() });
      field.memory.away!.set(child.key, child);
      set(child.key, undefined);
    } else if (slot?.role === 'listed') {
      const isSame =
        sameItems(slot.roots, child.slot.roots) && slot.required === child.slot.required;
      // A member that this edit has already written is as it should be.
      if (isSame || childOf(given, child.key) !== child.value) continue;
      set(child.key, (child.value === undefined ? refilled : revised)(change, child, slot));
    }
  }
  for (const [key, gone] of field.memory.away ?? []) {
    const returns = gone.slot.role === 'entry' && field.shape.isMap && !slots.has(key);
    if (returns && !field.child(key)) set(key, gone.value);
  }
  for (const [key, slot] of slots) {
    if (slot.role !== 'listed' || field.child(key) || childOf(given, key) !== undefined) continue;
    set(key, revealed(change, key, slot));
  }
  return withMembers(given, [...revisions], field.loaded);
}
