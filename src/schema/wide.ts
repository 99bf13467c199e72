/**
 * Engines keep an object with many keys in a hash table, which is slow to list, copy and print.
 * The members of such an object are listed once, and each edit hands the lists on.
 */
import { put, type Json, type JsonObject } from './json.js';

const WIDE = 128;

interface Members {
  keys: string[];
  values: Json[];
  /** The JSON text of each member, where it has been asked for. */
  texts: (string | undefined)[];
}

const known = new WeakMap<JsonObject, Members>();

/** The object must never change. */
export function membersOf(object: JsonObject): Members {
  let members = known.get(object);
  if (!members) {
    const keys = Object.keys(object);
    members = { keys, values: keys.map((key) => object[key]!), texts: [] };
    if (keys.length > WIDE) known.set(object, members);
  }
  return members;
}

export function objectFrom(keys: readonly string[], values: readonly Json[]): JsonObject {
  // An object without a prototype fills twice as fast, since no key is looked up above it.
  const isWide = keys.length > WIDE;
  const object = isWide ? Object.create(null) : {};
  for (let index = 0; index < keys.length; index++) put(object, keys[index]!, values[index]);
  return isWide ? Object.setPrototypeOf(object, Object.prototype) : object;
}

/** Returns `object` with another value for a key that it has. */
export function withReplaced(object: JsonObject, key: string, value: Json): JsonObject {
  const { keys, values, texts } = membersOf(object);
  const index = keys.indexOf(key);
  const members = { keys, values: values.with(index, value), texts: texts.slice() };
  const next = objectFrom(keys, members.values);
  members.texts[index] = undefined;
  if (keys.length > WIDE) known.set(next, members);
  return next;
}

/** `JSON.stringify`, which prints only the changed members of a wide object again. */
export function stringify(value: Json): string {
  const members = known.get(value as JsonObject);
  if (!members) return JSON.stringify(value);
  const { keys, values, texts } = members;
  for (let index = 0; index < keys.length; index++) {
    texts[index] ??= `${JSON.stringify(keys[index])}:${stringify(values[index]!)}`;
  }
  return `{${texts.join()}}`;
}
