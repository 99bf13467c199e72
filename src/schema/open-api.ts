import { isObject, type Json } from '../json/values.js';
import { flatten, type SchemaNode } from './node.js';

/** The last key of a pointer or path: the name that a definition goes by. */
export function definitionName(reference: string): string {
  return /([^/]*?)(\.json)?#?$/.exec(reference)![1]!;
}

/** Gives each referenced branch the tag that `discriminator` implies, unless it has its own. */
function tagBranches(branches: SchemaNode[], key: string, mapping: unknown): void {
  for (const branch of branches) {
    const { $ref } = branch.source;
    if (typeof $ref !== 'string') continue;
    const declared = flatten(branch).flatMap((part) => part.properties?.get(key) ?? []);
    if (declared.flatMap(flatten).some((part) => part.values?.length === 1)) continue;
    const name = definitionName($ref);
    const mapped = Object.entries(isObject(mapping) ? mapping : {})
      .filter(([, target]) => target === $ref || target === name)
      .map(([tag]) => tag);
    const values: Json[] = mapped.length ? mapped : [name];
    const tag = { at: branch.at, source: {}, values, assertions: { enum: values } };
    branch.properties = new Map(branch.properties).set(key, tag);
    (branch.required ??= []).push(key);
  }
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
export function applyOpenApi(nodes: SchemaNode[]): void {
  const unions = nodes.map((node) => node.unions);
  // Comes first, because tagging calls `flatten`, which remembers each node's `allOf`.
  for (const node of nodes) if (node.source.nullable === true && !node.types) allowNull(node);
  nodes.forEach(({ source: { discriminator } }, index) => {
    if (!isObject(discriminator) || typeof discriminator.propertyName !== 'string') return;
    for (const { branches } of unions[index] ?? []) {
      tagBranches(branches, discriminator.propertyName, discriminator.mapping);
    }
  });
}
