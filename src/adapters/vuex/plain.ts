import type { ByName } from './types.js';

function isPlain(value: unknown): value is ByName {
  return !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function mapValues<From, To>(
  object: ByName<From>,
  map: (value: From, name: string) => To,
): ByName<To> {
  return Object.fromEntries(Object.entries(object).map(([name, from]) => [name, map(from, name)]));
}

/**
 * Copies arrays and plain objects, and keeps the rest, such as a field map's callbacks. Vue 2 writes
 * into whatever a store holds, and strict mode forbids anyone else to, so nothing may be shared.
 */
export function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value;
  return isPlain(value) ? (mapValues(value, copy) as Value) : value;
}

/** Whether one could be a `copy` of the other. The order of keys counts, as it orders fields. */
export function same(left: unknown, right: unknown): boolean {
  const areAlike = [left, right].every(Array.isArray) || [left, right].every(isPlain);
  if (!areAlike) return Object.is(left, right);
  const [ours, theirs] = [Object.entries(left!), Object.entries(right!)];
  return (
    ours.length === theirs.length &&
    ours.every(([key, value], at) => key === theirs[at]![0] && same(value, theirs[at]![1]))
  );
}
