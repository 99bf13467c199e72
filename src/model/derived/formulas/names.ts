/** What the names in a formula stand for. The same rules serve the schema check and each run. */
import { memo } from '../../../json/memo.js';
import { unique, type Key } from '../../../json/values.js';
import { alongside, memberNodes, type SchemaNode } from '../../../schema/node.js';

/** The node and everything that may apply to the same value, in any branch. */
const reach = memo((node: SchemaNode): SchemaNode[] => {
  const found = new Set([node]);
  for (const each of found) for (const next of alongside(each)) found.add(next);
  return [...found];
});

export function reachOf(roots: readonly SchemaNode[]): SchemaNode[] {
  return roots.length === 1 ? reach(roots[0]!) : unique(roots.flatMap(reach));
}

export function lists(roots: readonly SchemaNode[], key: Key): boolean {
  return reachOf(roots).some((node) => node.properties?.has(key as string));
}

export function memberRoots(roots: readonly SchemaNode[], key: Key): SchemaNode[] {
  return reachOf(roots).flatMap((node) => memberNodes(node, key));
}

export function rowRoots(roots: readonly SchemaNode[]): SchemaNode[] {
  return reachOf(roots).flatMap((node) => [node.items ?? [], node.prefixItems ?? []].flat());
}

/** A field, or a place in the schema where one may be. */
export interface Scope<Self> {
  readonly parent: Self | undefined;
  readonly slot: { readonly roots: readonly SchemaNode[] };
}

/**
 * The object that has the member `name`, as seen from `place`: its siblings are looked at first,
 * then its own members, then each group further out. A summary is about the place's `own` members.
 */
export function ownerOf<Self extends Scope<Self>>(
  place: Self,
  name: Key,
  ownFirst = false,
): Self | undefined {
  const has = (scope: Self | undefined): boolean => !!scope && lists(scope.slot.roots, name);
  if (has(place) && (ownFirst || !has(place.parent))) return place;
  let owner = place.parent;
  while (owner && !has(owner)) owner = owner.parent;
  return owner;
}
