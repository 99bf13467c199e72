import { failedAssertions, type Issue } from './assert.js';
import { changedKeys } from '../json/changed-keys.js';
import { childOf, isContainer, type Json, type JsonObject, type Key } from '../json/values.js';
import { memo } from '../json/memo.js';
import { wideMembers } from '../json/wide.js';
import { fingerprint } from './equality.js';
import { append } from './multimap.js';
import { flatten, memberNodes, type SchemaNode, type Union } from './node.js';
import { tally } from './tally.js';

type Container = JsonObject | Json[];

/** Up to this many branches or rows, trying each is as quick as anything cleverer. */
const FEW = 32;

/** Values are immutable, so a verdict on an object holds until an edit replaces the object. */
const verdictsOf = memo<Container, WeakMap<SchemaNode, boolean>>(() => new WeakMap());

/** Whether `value`, with everything in it, is valid for `node`. */
export function matches(node: SchemaNode, value: Json): boolean {
  if (!isContainer(value)) return judge(node, value);
  const verdicts = verdictsOf(value);
  let verdict = verdicts.get(node);
  if (verdict === undefined) verdicts.set(node, (verdict = judge(node, value)));
  return verdict;
}

/** The branches that allow only constants, by the fingerprint of each. The others are under `''`. */
const branchesByConstant = memo(({ branches }: Union): Map<string, SchemaNode[]> => {
  const index = new Map<string, SchemaNode[]>();
  for (const branch of branches) {
    const pinned = flatten(branch).find(
      ({ assertions = {} }) => 'const' in assertions || assertions.enum,
    );
    const { const: only, enum: allowed = [only] } = pinned?.assertions ?? {};
    const keys = pinned ? (allowed as Json[]).map(fingerprint) : [''];
    for (const key of new Set(keys)) append(index, key, branch);
  }
  return index;
});

function candidates(union: Union, value: Json): SchemaNode[] {
  if (union.branches.length <= FEW) return union.branches;
  const index = branchesByConstant(union);
  // The fingerprint of a large value costs too much where there is nothing to look up.
  if (index.size <= FEW) return union.branches;
  return [fingerprint(value), ''].flatMap((key) => index.get(key) ?? []);
}

export function matchingBranches(union: Union, value: Json): SchemaNode[] {
  return candidates(union, value).filter((branch) => matches(branch, value));
}

export function unionHolds(union: Union, value: Json): boolean {
  if (union.keyword === 'oneOf') return matchingBranches(union, value).length === 1;
  return candidates(union, value).some((branch) => matches(branch, value));
}

/** The `then`, `else` and dependent schemas that `value` switches on. */
export function consequences(node: SchemaNode, value: Json): SchemaNode[] {
  const outcome = node.if && (matches(node.if, value) ? node.then : node.else);
  const active = outcome ? [outcome] : [];
  for (const [key, dependent] of node.dependents ?? []) {
    if (!Array.isArray(value) && childOf(value, key) !== undefined) active.push(dependent);
  }
  return active;
}

const rowsByVerdict = memo((node: SchemaNode) => tally((row) => matches(node, row)));

/** What is wrong with `value` as a whole, as opposed to one of its members. */
export function ownIssues(node: SchemaNode, value: Json): Issue[] {
  const issues = failedAssertions(node, value);
  if (node.not && matches(node.not, value)) {
    issues.push({ keyword: 'not', params: { properties: node.not.required } });
  }
  if (node.contains && Array.isArray(value)) {
    const count = rowsByVerdict(node.contains)(value).get(true) ?? 0;
    const { minContains = 1, maxContains = Infinity } = node;
    if (count < minContains) issues.push({ keyword: 'contains', params: { limit: minContains } });
    if (count > maxContains)
      issues.push({ keyword: 'maxContains', params: { limit: maxContains } });
  }
  return issues;
}

const alwaysListed = memo(
  (node: SchemaNode): Set<Key> =>
    new Set(flatten(node).flatMap((part) => [...(part.properties?.keys() ?? [])])),
);

