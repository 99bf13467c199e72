import { childOf, isContainer, isObject, type Key } from './values.js';
import { wideMembers } from './wide.js';

function changedIndexes(before: readonly unknown[], after: readonly unknown[]): number[] {
  const changed: number[] = [];
  for (let index = 0, end = Math.max(before.length, after.length); index < end; index++) {
    if (before[index] !== after[index]) changed.push(index);
  }
  return changed;
}

/**
 * The keys under which two versions of a value hold different members. Versions share what did not
 * change, so members are compared by identity. What is no object or array has no members.
 */
export function changedKeys(before: unknown, after: unknown): Key[] {
  if (Array.isArray(before) && Array.isArray(after)) return changedIndexes(before, after);
  if (isObject(before) && isObject(after)) {
    const [old, now] = [wideMembers(before as never), wideMembers(after as never)];
    if (old && old.keys === now?.keys) {
      return changedIndexes(old.values, now.values).map((index) => old.keys[index]!);
    }
  }
  const keys = [before, after].flatMap((each) => (isContainer(each) ? Object.keys(each) : []));
  return [...new Set(keys)].filter((key) => childOf(before, key) !== childOf(after, key));
}
