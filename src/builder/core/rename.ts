/** Gives a field another key, and follows that in everything that names it. */
import { withKeyRenamed } from '../../json/members.js';
import { isObject, sameItems, type Value } from '../../json/values.js';
import { applyPatches, Refusal, type Design, type Patch } from './design.js';
import { everyField, fieldAt, type Field, type Part } from './field.js';
import { hasOwnLayout, setHint } from './hints.js';
import { followMove } from './links.js';
import { DEPENDENCIES, followInValues, mentions, nameLists, uses } from './mentions.js';
import { resolve, scopesOf } from './names.js';
import { orderedKeys } from './order.js';
import { rewriteReferences } from './references.js';

/** The subschemas that name the key, and the groups they describe. A shared one draws in others. */
function reachOf({ design, parent, key }: Field): [parts: Map<string, Part>, groups: Field[]] {
  const parts = new Map<string, Part>();
  const groups = new Set([parent!]);
  for (let known = -1; known < parts.size;) {
    known = parts.size;
    for (const group of groups) {
      for (const part of group.parts) if (mentions(part, key)) parts.set(part.id, part);
    }
    for (const field of everyField(design)) if (uses(field, parts)) groups.add(field);
  }
  return [parts, [...groups]];
}

/** Whether a formula would find another field, once these groups have a member `to`. */
function captures(
  design: Design,
  isOwner: (group: Field) => boolean,
  to: string,
  from?: string,
): boolean {
  let isCaptured = false;
  rewriteReferences(design, ({ start, keys }, owner) => {
    const name = `${keys[0]}`;
    const scopes = name === to || name === from ? scopesOf(owner, start) : [];
    const before = scopes.find(({ members }) => members.has(name));
    if (before && (name === to || isOwner(before))) {
      isCaptured ||= before !== scopes.find((scope) => scope.members.has(to) || isOwner(scope));
    }
    return keys;
  });
  return isCaptured;
}

/** `wanted`, with a number if that is what makes it a harmless new key in `group`. */
export function freeKey(group: Field, wanted: string, own?: string): string {
  const isTaken = (key: string): boolean =>
    /^(true|false|null|this)$/.test(key) ||
    group.parts.some((part) => mentions(part, key)) ||
    captures(group.design, (scope) => scope === group, key, own);
  const stem = wanted.replace(/(?<=\D)\d+$/, '');
  let key = wanted;
  for (let number = 2; key !== own && isTaken(key); number++) key = stem + number;
  return key;
}

export function rename(field: Field, to: string): Design {
  const { design, key } = field;
  if (to === key) return design;
  if (!to.trim() || to.startsWith('ui:')) throw new Refusal('badKey', to);
  const [parts, groups] = reachOf(field);
  const isOwner = (group: Field | undefined): boolean => uses(group, parts);
  if (groups.some((group) => group.parts.some((part) => mentions(part, to)))) {
    throw new Refusal('taken', to);
  }
  if (captures(design, isOwner, to, key)) throw new Refusal('captured', to);

  const inKeys = (map: Value): Value => {
    if (!isObject(map) || !Object.hasOwn(map, key)) return map;
    // Hints that were left behind under the new name must not replace the field's own.
    const others = Object.entries(map).filter(([name]) => name !== to);
    return withKeyRenamed(Object.fromEntries(others), key, to);
  };
  const inList = (list: Value): Value =>
    Array.isArray(list) ? list.map((name) => (name === key ? to : name)) : list;
  const inSchema = [...parts.values()].flatMap((part): Patch[] => [
    ...['properties', ...DEPENDENCIES].flatMap((keyword) => [
      { at: [...part.at, keyword], change: inKeys },
      ...followMove(design, [...part.at, keyword, key], [...part.at, keyword, to]),
    ]),
    ...nameLists(part).map((keys) => ({ at: [...part.at, ...keys], change: inList })),
    {
      at: [...part.at, 'discriminator', 'propertyName'],
      change: (name) => (name === key ? to : name),
    },
  ]);
  const uis =
    hasOwnLayout(design) || key.startsWith('ui:') ? [] : groups.flatMap((group) => group.uis);
  const inHints = rewriteReferences(design, (reference, owner) => {
    const way = resolve(owner, reference);
    return reference.keys.map((name, at) => (name === key && isOwner(way[at]?.parent) ? to : name));
  });
  const renamed = applyPatches(design, [
    ...inSchema,
    ...uis.map((at) => ({ at, change: inKeys })),
    ...inHints,
    ...followInValues(design, parts, key, to),
  ]);
  return /^\d+$/.test(to) ? inFormerOrder(renamed, field, to) : renamed;
}

/** An object lists the keys that are numbers first, so only a hint can keep one in its place. */
function inFormerOrder(design: Design, { parent, key }: Field, to: string): Design {
  const group = fieldAt(design, parent!.path);
  const order = orderedKeys(parent!).map((each) => (each === key ? to : each));
  return !group || sameItems(orderedKeys(group), order) ? design : setHint(group, 'order', order);
}
