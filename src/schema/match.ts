import { failedAssertions, type Issue } from './assert.js';
import { childOf, isContainer, type Json, type JsonObject, type Key } from '../json/values.js';
import { memo } from '../json/memo.js';
import { memberNodes, type SchemaNode, type Union } from './node.js';

type Container = JsonObject | Json[];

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

export function unionHolds({ keyword, branches }: Union, value: Json): boolean {
  if (keyword !== 'oneOf') return branches.some((branch) => matches(branch, value));
  return branches.filter((branch) => matches(branch, value)).length === 1;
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

/** What is wrong with `value` as a whole, as opposed to one of its members. */
export function ownIssues(node: SchemaNode, value: Json): Issue[] {
  const issues = failedAssertions(node, value);
  if (node.not && matches(node.not, value)) {
    issues.push({ keyword: 'not', params: { properties: node.not.required } });
  }
  if (node.contains && Array.isArray(value)) {
    const count = value.filter((item) => matches(node.contains!, item)).length;
    const { minContains = 1, maxContains = Infinity } = node.source as Record<string, number>;
    if (count < minContains) issues.push({ keyword: 'contains', params: { limit: minContains } });
    if (count > maxContains)
      issues.push({ keyword: 'maxContains', params: { limit: maxContains } });
  }
  return issues;
}

/**
 * Whether any subschema of `node` speaks for this member, in the sense of `unevaluated*`.
 * A subschema that must hold counts even while it fails. The verdict is the same, and a field
 * is not called forbidden just because its neighbour is half typed. With `strict`, a failing
 * branch does not count.
 */
export function evaluates(node: SchemaNode, value: Container, key: Key, strict = false): boolean {
  if (memberNodes(node, key).length) return true;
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

function membersMatch(node: SchemaNode, value: Container): boolean {
  const holds = (key: Key): boolean =>
    nodesForMember(node, value, key).every((member) => matches(member, childOf(value, key)!));
  if (Array.isArray(value)) return value.every((_item, index) => holds(index));
  if (node.required?.some((key) => !Object.hasOwn(value, key))) return false;
  const { propertyNames, properties } = node;
  const judgesAll =
    propertyNames ?? node.patternProperties ?? node.additionalProperties ?? restOf(node, '');
  if (!judgesAll) {
    for (const [key, property] of properties ?? []) {
      if (Object.hasOwn(value, key) && !matches(property, value[key]!)) return false;
    }
    return true;
  }
  return Object.keys(value).every(
    (key) => (!propertyNames || matches(propertyNames, key)) && holds(key),
  );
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
