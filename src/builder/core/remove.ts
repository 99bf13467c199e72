/** Removes a field, and says beforehand what that does to others. */
import { childOf, isObject, type Value } from '../../json/values.js';
import {
  applyPatches,
  isWithin,
  read,
  withKey,
  write,
  type Address,
  type Design,
  type Patch,
} from './design.js';
import { everyField, type Field, type Part } from './field.js';
import { hasOwnLayout, withoutName } from './hints.js';
import { followMove, linksIn, resourceOf } from './links.js';
import { declares, DEPENDENCIES, followInValues, nameLists, ties, uses } from './mentions.js';
import { resolve } from './names.js';
import { rewriteReferences } from './references.js';

/** A field that a removal affects: by one of its hints, a rule of the schema, or a definition. */
export interface Dependent {
  field: Field;
  by: 'byCompute' | 'byHint' | 'byRule' | 'byLink' | 'bySharing';
}

interface Removal {
  patches: Patch[];
  /** The subschemas that go. */
  removed: Address[];
  dependents: Dependent[];
}

/** A `required` that tells branches apart, or is a test, would turn true without its name. */
function losesName(part: Part, key: string): boolean {
  const isAlternative = /^(any|one)Of$/.test(part.at.at(-2) ?? '') && part.role !== 'always';
  return part.role !== 'test' && (!isAlternative || declares(part, key));
}

function plan(field: Field): Removal {
  const { design, key } = field;
  const holds = (part: Part): boolean => part.role !== 'test' && declares(part, key);
  const holders = new Map(field.parent!.parts.filter(holds).map((part) => [part.id, part]));
  const groups = [
    ...new Set([field.parent!, ...everyField(design).filter((each) => uses(each, holders))]),
  ];
  const parts = groups.flatMap((group) => group.parts);
  const isGone = (other: Field): boolean => other.key === key && uses(other.parent, holders);
  const removed = [
    ...[...holders.values()].map(({ at }) => [...at, 'properties', key]),
    ...parts.flatMap(({ at, node }) =>
      DEPENDENCIES.filter((keyword) => childOf(node[keyword], key)).map((keyword) => [
        ...at,
        keyword,
        key,
      ]),
    ),
  ];

  const dependents: Dependent[] = [];
  const depend = (other: Field, by: Dependent['by']): void => {
    const isKnown = dependents.some((each) => each.field.path === other.path && each.by === by);
    if (!isKnown && !other.trail.some(isGone)) dependents.push({ field: other, by });
  };
  const inHints = rewriteReferences(design, (reference, owner, hint) => {
    if (!resolve(owner, reference).some(isGone)) return reference.keys;
    if (!/^(layout|order)$/.test(hint)) depend(owner, hint === 'compute' ? 'byCompute' : 'byHint');
    return undefined;
  });
  for (const group of groups) {
    if (group.path !== field.parent!.path) depend(group, 'bySharing');
    for (const other of tiedTo(group, key)) depend(other, 'byRule');
  }
  const isKept = (at: Address): boolean => !removed.some((gone) => isWithin(at, gone));
  for (const other of everyField(design)) {
    if (isKept(other.home) && other.parts.some(({ at, isLinked }) => isLinked && !isKept(at))) {
      depend(other, 'byLink');
    }
  }

  const withoutKey = (map: Value): Value => (isObject(map) ? withKey(map, key, undefined) : map);
  const inRules = parts.flatMap((part): Patch[] => [
    ...nameLists(part)
      .filter(([keyword]) => keyword !== 'propertyNames' && losesName(part, key))
      .map((keys) => ({
        at: [...part.at, ...keys],
        change: (list: Value) => withoutName(list, key),
      })),
    ...DEPENDENCIES.map((keyword) => ({ at: [...part.at, keyword], change: withoutKey })),
  ]);
  const uis =
    hasOwnLayout(design) || key.startsWith('ui:') ? [] : groups.flatMap((group) => group.uis);
  const patches = [
    ...inHints,
    ...inRules,
    ...followInValues(design, holders, key),
    ...[...holders.values()].map(({ at }) => ({ at: [...at, 'properties'], change: withoutKey })),
    ...uis.map((at) => ({ at: [...at, key], change: () => undefined })),
  ];
  return { patches, removed, dependents };
}

/** The members that a rule of the schema ties to `key`, or else the group that has the rule. */
function tiedTo(group: Field, key: string): Field[] {
  return group.parts
    .filter((part) => ties(part, key))
    .flatMap(({ at, node, role }) => {
      const conditional = at.includes('if')
        ? read(group.design, at.slice(0, at.lastIndexOf('if')))
        : {};
      const effects = [
        ...['then', 'else'].map((keyword) => childOf(conditional, keyword)),
        ...DEPENDENCIES.map((keyword) => childOf(node[keyword], key)),
      ];
      const names = effects.flatMap((effect) => [
        Array.isArray(effect) ? effect : (childOf(effect, 'required') ?? []),
        Object.keys(childOf(effect, 'properties') ?? {}),
      ]);
      const others = names.flat().flatMap((name) => group.members.get(name as string) ?? []);
      // Being declared in a branch ties a field to nothing.
      return others.length || (role === 'branch' && childOf(node.properties, key))
        ? others
        : [group];
    });
}

export function dependentsOf(field: Field): Dependent[] {
  return plan(field).dependents;
}

/** Keeps a copy among the definitions, if a `$ref` from elsewhere leads into what is at `at`. */
function rescue(design: Design, at: Address): Design {
  const isNeeded = linksIn(design, []).some(
    (link) => link.target && isWithin(link.target, at) && !isWithin(link.at, at),
  );
  if (!isNeeded) return design;
  const document = resourceOf(design, at.slice(0, -1));
  const isRecent = /\/draft\/20/.test(`${childOf(design.schema, '$schema') as string}`);
  const keyword = isRecent || read(design, [...document, '$defs']) ? '$defs' : 'definitions';
  let to = [...document, keyword, at.at(-1)!];
  while (read(design, to) !== undefined) to = to.with(-1, `${to.at(-1)}_`);
  const followed = applyPatches(design, followMove(design, at, to));
  return write(followed, to, read(followed, at));
}

export function remove(field: Field): Design {
  const { patches, removed } = plan(field);
  return applyPatches(removed.reduce(rescue, field.design), patches);
}
