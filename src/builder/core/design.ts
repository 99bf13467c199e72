/** What the builder edits, and the immutable writes that every edit is made of. */
import { valueAt } from '../../json/pointer.js';
import {
  childOf,
  isContainer,
  isEmptyObject,
  isObject,
  sameItems,
  type Json,
  type JsonObject,
  type Value,
} from '../../json/values.js';

/** `ui` is a list where it is a Homebridge layout. */
export type Design = { schema: Json; ui: JsonObject | Json[] };

/** The keys that lead from a design to one of its parts. The first is `schema` or `ui`. */
export type Address = readonly string[];

/** A change to one part. Applying it twice must give the same as applying it once. */
export interface Patch {
  at: Address;
  change(value: Value): Value;
}

/** The design after an edit, and the id of the entry that the edit has made or moved. */
export interface Outcome {
  design: Design;
  select?: string;
}

/** An edit that would damage the design. `reason` is the key of a text that says why. */
export class Refusal extends Error {
  constructor(
    readonly reason: 'taken' | 'badKey' | 'captured' | 'tied' | 'noPlace' | 'notSchema',
    readonly subject = '',
  ) {
    super(`${reason}: ${subject}`);
  }
}

export const emptyDesign = (): Design => ({ schema: { type: 'object', properties: {} }, ui: {} });

export function read(design: Design, at: Address): Value {
  return valueAt(design, at);
}

export function isWithin(at: Address, outer: Address): boolean {
  return outer.length <= at.length && outer.every((key, index) => key === at[index]);
}

/** Deep equality in which the order of keys counts. */
export function identical(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isContainer(left) || !isContainer(right)) return false;
  const keys = Object.keys(left);
  return (
    Array.isArray(left) === Array.isArray(right) &&
    sameItems(keys, Object.keys(right)) &&
    keys.every((key) => identical(childOf(left, key), childOf(right, key)))
  );
}

/** `object` with `key` set, or removed for `undefined`. A key that is there keeps its place. */
export function withKey(object: Value, key: string, value: Value): JsonObject {
  const members = new Map(isObject(object) ? Object.entries(object) : []);
  if (value === undefined) members.delete(key);
  else members.set(key, value);
  return Object.fromEntries(members);
}

/** Maps the members of an object. One that maps to `undefined` is left out. */
export function mapMembers(
  object: JsonObject,
  map: (value: Json, key: string) => Value,
): JsonObject {
  const entries = Object.entries(object).map(([key, value]) => [key, map(value, key)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject;
}

function written(parent: Value, [key, ...rest]: Address, value: Value, prunes: boolean): Value {
  if (key === undefined) return value;
  const before = childOf(parent, key);
  const after = written(before, rest, value, prunes);
  if (after === before) return parent;
  if (Array.isArray(parent) && before !== undefined) return parent.with(+key, after ?? {});
  // The schema `false` allows nothing, which it must go on saying once it has a keyword.
  const next = withKey(parent === false && !prunes ? { not: {} } : parent, key, after);
  return prunes && isEmptyObject(next) ? undefined : next;
}

/** Sets or removes one part. A branch of `ui` that a removal leaves empty goes too. */
export function write(design: Design, at: Address, value: Value): Design {
  if (identical(read(design, at), value)) return design;
  const side = at[0] as keyof Design;
  return { ...design, [side]: written(design[side], at.slice(1), value, side === 'ui') ?? {} };
}

/** Applies the deepest patches first, so that none moves what another is addressed to. */
export function applyPatches(design: Design, patches: readonly Patch[]): Design {
  return patches
    .toSorted((left, right) => right.at.length - left.at.length)
    .reduce((next, { at, change }) => write(next, at, change(read(next, at))), design);
}
