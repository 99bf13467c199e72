import { memo } from '../../json/memo.js';
import type { Loose } from '../../json/values.js';
import { flatten, type SchemaNode } from '../../schema/node.js';

/** The subschemas in the titled `allOf` parts of a node, unless it only wraps one part. */
const sectionSources = memo((node: SchemaNode): Loose[] => {
  const parts = node.allOf!.filter((part) => part !== node.ref).map(flatten);
  const listing = parts.filter((part) => part.some((each) => each.properties));
  if (listing.length < 2 && !node.properties) return [];
  const titled = listing.filter((part) => part.some((each) => each.source.title));
  return titled.flat().map((each) => each.source);
});

/** The nodes whose title and description are a field's. Those of a section are the section's. */
export function ownNodes(nodes: readonly SchemaNode[]): readonly SchemaNode[] {
  if (nodes.length < 2) return nodes;
  const sections = new Set(nodes.flatMap((node) => (node.allOf ? sectionSources(node) : [])));
  return sections.size ? nodes.filter((node) => !sections.has(node.source)) : nodes;
}
