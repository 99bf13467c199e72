import { isObject, put, type JsonObject, type Value } from './values.js';
import { withReplaced } from './wide.js';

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
