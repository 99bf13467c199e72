/** References that could go on, or multiply, without ever entering the value. */
import { MAX_FAN_OUT, MAX_SCHEMA_DEPTH } from '../json/limits.js';
import { SchemaError } from '../json/schema-error.js';
import { warnOnce } from '../json/warn.js';
import { alongside, type SchemaNode } from './node.js';

export function fanOutError(node: SchemaNode): SchemaError {
  return new SchemaError('The $ref fan-out is over the limit and never reaches data', node.at);
}

/** The nodes that apply to the whole document, whatever it holds. */
function alwaysApplied(root: SchemaNode): Set<SchemaNode> {
  const nodes = new Set([root]);
  for (const node of nodes) node.allOf?.forEach((part) => nodes.add(part));
  return nodes;
}

/**
 * Leaves out each reference that closes a loop, so that the rest of the form opens. Throws for a
 * loop that the whole document hangs on, and for a fan-out.
 */
export function cutLoops(root: SchemaNode, targets: Iterable<SchemaNode>): void {
  const costs = new Map<SchemaNode, number>();
  /** The nodes being visited → how many unions lie above each. */
  const open = new Map<SchemaNode, number>();
  const isTarget = new Set(targets);
  const needed = alwaysApplied(root);

  function cut(node: SchemaNode, target: SchemaNode, isBranch: boolean): void {
    if (needed.has(target) || !node.allOf?.includes(target)) {
      throw new SchemaError('A $ref loop never reaches data', target.at);
    }
    warnOnce(`A $ref loop never reaches data. The reference is skipped (at ${node.at}).`);
    node.allOf = node.allOf.filter((part) => part !== target);
    node.ref = undefined;
    // A schema adds nothing by including itself, and offers nothing by being its own branch.
    node.never = isBranch;
  }

  function cost(node: SchemaNode, unions: number): number {
    let total = costs.get(node);
    if (total) return total;
    if (open.size > MAX_SCHEMA_DEPTH) throw fanOutError(node);
    open.set(node, unions);
    total = 1;
    const branches = node.unions && new Set(node.unions.flatMap((union) => union.branches));
    for (const next of [...alongside(node), node.if, node.not]) {
      if (!next) continue;
      if (open.has(next)) cut(node, next, unions > open.get(next)!);
      else total += cost(next, branches?.has(next) ? unions + 1 : unions);
    }
    if (total > MAX_FAN_OUT && (node.ref ?? isTarget.has(node))) throw fanOutError(node);
    open.delete(node);
    costs.set(node, total);
    return total;
  }

  for (const node of [root, ...isTarget]) cost(node, 0);
}
