/**
 * Engines keep an object with many keys in a hash table, which is slow to list, copy and print.
 * The members of such an object are listed once, and each edit hands the lists on.
 */
import type { Json, JsonObject } from './values.js';

const WIDE = 128;
const BLOCK = 32;

interface Members {
  keys: string[];
  values: Json[];
  /** The JSON text of each block of members, where it has been asked for. */
  texts: (string | undefined)[];
}

const known = new WeakMap<JsonObject, Members>();

/** The members of an object, if it is wide. It must never change. */
export function wideMembers(object: JsonObject): Members | undefined {
  if (known.has(object)) return known.get(object);
  const keys = Object.keys(object);
  if (keys.length <= WIDE) return undefined;
  const members = { keys, values: keys.map((key) => object[key]!), texts: [] };
  known.set(object, members);
  return members;
}

export function objectFrom(keys: readonly string[], values: readonly Json[]): JsonObject {
  // An object without a prototype fills twice as fast, since no key is looked up above it.
  const object = Object.create(null);
  for (let index = 0; index < keys.length; index++) object[keys[index]!] = values[index];
  return Object.setPrototypeOf(object, Object.prototype);
}

/** Returns `object` with another value for a key that it has. */
export function withReplaced(object: JsonObject, key: string, value: Json): JsonObject {
  const wide = wideMembers(object);
  if (!wide) return { ...object, [key]: value };
  const { keys } = wide;
  const index = keys.indexOf(key);
  const members = { keys, values: wide.values.with(index, value), texts: wide.texts.slice() };
  const next = objectFrom(keys, members.values);
  members.texts[Math.floor(index / BLOCK)] = undefined;
  known.set(next, members);
  return next;
}

/** `JSON.stringify`, which prints only the changed blocks of a wide object again. */
export function stringify(value: Json): string {
  const members = known.get(value as JsonObject);
  if (!members) return JSON.stringify(value);
  const { keys, values, texts } = members;
  const print = (start: number): string =>
    keys
      .slice(start, start + BLOCK)
      .map((key, index) => `${JSON.stringify(key)}:${stringify(values[start + index]!)}`)
      .join();
  let text = '';
  for (let start = 0; start < keys.length; start += BLOCK) {
    text += (start ? ',' : '{') + (texts[start / BLOCK] ??= print(start));
  }
  return `${text}}`;
}
