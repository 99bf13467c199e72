import {
  childOf,
  equal,
  isObject,
  typeOf,
  unique,
  type Json,
  type JsonType,
  type Value,
} from '../json/values.js';
import { indexIn, isAmong } from './equality.js';
import type { Facts } from './facts.js';
import { matches } from './match.js';
import { memo } from '../json/memo.js';
import { append } from './multimap.js';
import { alongside, displayNode, flatten, type SchemaNode, type Union } from './node.js';
import {
  allowsType,
  impliedType,
  isIntOrString,
  isNull,
  staticOutline,
  tagsOf,
} from './outline.js';

/** What a union is, whatever schema it stands in. */
interface Reading {
  /** The branches other than `false` and `null`. */
  real: SchemaNode[];
  /** Stands in for the branches when one plain control can hold any of them. */
  merged?: SchemaNode;
  /** The keys whose constants tell the branches apart. */
  tags: string[];
  /** Whether `null` is a branch, or all that stands beside the one real branch. */
  namesNull: boolean;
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

/** A constant of a union, with the branch that stands for it alone, if there is one. */
export interface Constant {
  value: Json;
  /** The place in the union of the branch that holds it. */
  index: number;
  branch?: SchemaNode;
}

function constantsIn(branch: SchemaNode, index: number): Constant[] {
  const parts = flatten(branch);
  if (parts.some((part) => part.never)) return [];
  const nested = parts.flatMap((part) => part.unions ?? [])[0];
  if (nested && !parts.some((part) => part.values)) {
    return nested.branches.flatMap((inner) => constantsIn(inner, index));
  }
  const outline = staticOutline(branch);
  const values = outline.values ?? (isNull(outline) ? [null] : []);
  return values.map((value) => ({
    value,
    index,
    branch: values[1] === undefined ? branch : undefined,
  }));
}

const constantsOf = memo(({ branches }: Union): [Constant[], Json[]] => {
  const constants = branches.flatMap(constantsIn);
  return [constants, constants.map(({ value }) => value)];
});

export function constantFor(union: Union, value: Json): Constant | undefined {
  const [constants, values] = constantsOf(union);
  return constants[indexIn(values, value)];
}

/** Suggests the constants of a union whose other branches take any value. */
export const suggestionsOf = memo((union: Union): SchemaNode | undefined => {
  const examples = constantsOf(union)[1].filter((value) => value !== null);
  return examples.length ? displayNode({ source: { examples } }) : undefined;
});

function merge(union: Union, all: SchemaNode[], real: SchemaNode[]): SchemaNode | undefined {
  const constant = (branch: SchemaNode): unknown => staticOutline(branch).values;
  if (real.every(constant) && (real.length !== 1 || all.length === 1)) {
    return displayNode({ values: constantsOf(union)[1] });
  }
  const types = unique(all.flatMap(typesOf));
  if (types.includes('number')) types.splice(types.indexOf('integer') >>> 0, 1);
  const [type, ...others] = types.filter((each) => each !== 'null');
  const isOneBox = others.length
    ? isIntOrString(types)
    : /string|number|integer|boolean/.test(type!);
  if (real.length < 2 || !isOneBox) return undefined;
  if (!real.every((branch) => staticOutline(branch).types ?? constant(branch))) return undefined;
  return displayNode({ ...suggestionsOf(union), types });
}

/** The keys that the branches pin, but not all to the same constants. */
function tellingKeys(branches: SchemaNode[]): string[] {
  const pins = new Map<string, Json[][]>();
  for (const branch of branches) tagsOf(branch).forEach((values, key) => append(pins, key, values));
  return [...pins]
    .filter(([, all]) => all.length < branches.length || all.some((each) => !equal(each, all[0])))
    .map(([key]) => key);
}

export const readUnion = memo((union: Union): Reading => {
  const all = union.branches.filter((branch) => !flatten(branch).some((part) => part.never));
  const real = all.filter((branch) => !isNull(staticOutline(branch)));
  const namesNull = real.length === 1 || real.length < all.length;
  return { real, namesNull, tags: tellingKeys(real), merged: merge(union, all, real) };
});

/** Whether the branches only restrict a value whose fields and type `base` already gives. */
export function onlyConstrains(union: Union, base: Facts): boolean {
  const { real, tags } = readUnion(union);
  const isListed = (key: string): boolean => base.properties.has(key);
  const addsMembers = (node: SchemaNode): unknown =>
    node.patternProperties ??
    (node.additionalProperties?.never ? undefined : node.additionalProperties) ??
    (base.hasRows ? undefined : (node.items ?? node.prefixItems));
  const named = real.some((branch) => staticOutline(branch).types ?? staticOutline(branch).values);
  const isOneBox = !!base.types && (base.types.length === 1 || isIntOrString(base.types));
  return (
    !tags.length &&
    (isOneBox || !named || unique(real.flatMap(typesOf)).length < 2) &&
    real.every((branch) => [...keysOf(branch)].every(isListed) && !reach(branch).some(addsMembers))
  );
}

/** How many of a branch's tags `value` agrees with, or -1 if it contradicts one. */
export function tagScore(branch: SchemaNode, tags: readonly string[], value: Value): number {
  let score = 0;
  for (const [key, allowed] of tagsOf(branch)) {
    const given = childOf(value, key);
    if (given === undefined || !isAmong(tags, key)) continue;
    if (!isAmong(allowed, given)) return -1;
    score++;
  }
  return score;
}

/** A number that is higher the more `value` looks like it was written for `branch`. */
function likeness(union: Union, branch: SchemaNode, value: Json): number {
  const types = typesOf(branch);
  if (types.length && !allowsType(types, value)) return -Infinity;
  if (!isObject(value)) return 0;
  let known = 0;
  for (const key of keysOf(branch)) if (Object.hasOwn(value, key)) known++;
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
