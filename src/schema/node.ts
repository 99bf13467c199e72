import { memo } from '../json/memo.js';
import type { Json, JsonType, Loose } from '../json/values.js';
import type { Pattern } from './patterns/pattern.js';

/** A `oneOf`, an `anyOf`, or a list of types. */
export interface Union {
  /** Stable across a change of schema, so that a pick survives it. */
  id: string;
  keyword: 'oneOf' | 'anyOf' | 'type';
  branches: SchemaNode[];
}

/**
 * One subschema, in the same terms for every draft. References are direct links, so nodes form a
 * graph with cycles.
 */
export interface SchemaNode {
  /** The URL and pointer of the subschema. */
  at: string;
  /** The subschema as written, for its annotations. */
  source: Loose;
  /** The keywords that judge a value without any subschema. */
  assertions?: Loose;
  pattern?: Pattern;
  multipleOf?: number;
  /** Has keywords that are not JSON Schema's, among which there may be hints. */
  isAnnotated?: boolean;
  /** On the root alone: every node of the graph that has a `ui:` keyword. */
  hinted?: SchemaNode[];
  /** The schema `false`. */
  never?: boolean;
  /** Shapes the form, but raises no errors. */
  quiet?: boolean;
  /** Has subschemas whose use depends on the value. */
  conditional?: boolean;

  types?: JsonType[];
  /** From `enum` and `const`. */
  values?: Json[];
  required?: string[];
  uniqueItems?: boolean;

  /** The target of `$ref`, which is in `allOf` too. */
  ref?: SchemaNode;
  allOf?: SchemaNode[];
  unions?: Union[];
  not?: SchemaNode;
  if?: SchemaNode;
  then?: SchemaNode;
  else?: SchemaNode;
  dependents?: [key: string, node: SchemaNode][];

  properties?: Map<string, SchemaNode>;
  patternProperties?: [pattern: Pattern, node: SchemaNode][];
  additionalProperties?: SchemaNode;
  unevaluatedProperties?: SchemaNode;
  propertyNames?: SchemaNode;

  prefixItems?: SchemaNode[];
  items?: SchemaNode;
  unevaluatedItems?: SchemaNode;
  contains?: SchemaNode;
  minContains?: number;
  maxContains?: number;
}

const quietTwin = memo((node: SchemaNode): SchemaNode => ({ ...node, quiet: true }));

export function quietIf(quiet: boolean | undefined, node: SchemaNode): SchemaNode {
  return quiet && !node.quiet ? quietTwin(node) : node;
}

/** A node that only tells the form what to show. */
export function displayNode(parts: Partial<SchemaNode>): SchemaNode {
  return { at: '', source: {}, quiet: true, ...parts };
}

/** The node and all that it always brings along, through `$ref` and `allOf`. */
export const flatten: (node: SchemaNode) => SchemaNode[] = memo((node) => [
  ...new Set([node, ...(node.allOf ?? []).flatMap(flatten)]),
]);

/** The subschemas that may apply to the same value as `node`, without `if` and `not`. */
export function alongside(node: SchemaNode): SchemaNode[] {
  return [
    node.allOf,
    node.unions?.flatMap((union) => union.branches),
    node.then,
    node.else,
    node.dependents?.map(([, dependent]) => dependent),
  ].flatMap((nodes) => nodes ?? []);
}

/** Stands for the subschema of a key that is past the limits of its pattern. */
const UNCHECKED_KEY: SchemaNode = { at: '', source: {}, assertions: { keyLimit: true } };

/** The subschemas that `node` itself gives to one key or index. */
export function memberNodes(node: SchemaNode, key: string | number): SchemaNode[] {
  if (typeof key === 'number') {
    const item = node.prefixItems?.[key] ?? node.items;
    return item ? [item] : [];
  }
  const listed = node.properties?.get(key);
  const found = listed ? [listed] : [];
  node.patternProperties?.forEach(([pattern, member]) => {
    const verdict = pattern.verdictOn(key);
    if (verdict !== false) found.push(verdict ? member : UNCHECKED_KEY);
  });
  return found.length || !node.additionalProperties ? found : [node.additionalProperties];
}
