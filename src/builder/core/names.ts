/** What a name in a hint stands for, and how to write the name of a field. */
import { toKeys } from '../../json/pointer.js';
import type { Key } from '../../json/values.js';
import type { Field } from './field.js';

/**
 * Where a reference starts: a `name` is looked up as in a formula, and `ownName` as in a summary.
 * The others start at the field that has the hint, at the nearest row, at the root, or a number of
 * levels above the field.
 */
export type Start = 'name' | 'ownName' | 'self' | 'row' | 'root' | number;

export interface Reference {
  start: Start;
  keys: Key[];
}

/** Returns the keys to write instead, or `undefined` to drop what the reference is part of. */
export type Rewrite = (reference: Reference) => Key[] | undefined;

/** The `path` of a condition. */
export function readPath(path: string): Reference {
  const ups = /^(\.\.\/)*/.exec(path)![0];
  const start = ups.length / 3 || (path.startsWith('/') ? 'root' : 'row');
  return { start, keys: toKeys(path.slice(ups.length)) };
}

/** The groups in which a reference is looked for, in order. */
export function scopesOf(field: Field, start: Start): Field[] {
  const { trail } = field;
  if (typeof start === 'number') return [trail.at(-1 - start) ?? trail[0]!];
  if (start === 'self') return [field];
  if (start === 'root') return [trail[0]!];
  if (start === 'row') return [trail.findLast(({ relation }) => relation === 'row') ?? trail[0]!];
  const [own, parent, ...outer] = trail.toReversed() as [Field, ...Field[]];
  return start === 'name' && parent ? [parent, own, ...outer] : trail.toReversed();
}

function descend(field: Field, key: Key): Field | undefined {
  const member = field.members.get(`${key}`);
  if (member || !field.row) return member;
  return /^(\d+|\*)$/.test(`${key}`) ? field.row : field.row.members.get(`${key}`);
}

/** The field that each key leads to, for as long as there is one. */
export function resolve(field: Field, { start, keys }: Reference): Field[] {
  const scopes = scopesOf(field, start);
  let at = scopes.length > 1 ? scopes.find(({ members }) => members.has(`${keys[0]}`)) : scopes[0];
  return keys.flatMap((key) => (at &&= descend(at, key)) ?? []);
}

/** The keys that lead from `field` to `target`, unless a nearer field of the same name is in the way. */
export function keysTo(field: Field, target: Field, start: Start = 'name'): string[] | undefined {
  const { trail } = target;
  for (const scope of scopesOf(field, start)) {
    if (!trail.includes(scope)) continue;
    const way = trail.slice(trail.indexOf(scope) + 1);
    const keys = way.filter(({ relation }) => relation !== 'row').map(({ key }) => key);
    if (resolve(field, { start, keys }).at(-1) === target) return keys;
  }
  return undefined;
}

const IDENTIFIER = /^(?!(true|false|null|this)$)[\p{L}_$][\p{L}\d_$]*$/u;

/** Keys as a formula writes them. */
export function spell(keys: readonly Key[]): string {
  const text = keys
    .map((key) => (IDENTIFIER.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`))
    .join('');
  return text.startsWith('.') ? text.slice(1) : `this${text}`;
}

/** A key for a label: "Date of birth" gives `dateOfBirth`. Empty if it has no letters. */
export function keyFor(label: string): string {
  const plain = label
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
    .normalize();
  const words = plain.replace(/^[^\p{L}]+/u, '').match(/[\p{L}\p{M}\d]+/gu) ?? [];
  return words
    .slice(0, 5)
    .map((word, index) =>
      word.toLowerCase().replace(/^./u, (initial) => (index ? initial.toUpperCase() : initial)),
    )
    .join('');
}

/** A label for a key: `dateOfBirth` gives "Date of birth". */
export function labelFor(key: string): string {
  const words = key.split(/[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})/u).filter(Boolean);
  const text = words.map((word) => (/^.\p{Ll}/u.test(word) ? word.toLowerCase() : word)).join(' ');
  return text.replace(/^./u, (initial) => initial.toUpperCase()) || JSON.stringify(key);
}
