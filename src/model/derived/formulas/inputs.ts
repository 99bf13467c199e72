/** Reads what a formula refers to from the document, as seen from one field. */
import type { Formula } from '../../../formulas/parse.js';
import { descend, type Operand } from '../../../formulas/values.js';
import { memo } from '../../../json/memo.js';
import { toKeys } from '../../../json/pointer.js';
import { childOf, equal, type Key, type Value } from '../../../json/values.js';
import type { Field } from '../../tree/field.js';
import type { Watch } from '../dependencies.js';
import { ownerOf } from './names.js';

/** The keys of a path in `ui:clearOn`. It looks outward by itself, so leading dots say nothing. */
export function pathKeys(path: string): string[] {
  return toKeys(path.replace(/^(\.\.?\/)+/, ''));
}

function readBelow(owner: Field | undefined, keys: Key[], watch: Watch): Operand {
  if (!owner) return undefined;
  // A name through a list reads every row, so the list as a whole is what is watched.
  let depth = 0;
  for (let value: Value = owner.value; depth < keys.length; depth++) {
    const mayBeList = value == null || Array.isArray(value);
    if (mayBeList && typeof keys[depth] === 'string') break;
    value = childOf(value, keys[depth]!);
  }
  const watched = watch.read([...owner.keys, ...keys.slice(0, depth)]);
  return keys.slice(depth).reduce<Operand>(descend, watched);
}

export function inputsOf(
  formula: Formula,
  field: Field,
  watch: Watch,
  ownFirst?: boolean,
): Operand[] {
  return formula.references.map((steps) => {
    const keys = steps.map(({ key }) => key);
    return readBelow(ownerOf(field, String(keys[0]), ownFirst), keys, watch);
  });
}

export function inputAt(path: string, field: Field, watch: Watch): Operand {
  const keys = pathKeys(path);
  if (path.startsWith('/') || !keys.length) return watch.read(keys);
  const owner = ownerOf(field, keys[0]!);
  return owner && watch.read([...owner.keys, ...keys]);
}

const sameLists = (left: Operand[], right: Operand[]): boolean =>
  left.length === right.length && left.every((item, at) => sameInputs(item, right[at]));

/** Every row may have read the same two versions of a column. */
const comparerOf = memo((left: Operand[]) => memo((right: Operand[]) => sameLists(left, right)));
const LONG = 32;

/** Like `equal`, and quick for the long lists of plain values that a total reads. */
export function sameInputs(left: Operand, right: Operand): boolean {
  if (left === right) return true;
  if (!Array.isArray(left) || !Array.isArray(right)) return equal(left, right);
  return left.length > LONG ? comparerOf(left)(right) : sameLists(left, right);
}
