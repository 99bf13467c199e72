import {
  childOf,
  isContainer,
  isHostObject,
  put,
  sameItems,
  type Json,
  type JsonObject,
  type Key,
  type Loose,
  type Value,
} from './values.js';
import { checkSchemaSize, MAX_SCHEMA_DEPTH, MAX_VALUE_DEPTH } from './limits.js';
import { toPointer } from './pointer.js';
import { SchemaError } from './schema-error.js';
import { objectFrom, wideMembers } from './wide.js';

/**
 * Copies through plain reads, because `structuredClone` throws on framework proxies.
 * `leaf` maps everything that is not copied; a member it maps to `undefined` is left out.
 */
function copyTree(
  root: unknown,
  name: string,
  maxDepth: number,
  leaf: (value: unknown, key: Key) => unknown,
): unknown {
  const trail: Key[] = [];
  const visit = (given: unknown, key: Key): unknown => {
    if (!isContainer(given) || isHostObject(given)) return leaf(given, key);
    const { toJSON } = given as Loose;
    if (typeof toJSON === 'function') return visit(toJSON.call(given), key);
    if (trail.push(key) > maxDepth) {
      const cause = `The ${name} is nested deeper than the limit of ${maxDepth} levels`;
      throw new SchemaError(cause, `${toPointer(trail.slice(1, 7))}/…`);
    }
    let result: Loose | unknown[] = {};
    if (Array.isArray(given)) {
      result = Array.from(given, (item, index) => visit(item, index) ?? null);
    } else {
      for (const member of Object.keys(given)) {
        const value = visit(given[member], member);
        if (value !== undefined) put(result, member, value);
      }
    }
    trail.pop();
    return result;
  };
  return visit(root, '');
}

/** A private JSON copy of a caller's value, as `JSON.stringify` would see it. */
export function importValue(value: unknown): Value {
  return copyTree(value, 'value', MAX_VALUE_DEPTH, (leaf) => {
    if (typeof leaf === 'number') return Number.isFinite(leaf) ? leaf : null;
    if (typeof leaf === 'bigint') throw new SchemaError(`JSON cannot hold ${leaf}n`, 'value');
    return leaf === null || typeof leaf === 'string' || typeof leaf === 'boolean'
      ? leaf
      : undefined;
  }) as Value;
}

/** A private copy of a schema or of hints. Functions and DOM nodes are kept by reference. */
export function importDefinition(definition: unknown): unknown {
  let size = 0;
  return copyTree(definition, 'schema', MAX_SCHEMA_DEPTH, (leaf, key) => {
    size +=
      (typeof leaf === 'string' ? leaf.length : 1) + (typeof key === 'string' ? key.length : 1);
    checkSchemaSize(size, '');
    return leaf;
  });
}

/** A mutable copy of a value that is known to be JSON, and that never changes. */
export function clone<Type extends Value>(value: Type): Type {
  if (!isContainer(value)) return value;
  if (Array.isArray(value)) return value.map(clone) as Type;
  const wide = wideMembers(value);
  if (wide) return objectFrom(wide.keys, wide.values.map(clone)) as Type;
  const copy: JsonObject = { ...(value as JsonObject) };
  for (const key of Object.keys(copy)) if (isContainer(copy[key])) put(copy, key, clone(copy[key]));
  return copy as Type;
}

/** Returns `next`, rebuilt on the parts of `previous` that it leaves as they were. Owns `next`. */
export function share(previous: Value, next: Value): Value {
  if (!isContainer(previous) || !isContainer(next)) return next;
  if (Array.isArray(previous) !== Array.isArray(next)) return next;
  const keys = Object.keys(next);
  let same = sameItems(keys, Object.keys(previous));
  for (const key of keys) {
    const before = childOf(previous, key);
    const after = share(before, childOf(next, key)) as Json;
    if (after === before) put(next, key, after);
    else same = false;
  }
  return same ? previous : next;
}
