/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}
/** A JSON value, or `undefined` where there is none. */
export type Value = Json | undefined;
export type Key = string | number;
export type JsonType = 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean' | 'null';
/** An object whose members have not been checked yet. */
export type Loose = Record<string, unknown>;

export const NONE: readonly never[] = [];

export function isObject(value: Value): value is JsonObject;
export function isObject(value: unknown): value is Loose;
export function isObject(value: unknown): boolean {
  return isContainer(value) && !Array.isArray(value);
}

export function isContainer(value: unknown): value is JsonObject | Json[] {
  return typeof value === 'object' && value !== null;
}

export function isEmptyObject(value: unknown): boolean {
  return isObject(value) && Object.keys(value).length === 0;
}

export function typeOf(value: Json): JsonType {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : (typeof value as JsonType);
}

export function hasType(value: Json, type: JsonType): boolean {
  return type === 'integer' ? Number.isInteger(value) : typeOf(value) === type;
}

/** Reads an own member only, so that `constructor` and `__proto__` are keys like any other. */
export function childOf(parent: Value, key: Key): Value;
export function childOf(parent: unknown, key: Key): unknown;
export function childOf(parent: unknown, key: Key): unknown {
  if (!isContainer(parent) || !Object.hasOwn(parent, key)) return undefined;
  return key === 'length' && Array.isArray(parent) ? undefined : (parent as Loose)[key];
}

/** Writes an own member. Plain assignment to `__proto__` would change the prototype instead. */
export function put(target: object, key: Key, value: unknown): void {
  if (key !== '__proto__') (target as Loose)[key] = value;
  else {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, descriptor);
  }
}

/** Deep equality in which the order of keys does not count. */
export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isContainer(left) || !isContainer(right)) return false;
  if (Array.isArray(left) !== Array.isArray(right) || isHostObject(left)) return false;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => equal((left as Loose)[key], childOf(right, key)))
  );
}

/** Like `includes`, by `equal`. */
export function hasEqual(items: readonly unknown[], wanted: unknown): boolean {
  return items.some((item) => equal(item, wanted));
}

/** True for things like DOM nodes, which hints may hold and which are never copied. */
export function isHostObject(value: object): boolean {
  return typeof (value as Loose).cloneNode === 'function';
}

export function sameItems(left: readonly unknown[], right: readonly unknown[]): boolean {
  return (
    left === right ||
    (left.length === right.length && left.every((item, index) => item === right[index]))
  );
}

export function asList<Item>(items: Item | readonly Item[] | null | undefined): Item[] {
  if (items == null) return [];
  return Array.isArray(items) ? items.flat(0) : [items as Item];
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** A value as a person reads it: strings bare, everything else as JSON. */
export function display(value: Value): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}