/**
 * Whether any subschema of `node` speaks for this member, in the sense of `unevaluated*`.
 * A subschema that must hold counts even while it fails. The verdict is the same, and a field
 * is not called forbidden just because its neighbour is half typed. With `strict`, a failing
 * branch does not count.
 */
export function evaluates(node: SchemaNode, value: Container, key: Key, strict = false): boolean {
  if (memberNodes(node, key).length || (node.allOf && alwaysListed(node).has(key))) return true;
  const isIndex = typeof key === 'number';
  if (isIndex && node.contains && matches(node.contains, childOf(value, key)!)) return true;
  const applied = [...(node.allOf ?? []), ...consequences(node, value)];
  if (node.if && matches(node.if, value)) applied.push(node.if);
  for (const { branches } of node.unions ?? []) {
    const matching = branches.filter((branch) => matches(branch, value));
    applied.push(...(matching.length || strict ? matching : branches));
  }
  return applied.some((next) => restOf(next, key) ?? evaluates(next, value, key, strict));
}

function restOf(node: SchemaNode, key: Key): SchemaNode | undefined {
  return typeof key === 'number' ? node.unevaluatedItems : node.unevaluatedProperties;
}

/** Like `memberNodes`, with `unevaluated*`, which depends on the rest of the value. */
export function nodesForMember(node: SchemaNode, value: Container, key: Key): SchemaNode[] {
  const rest = restOf(node, key);
  return rest && !evaluates(node, value, key) ? [rest] : memberNodes(node, key);
}

function memberHolds(node: SchemaNode, value: Container, key: Key): boolean {
  const member = childOf(value, key);
  return (
    member === undefined ||
    ((!node.propertyNames || typeof key === 'number' || matches(node.propertyNames, key)) &&
      nodesForMember(node, value, key).every((each) => matches(each, member)))
  );
}

/** The last long list or wide object that a node has judged, and which of its members failed. */
const lastJudged = new WeakMap<SchemaNode, [Container, Set<Key>]>();

/** Judges only the members in which `value` differs from the last one. */
function changedMembersHold(node: SchemaNode, value: Container): boolean {
  const isList = Array.isArray(value);
  const last = lastJudged.get(node);
  const [before, failed] =
    last && Array.isArray(last[0]) === isList ? last : [isList ? [] : {}, new Set<Key>()];
  // Under a recursive schema, the members come back here with values of their own.
  lastJudged.delete(node);
  for (const key of changedKeys(before, value)) {
    failed[memberHolds(node, value, key) ? 'delete' : 'add'](key);
  }
  lastJudged.set(node, [value, failed]);
  return !failed.size;
}

function membersMatch(node: SchemaNode, value: Container): boolean {
  if (Array.isArray(value)) {
    if (!(node.items ?? node.prefixItems ?? node.unevaluatedItems)) return true;
    if (value.length > FEW && !node.unevaluatedItems) return changedMembersHold(node, value);
    return value.every((_item, index) => memberHolds(node, value, index));
  }
  if (node.required?.some((key) => !Object.hasOwn(value, key))) return false;
  const rest = node.unevaluatedProperties;
  if (node.propertyNames ?? node.patternProperties ?? node.additionalProperties ?? rest) {
    if (!rest && wideMembers(value)) return changedMembersHold(node, value);
    return Object.keys(value).every((key) => memberHolds(node, value, key));
  }
  for (const [key, property] of node.properties ?? []) {
    if (Object.hasOwn(value, key) && !matches(property, value[key]!)) return false;
  }
  return true;
}

function judge(node: SchemaNode, value: Json): boolean {
  return (
    !node.never &&
    !ownIssues(node, value).length &&
    (!isContainer(value) || membersMatch(node, value)) &&
    !node.allOf?.some((part) => !matches(part, value)) &&
    (!node.conditional ||
      (consequences(node, value).every((part) => matches(part, value)) &&
        !node.unions?.some((union) => !unionHolds(union, value))))
  );
}
