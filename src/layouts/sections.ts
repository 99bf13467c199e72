/** Makes a section of each part of an `allOf` that has a title and properties. */
import { hintsOfNode } from '../hints/schema-hints.js';
import { memo } from '../json/memo.js';
import { ordered } from '../model/tree/field-hints.js';
import type { Field } from '../model/tree/field.js';
import { captionText } from '../model/wording/captions.js';
import { alongside, flatten, type SchemaNode } from '../schema/node.js';
import type { Shape } from '../schema/shape.js';
import type { Box, Item } from './box.js';
import type { Layout } from './registry.js';

interface Part {
  title: string;
  description?: string;
  order?: string[];
  keys: Set<string>;
}

/** A node, and those that it stands for through `$ref`. */
const aliasesOf = (node: SchemaNode): SchemaNode[] =>
  flatten(node).filter((each, index, all) => !index || all[index - 1]!.ref === each);

/** The keys that a node lists, also under a condition or in a branch. */
function keysOf(top: SchemaNode): Set<string> {
  const nodes = new Set([top]);
  for (const node of nodes) for (const next of alongside(node)) nodes.add(next);
  return new Set([...nodes].flatMap((node) => [...(node.properties?.keys() ?? [])]));
}

const partOf = memo((node: SchemaNode): Part | undefined => {
  const aliases = aliasesOf(node);
  const [title, description] = (['title', 'description'] as const).map((name) =>
    aliases
      .map((alias) => hintsOfNode(alias)[name] ?? alias.source[name])
      .find((text) => typeof text === 'string'),
  );
  if (!title || !flatten(node).some((each) => each.properties?.size)) return undefined;
  const order = aliases.map((alias) => hintsOfNode(alias).order).find(Boolean);
  return { title, description, order, keys: keysOf(node) };
});

/** Key → the part that it belongs to. A key that the object lists itself belongs to none. */
const partsByKey = memo(({ nodes, listed }: Shape): Map<string, Part> => {
  const parts: Part[] = [];
  const inParts = new Set<string>();
  for (const node of nodes) {
    if (inParts.has(node.at)) continue;
    for (const member of node.allOf ?? []) {
      const part = member !== node.ref && partOf(member);
      if (!part) continue;
      parts.push(part);
      for (const each of flatten(member)) inParts.add(each.at);
    }
  }
  const byKey = new Map<string, Part>();
  for (const part of parts.toReversed()) for (const key of part.keys) byKey.set(key, part);
  for (const key of nodes[0]!.properties?.keys() ?? []) byKey.delete(key);
  // A lone part with every key is only a way to write the object.
  const isWrapper = parts.length === 1 && [...listed.keys()].every((key) => byKey.has(key));
  return isWrapper ? new Map() : byKey;
});

/** The object has the hints of its parts too, but the order of one part must not move the others. */
function inOrder({ hints, shape }: Field, members: Field[], parts: Map<string, Part>): Field[] {
  if (!hints.order || ![...parts.values()].some(({ order }) => order === hints.order))
    return members;
  const ranks = new Map([...shape.listed.keys()].map((key, index) => [key, index]));
  const rank = ({ key }: Field): number => ranks.get(key as string) ?? ranks.size;
  return members.toSorted((left, right) => rank(left) - rank(right));
}

export const sections: Layout = {
  arrange({ field, words }, members) {
    const parts = partsByKey(field.shape);
    if (!parts.size) return members;
    // Each section stands where its first member would.
    const places = new Map<Part | Field, string[]>();
    for (const member of inOrder(field, members.items as Field[], parts)) {
      const place = parts.get(member.key as string) ?? member;
      if (!places.has(place)) places.set(place, []);
      places.get(place)!.push(member.key as string);
    }
    const all = [...new Set(parts.values())];
    const items = [...places].map(([place, keys]): Item => {
      if ('slot' in place) return place;
      return {
        type: 'group',
        id: `-part${all.indexOf(place)}`,
        title: captionText(field, words, place.title),
        description: captionText(field, words, place.description),
        items: ordered(keys, place.order).map((key) => field.child(key)!),
      } satisfies Box;
    });
    return { type: '', id: '', items };
  },
};
