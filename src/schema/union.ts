import {
  childOf,
  equal,
  hasEqual,
  isObject,
  typeOf,
  unique,
  type Json,
  type JsonType,
  type Value,
} from '../json/values.js';
import { matches } from './match.js';
import { memo } from '../json/memo.js';
import { alongside, displayNode, flatten, type SchemaNode, type Union } from './node.js';
import { allowsType, impliedType, isNull, staticOutline, tagsOf } from './outline.js';

/** What a union is, whatever schema it stands in. */
interface Reading {
  /** The branches other than `false` and `null`. */
  real: SchemaNode[];
  /** Stands in for the branches when one plain control can hold any of them. */
  merged?: SchemaNode;
  /** The keys whose constants tell the branches apart. */
  tags: string[];
}

/** The node and everything that may apply to the same value. */
const reach: (node: SchemaNode) => SchemaNode[] = memo((node) =>
  unique([node, ...alongside(node).flatMap(reach)]),
);

/** Every key that a branch may list. */
export const keysOf = memo(
  (branch: SchemaNode): Set<string> =>
    new Set(reach(branch).flatMap((node) => [...(node.properties?.keys() ?? [])])),
);

/** The types that a branch is for, from its `type`, its constants or its other keywords. */
export const typesOf = memo((branch: SchemaNode): JsonType[] => {
  const { types, values } = staticOutline(branch);
  return unique(types ?? values?.map(typeOf) ?? reach(branch).flatMap((n) => impliedType(n) ?? []));
});

/** The title that a branch gives to each of its constants. */
function titledValues(branch: SchemaNode): [Json, unknown][] {
  const { values = [null] } = staticOutline(branch);
  const parts = flatten(branch);
  const nested = parts.flatMap((part) => part.unions ?? [])[0];
  if (nested && !parts.some((part) => part.values)) return nested.branches.flatMap(titledValues);
  const { title } = parts.find((part) => part.source.title)?.source ?? {};
  return values.map((value) => [value, values.length === 1 ? title : undefined]);
}

function merge(all: SchemaNode[], real: SchemaNode[]): SchemaNode | undefined {
  const constant = (branch: SchemaNode): unknown => staticOutline(branch).values;
  if (real.every(constant) && (real.length !== 1 || all.length === 1)) {
    const titled = all.flatMap(titledValues);
    const values = titled.map(([value]) => value);
    return displayNode({ values, source: { enumNames: titled.map(([, title]) => title) } });
  }
  const types = unique(all.flatMap(typesOf));
  if (types.includes('number')) types.splice(types.indexOf('integer') >>> 0, 1);
  const [type, ...others] = types.filter((each) => each !== 'null');
  if (real.length < 2 || others.length || !/string|number|integer|boolean/.test(type!)) {
    return undefined;
  }
  if (!real.every((branch) => staticOutline(branch).types ?? constant(branch))) return undefined;
  const examples = real.flatMap((branch) => staticOutline(branch).values ?? []);
  return displayNode({ types, source: { examples } });
}

export const readUnion = memo(({ branches }: Union): Reading => {
  const all = branches.filter((branch) => !flatten(branch).some((part) => part.never));
  const real = all.filter((branch) => !isNull(staticOutline(branch)));
  const tagLists = real.map(tagsOf);
  const tags = unique(tagLists.flatMap((each) => [...each.keys()])).filter((key) =>
    tagLists.some((each) => !equal(each.get(key), tagLists[0]!.get(key))),
  );
  return { real, tags, merged: merge(all, real) };
});

/** Whether the branches only restrict a value whose fields and type `base` already gives. */
export function onlyConstrains(union: Union, base: readonly SchemaNode[]): boolean {
  const { real, tags } = readUnion(union);
  const isListed = (key: string): boolean => base.some((node) => node.properties?.has(key));
  const hasRows = base.some((node) => node.items ?? node.prefixItems);
  const addsMembers = (node: SchemaNode): unknown =>
    node.patternProperties ??
    (node.additionalProperties?.never ? undefined : node.additionalProperties) ??
    (hasRows ? undefined : (node.items ?? node.prefixItems));
  const baseTypes = base.find((node) => node.types)?.types;
  const named = real.some((branch) => staticOutline(branch).types ?? staticOutline(branch).values);
  return (
    !tags.length &&
    (baseTypes?.length === 1 || !named || unique(real.flatMap(typesOf)).length < 2) &&
    real.every((branch) => [...keysOf(branch)].every(isListed) && !reach(branch).some(addsMembers))
  );
}

/** How many of a branch's tags `value` agrees with, or -1 if it contradicts one. */
export function tagScore(branch: SchemaNode, tags: readonly string[], value: Value): number {
  let score = 0;
  for (const key of tags) {
    const allowed = tagsOf(branch).get(key);
    const given = childOf(value, key);
    if (!allowed || given === undefined) continue;
    if (!hasEqual(allowed, given)) return -1;
    score++;
  }
  return score;
}

/** A number that is higher the more `value` looks like it was written for `branch`. */
function likeness(union: Union, branch: SchemaNode, value: Json): number {
  const types = typesOf(branch);
  if (types.length && !allowsType(types, value)) return -Infinity;
  if (!isObject(value)) return 0;
  const known = Object.keys(value).filter((key) => keysOf(branch).has(key)).length;
  return tagScore(branch, readUnion(union).tags, value) * 1e6 + known;
}

/**
 * The branch that suits `value` best: a valid one, then by type, tags and known keys.
 * `current` stays on a tie. If the user picked it, it also stays while it is merely unfinished.
 */
export function bestBranch(union: Union, value: Value, current = -1, picked = false): number {
  const { branches } = union;
  const first = branches[current] ? current : branches.indexOf(readUnion(union).real[0]!);
  if (value === undefined) return Math.max(first, 0);
  const valid = branches.map((branch) => union.keyword === 'type' || matches(branch, value));
  const scores = branches.map((branch) => likeness(union, branch, value));
  let best = Math.max(first, 0);
  branches.forEach((_branch, index) => {
    if (valid[index] === valid[best] ? scores[index]! > scores[best]! : valid[index]) best = index;
  });
  return picked && isObject(value) && scores[current]! >= scores[best]! ? current : best;
}

const typeUnions = new Map<string, Union>();

/** A list of types, as a union that the user can pick from. */
export function typeUnion(types: JsonType[]): Union {
  const key = types.join();
  if (!typeUnions.has(key)) {
    const branches = types.map((type) => displayNode({ types: [type] }));
    typeUnions.set(key, { id: 'type', keyword: 'type', branches });
  }
  return typeUnions.get(key)!;
}
