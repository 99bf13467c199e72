/** A `ui:layout` as a tree that can be rearranged, and written back with the rest as it was. */
import { toKeys } from '../../json/pointer.js';
import {
  asList,
  childOf,
  isContainer,
  isObject,
  type Json,
  type Value,
} from '../../json/values.js';
import { withKey } from './design.js';
import { pointerFor } from './references.js';

export type BoxKind = 'step' | 'tab' | 'section' | 'columns' | 'note';

export interface Item {
  /** What is written for it, of which `items` is out of date. */
  source: Json;
  parent?: Item;
  /** The member that it places. */
  key?: string;
  items?: Item[];
  /** A member that the layout does not name: it is drawn with the `rest`, or left `out` of that. */
  unnamed?: 'rest' | 'out';
}

export const leaf = (key: string): Item => ({ source: pointerFor([key]), key });

export function box(source: Json, items: Item[] = []): Item {
  const item = { source, items };
  for (const inner of items) inner.parent = item;
  return item;
}

export function descendants(item: Item): Item[] {
  return [item, ...(item.items ?? []).flatMap(descendants)];
}

/** The kind of the panels, if this is a box of tabs or steps. */
export function deckKind(item: Item | undefined): 'step' | 'tab' | undefined {
  const type = childOf(item?.source, 'type');
  if (type === 'steps') return 'step';
  return type === 'tabs' ? 'tab' : undefined;
}

/** Nothing for a field, and for a box that only holds others together. */
export function boxKind({ source, parent, items }: Item): BoxKind | undefined {
  if (!items || !parent) return undefined;
  const kinds = { group: 'section', row: 'columns', text: 'note' };
  return deckKind(parent) ?? (childOf(kinds, childOf(source, 'type') as string) as BoxKind);
}

/** `keys` are the members of the group, in the order that they have without a layout. */
export function parseLayout(layout: Value, keys: readonly string[]): Item {
  const free = new Set(keys);
  const entered = new Set<string>();
  const parse = (source: Json): Item => {
    const path = childOf(source, 'path') ?? source;
    if (isContainer(path)) {
      return box(source, asList(isObject(path) ? path.items : path).map(parse));
    }
    if (typeof path !== 'string' || source === '*') return { source };
    const [key = '', ...deeper] = toKeys(path.replace(/^\.\//, ''));
    if (deeper.length) entered.add(key);
    return !deeper.length && free.delete(key) ? { source, key } : { source };
  };
  const root = box(null, isContainer(layout) ? [parse(layout)] : []);
  const isClosed = childOf(layout, 'rest') === false;
  const rest = [...free].map((key): Item => ({
    ...leaf(key),
    unnamed: isClosed || entered.has(key) ? 'out' : 'rest',
  }));
  const star = descendants(root).find(({ source }) => source === '*');
  const holder = star?.parent ?? root;
  holder.items = holder.items!.toSpliced(star ? holder.items!.indexOf(star) : Infinity, 0, ...rest);
  for (const item of rest) item.parent = holder;
  return root;
}

export function detach(item: Item): void {
  const siblings = item.parent?.items;
  siblings?.splice(siblings.indexOf(item), 1);
  item.parent = item.unnamed = undefined;
}

export function attach(items: Item[], parent: Item, index = parent.items!.length): void {
  parent.items = parent.items!.toSpliced(index, 0, ...items);
  for (const item of items) item.parent = parent;
}

/** Names the unnamed members, unless they still stand together where the rest is drawn. */
function settleRest(root: Item): void {
  const all = descendants(root);
  const rest = all.filter(({ unnamed }) => unnamed === 'rest');
  const star = all.find(({ source }) => source === '*');
  const siblings = (star?.parent ?? root).items!.filter(({ unnamed }) => unnamed !== 'out');
  const from = (star ? siblings.indexOf(star) : siblings.length) - rest.length;
  if (rest.every((item, index) => siblings[from + index] === item)) return;
  for (const item of rest) item.unnamed = undefined;
}

function written({ source, items }: Item): Json {
  if (!items) return source;
  const inner = items.filter(({ unnamed }) => !unnamed).map(written);
  if (!isObject(source)) return inner;
  const isShort = !Array.isArray(source.items) && inner.length < 2 && !Array.isArray(inner[0]);
  return withKey(source, 'items', isShort ? inner[0] : inner);
}

export function writeLayout(root: Item): Value {
  settleRest(root);
  const items = written(root) as Json[];
  if (items.length < 2) return isContainer(items[0]) || !items.length ? items[0] : items;
  // A list at the top takes in its neighbours, and `rest` counts only at the top.
  const closed = items.find((item) => childOf(item, 'rest') === false);
  if (!closed) return items.flat();
  return {
    rest: false,
    items: items.map((item) => (item === closed ? withKey(item, 'rest', undefined) : item)),
  };
}
