import { childOf, isObject, put, type JsonObject, type Value } from './values.js';
import { withReplaced } from './wide.js';

const FEW = 8;

/**
 * Returns `object` with `key` set, or removed for `undefined`. A key that comes back takes the
 * place that it had in `loaded`.
 */
export function withMember(
  object: JsonObject,
  key: string,
  value: Value,
  loaded?: Value,
): JsonObject {
  const has = Object.hasOwn(object, key);
  if (has && value !== undefined) return withReplaced(object, key, value);
  const next: JsonObject = {};
  let followers: Set<string> | undefined;
  if (!has && isObject(loaded) && Object.hasOwn(loaded, key)) {
    const order = Object.keys(loaded);
    followers = new Set(order.slice(order.indexOf(key)));
  }
  for (const other of Object.keys(object)) {
    if (value !== undefined && followers?.has(other)) put(next, key, value);
    if (other !== key) put(next, other, object[other]);
  }
  if (value !== undefined) put(next, key, value);
  return next;
}

export function withKeyRenamed(object: JsonObject, from: string, to: string): JsonObject {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key === from ? to : key, value]),
  );
}

/** Like `withMember` for each entry. Many at once cost one copy of the object, and not one each. */
export function withMembers(
  object: JsonObject,
  entries: readonly [key: string, value: Value][],
  loaded?: Value,
): JsonObject {
  if (entries.length <= FEW) {
    return entries.reduce((next, [key, value]) => withMember(next, key, value, loaded), object);
  }
  const next = { ...object };
  for (const [key, value] of entries) {
    if (value === undefined) delete next[key];
    else put(next, key, value);
  }
  const returns = entries.some(
    ([key]) => !Object.hasOwn(object, key) && childOf(loaded, key) !== undefined,
  );
  if (!returns) return next;
  const order = Object.keys(loaded as JsonObject).filter((key) => Object.hasOwn(next, key));
  return { ...Object.fromEntries(order.map((key) => [key, null])), ...next };
}
