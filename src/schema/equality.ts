/** Finds equal JSON values without comparing every pair. */
import { memo } from '../json/memo.js';
import { equal, isContainer, isObject, type Json } from '../json/values.js';

/** Up to this length, searching a list is quicker than indexing it. */
const SHORT = 16;

/** Text that is the same for exactly the values that are equal. */
export function fingerprint(value: Json): string {
  if (!isContainer(value)) return JSON.stringify(value);
  if (!isObject(value)) return `[${value.map(fingerprint).join()}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => JSON.stringify(key) + fingerprint(value[key]!)).join()}}`;
}

const indexesOf = memo((values: readonly Json[]): Map<string, number> => {
  const indexes = new Map<string, number>();
  for (let index = values.length; index--;) indexes.set(fingerprint(values[index]!), index);
  return indexes;
});

/** The first place of `value` in a list that never changes, or -1. */
export function indexIn(values: readonly Json[], value: Json): number {
  if (values.length <= SHORT) return values.findIndex((each) => equal(each, value));
  return indexesOf(values).get(fingerprint(value)) ?? -1;
}

export function isAmong(values: readonly Json[], value: Json): boolean {
  return indexIn(values, value) >= 0;
}

/** A list that never changes, without its repeats. It is the same list if it has none. */
export const distinct = memo((values: Json[]): Json[] => {
  const firsts = values.filter((value, index) => indexIn(values, value) === index);
  return firsts.length < values.length ? firsts : values;
});
