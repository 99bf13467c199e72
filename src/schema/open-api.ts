import { display, isObject, type Json } from '../json/values.js';
import { fingerprint } from './equality.js';
import { append } from './multimap.js';
import { flatten, type SchemaNode } from './node.js';
import { outlineOf, staticOutline, type Outline } from './outline.js';

/** Returns the place that a reference in `node` leads to. */
type TargetOf = (reference: string, node: SchemaNode) => string | undefined;

/** The last key of a pointer or path: the name that a definition goes by. */
export function definitionName(reference: string): string {
  return /([^/]*?)(\.json|\.ya?ml)?#?$/.exec(reference)![1]!;
}

/** The tags that a `mapping` gives to a branch: by a reference to it, or by its name. */
function mappedTags(branch: SchemaNode, tagsByTarget: Map<string, string[]>): string[] {
  const name = branch.source.$ref && definitionName(String(branch.source.$ref));
  const own = [branch.at, name as string].flatMap((target) => tagsByTarget.get(target) ?? []);
  // What a definition extends is not the definition, but what it merely wraps is.
  const wrapped = branch.allOf?.length === 1 && !branch.properties && branch.allOf[0];
  return own.length || !wrapped ? own : mappedTags(wrapped, tagsByTarget);
}

/** A union of constants allows what an `enum` of them would. */
function withBranches(node: SchemaNode): Partial<Outline> {
  return node.unions ? staticOutline(node) : node;
}

/** Gives each branch the tags that `discriminator` implies, unless it has tags of its own. */
function tagBranches(
  branches: SchemaNode[],
  key: string,
  tagsByTarget: Map<string, string[]>,
): void {
  const declared = branches.map((branch) =>
    flatten(branch)
      .flatMap((part) => part.properties?.get(key) ?? [])
      .flatMap(flatten),
  );
  const allowed = declared.map((nodes) => outlineOf(nodes.map(withBranches)).values);
  const holders = new Map<string, number[]>();
  allowed.forEach((values, index) => values && append(holders, fingerprint(values), index));
  branches.forEach((branch, index) => {
    const own = allowed[index];
    // An enum that several branches have is their parent's, and does not tell them apart.
    const isInherited = own && own.length > 1 && holders.get(fingerprint(own))!.length > 1;
    if (own && !isInherited) return;
    const { $ref } = branch.source;
    let values: Json[] = mappedTags(branch, tagsByTarget);
    const isNamed = typeof $ref === 'string' && !declared[index]!.some((node) => node.pattern);
    if (!values.length && isNamed) values = [definitionName($ref)];
    if (own) {
      const wanted = new Set(values.map((value) => display(value).toLowerCase()));
      values = own.filter((value) => wanted.has(display(value).toLowerCase()));
    }
    if (!values.length) return;
    const beside = branch.properties?.get(key);
    const tag = {
      at: branch.at,
      source: {},
      values,
      assertions: { enum: values },
      allOf: beside && [beside],
    };
    branch.properties = new Map(branch.properties).set(key, tag);
    (branch.required ??= []).push(key);
  });
}

/** `nullable` without a `type` means "null, or all the rest", as generators use it around a `$ref`. */
function allowNull(node: SchemaNode): void {
  const { at, allOf, unions } = node;
  if (!allOf && !unions) return;
  const rest = { at, source: {}, allOf, unions, conditional: !!unions };
  const nothing: SchemaNode = { at, source: {}, types: ['null'], assertions: { type: 'null' } };
  node.allOf = undefined;
  node.unions = [{ id: `${at}/nullable`, keyword: 'anyOf', branches: [rest, nothing] }];
  node.conditional = true;
}

/**
 * A parent may list its subtypes as branches while each of them includes the parent. That would be
 * a loop, so the subtypes include the parent without its branches.
 */
export function untangleInheritance(parent: SchemaNode): void {
  if (!parent.source.discriminator || !parent.unions) return;
  const base = { ...parent, unions: undefined };
  const heirs = new Set(parent.unions.flatMap((union) => union.branches));
  for (const heir of heirs) {
    heir.allOf = heir.allOf?.map((part) => (part === parent ? base : part));
    for (const part of heir.allOf ?? []) if (part !== base) heirs.add(part);
  }
}

/** Rewrites OpenAPI's `nullable` and `discriminator` as plain JSON Schema. */
export function applyOpenApi(nodes: SchemaNode[], targetOf: TargetOf): void {
  const unions = nodes.map((node) => node.unions);
  // Comes first, because tagging calls `flatten`, which remembers each node's `allOf`.
  for (const node of nodes) if (node.source.nullable === true && !node.types) allowNull(node);
  nodes.forEach((node, index) => {
    const { discriminator } = node.source;
    if (!isObject(discriminator) || typeof discriminator.propertyName !== 'string') return;
    const tagsByTarget = new Map<string, string[]>();
    const mapping = isObject(discriminator.mapping) ? discriminator.mapping : {};
    for (const [tag, target] of Object.entries(mapping)) {
      append(tagsByTarget, targetOf(String(target), node) ?? String(target), tag);
    }
    for (const { branches } of unions[index] ?? []) {
      tagBranches(branches, discriminator.propertyName, tagsByTarget);
    }
  });
}
