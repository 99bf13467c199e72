import { isAmong } from './equality.js';
import { alongside, type SchemaNode } from './node.js';

/** The most fields that an absent optional object shows without being opened. */
const SMALL = 12;
/** The most fields that the form builds, or fills with defaults, for one absent object. */
const LARGE = 20_000;

/** Counts the fields that a node unfolds into while it has no value. Recursion is `Infinity`. */
function counter(descends: (owner: SchemaNode, key: string) => unknown): (n: SchemaNode) => number {
  const sizes = new WeakMap<SchemaNode, number>();
  const size = (node: SchemaNode): number => {
    if (!node.properties && !node.allOf && !node.conditional) return 0;
    let total = sizes.get(node);
    if (total !== undefined) return total;
    sizes.set(node, Infinity);
    total = 0;
    for (const next of alongside(node)) total += size(next);
    for (const [key, property] of node.properties ?? []) {
      total += 1 + (descends(node, key) ? size(property) : 0);
    }
    sizes.set(node, total);
    return total;
  };
  return size;
}

const fullSize = counter(() => true);
const requiredSize = counter((owner, key) => owner.required && isAmong(owner.required, key));

function total(nodes: readonly SchemaNode[], size: (node: SchemaNode) => number): number {
  return nodes.reduce((sum, node) => sum + size(node), 0);
}

export function isSmall(nodes: readonly SchemaNode[]): boolean {
  return total(nodes, fullSize) <= SMALL;
}

/** Whether walking into this absent object, and on into its required or all members, ends soon. */
export function isBounded(nodes: readonly SchemaNode[], requiredOnly: boolean): boolean {
  return total(nodes, requiredOnly ? requiredSize : fullSize) <= LARGE;
}
