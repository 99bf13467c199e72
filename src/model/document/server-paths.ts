/** Finds the place in a document that a server means by a path. */
import { MAX_VALUE_DEPTH } from '../../json/limits.js';
import { toKeys, valueAt } from '../../json/pointer.js';
import { isContainer } from '../../json/values.js';
import { nearestField, type Field } from '../tree/field.js';
import type { Complaint } from './server-formats.js';

const STEP = /^\.?(?:\[(['"]?)(.*?)\1\]|([^.[]*))\.?(.*)$/s;
/** Keys under which frameworks put what is wrong with a group as a whole. */
const OF_THE_GROUP =
  /^(non_field_errors|nonFieldErrors|__all__|__root__|_?errors?|detail|message)$/;
/** What JSON:API and JSONPath put before the keys of the document. */
const ENVELOPES = [['data', 'attributes'], ['data', 'relationships'], ['data'], ['$']];

function exists(root: Field, keys: string[]): boolean {
  const hasField = nearestField(root, keys).keys.length === keys.length;
  return hasField || valueAt(root.value, keys) !== undefined;
}

/** How many of the keys lead to a field. A path that is whole beats any that is not. */
function reach(root: Field, keys: string[]): number {
  return exists(root, keys) ? Infinity : nearestField(root, keys).keys.length;
}

/** Reads `/lines/0/qty`, `lines.0.qty` or `lines[0].qty`. A key with a dot wins where it exists. */
function keysIn(path: string, root: Field): string[] {
  if (path.startsWith('/')) return toKeys(path);
  const keys: string[] = [];
  for (let rest = path; rest && keys.length < MAX_VALUE_DEPTH;) {
    const [, , bracketed, plain, after] = STEP.exec(rest)!;
    if (after === rest || exists(root, [...keys, rest])) return [...keys, rest];
    keys.push(bracketed ?? plain!);
    rest = after!;
  }
  return keys;
}

function withoutBranches(root: Field, keys: string[]): string[] {
  return keys.reduce<string[]>((kept, key, index) => {
    const isLast = index === keys.length - 1;
    const isBranch =
      exists(root, kept) &&
      !exists(root, [...kept, key]) &&
      (isLast
        ? !isContainer(valueAt(root.value, kept))
        : exists(root, [...kept, keys[index + 1]!]));
    return isBranch ? kept : [...kept, key];
  }, []);
}

/** The keys of the place. A path may start with `name`, the name of the element. */
export function locate(complaint: Complaint, root: Field, name = ''): string[] {
  const { path, below, namesBranches } = complaint;
  const written = [...keysIn(path, root), ...below];
  const readings = [written];
  for (const envelope of [keysIn(name, root), ...ENVELOPES]) {
    const isInside = envelope.length && envelope.every((key, index) => key === written[index]);
    if (isInside) readings.push(written.slice(envelope.length));
  }
  const [best] = readings
    .map((keys) => {
      const isOfGroup = OF_THE_GROUP.test(keys.at(-1) ?? '') && !exists(root, keys);
      return isOfGroup ? keys.slice(0, -1) : namesBranches ? withoutBranches(root, keys) : keys;
    })
    .sort((left, right) => reach(root, right) - reach(root, left) || 0);
  return best!;
}
