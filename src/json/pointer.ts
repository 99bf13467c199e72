import { childOf, type Key, type Value } from './values.js';

export function appendKey(pointer: string, key: Key): string {
  const text = String(key);
  const escaped = /[~/]/.test(text) ? text.replaceAll('~', '~0').replaceAll('/', '~1') : text;
  return `${pointer}/${escaped}`;
}

export function toPointer(keys: readonly Key[]): string {
  return keys.reduce<string>(appendKey, '');
}

/** Splits a JSON Pointer into keys. The leading slash may be left out. */
export function toKeys(pointer: string): string[] {
  if (pointer === '') return [];
  return pointer
    .replace(/^\//, '')
    .split('/')
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function valueAt(root: Value, keys: readonly Key[]): Value;
export function valueAt(root: unknown, keys: readonly Key[]): unknown;
export function valueAt(root: unknown, keys: readonly Key[]): unknown {
  return keys.reduce<unknown>(childOf, root);
}
