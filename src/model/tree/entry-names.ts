/** The names that the entries of a map can have. */
import { childOf } from '../../json/values.js';
import { staticOutline } from '../../schema/outline.js';
import type { Field } from './field.js';

export function isTaken(map: Field, key: string): boolean {
  return map.shape.listed.has(key) || childOf(map.value, key) !== undefined;
}

function offeredNames({ shape }: Field): string[] {
  return shape.nodes
    .flatMap(({ propertyNames }) => (propertyNames && staticOutline(propertyNames).values) ?? [])
    .map(String);
}

/** The names that `propertyNames` offers, and that no member has yet. */
export function freeNames(map: Field): string[] {
  return offeredNames(map).filter((name) => !isTaken(map, name));
}

/** Whether `propertyNames` lists the names, and every one is in use. */
export function isOutOfNames(map: Field): boolean {
  const names = offeredNames(map);
  return names.length > 0 && names.every((name) => isTaken(map, name));
}
