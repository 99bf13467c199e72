/** Edits of a group's layout: where a field or a box stands, and which boxes there are. */
import { childOf, isObject, sameItems, type Json } from '../../json/values.js';
import { isWithin, Refusal, withKey, type Design, type Outcome } from './design.js';
import { fieldAt, type Field } from './field.js';
import { hintOf, hasOwnLayout, setHint } from './hints.js';
import { isSchema } from './is-schema.js';
import {
  attach,
  box,
  boxKind,
  deckKind,
  descendants,
  detach,
  writeLayout,
  type BoxKind,
  type Item,
} from './layout.js';
import { orderedKeys, reorder } from './order.js';
import { idOf, layoutOf, type Entry } from './outline.js';

/** A place in the tree. `inside` is at the end. */
export interface Spot {
  entry: Entry;
  where: 'before' | 'after' | 'inside';
}

/** The group whose member something at this spot would be. */
export function groupAt({ entry, where }: Spot): Field {
  if (!isSchema(entry.field.design.schema)) throw new Refusal('notSchema');
  const group = where === 'inside' ? entry.container : entry.isLoose && entry.parent;
  if (!group) throw new Refusal('noPlace');
  return group.field;
}

/** The entry's item in a fresh reading of the layout of `group`. Anything else stands for the top. */
function itemOf(root: Item, group: Field, { box, field, id }: Entry): Item {
  const items = descendants(root);
  if (box) return items.filter(boxKind)[parseInt(id)]!;
  if (field.parent?.path !== group.path) return root;
  return items.find(({ key }) => key === field.key) ?? root;
}

const isShown = ({ source, unnamed }: Item): boolean => source !== '*' && unnamed !== 'out';

/** The end of a box is the end of its last step or tab, if it ends with those. */
function append(items: Item[], parent: Item): void {
  const last = parent.items!.findLast(isShown);
  const goesOn = last?.items && (!boxKind(last) || deckKind(parent));
  if (goesOn && !(deckKind(last) && !last.items!.length)) append(items, last);
  else attach(items, parent, last ? parent.items!.indexOf(last) + 1 : 0);
}

function insert(item: Item, anchor: Item, where: Spot['where']): void {
  if (where === 'inside') return append([item], anchor);
  const { parent } = anchor;
  attach([item], parent!, parent!.items!.indexOf(anchor) + +(where === 'after'));
}

/** Puts a member of a group at a spot in the same group. */
export function placeMember(field: Field, { entry, where }: Spot): Design {
  const group = field.parent!;
  const root = layoutOf(group);
  const item = descendants(root).find(({ key }) => key === field.key)!;
  const anchor = itemOf(root, group, entry);
  if (anchor === item) return field.design;
  if (!root.items!.some(({ items }) => items) || (item.unnamed && anchor.unnamed)) {
    const sibling = anchor.key ?? orderedKeys(group).findLast((key) => key !== field.key);
    return sibling === undefined ? field.design : reorder(field, sibling, where !== 'before');
  }
  detach(item);
  if (deckKind(anchor.parent) && anchor.items && where !== 'inside') {
    // Between two panels, a field would become a panel of its own.
    if (where === 'before') attach([item], anchor, 0);
    else append([item], anchor);
  } else insert(item, anchor, where);
  return setHint(group, 'layout', writeLayout(root));
}

function finish(group: Field, root: Item, selected: Item): Outcome {
  return {
    design: setHint(group, 'layout', writeLayout(root)),
    select: idOf(group, root, selected),
  };
}

const ancestry = (item: Item | undefined): Item[] => (item ? [item, ...ancestry(item.parent)] : []);

/** `"tabs"` and `"steps"` give a panel to each group or titled `allOf`. This writes that out. */
function editableLayout(group: Field, general: string): Item {
  const root = layoutOf(group);
  const type = hintOf(group, 'layout');
  if (type !== 'tabs' && type !== 'steps') return root;
  const isGroup = ({ key }: Item): boolean =>
    /object|array/.test(`${group.members.get(key!)!.type}`);
  const members = root.items!.splice(0).map((item) => ({ ...item, unnamed: undefined }));
  const pages = group.parts.filter(
    ({ at, node, role }) => role === 'always' && at.at(-2) === 'allOf' && node.title,
  );
  const free = new Set(members);
  const take = (test: (item: Item) => unknown): Item[] =>
    [...free].filter((item) => test(item) && free.delete(item));
  const panels = pages.length
    ? pages.map(({ node, at }) =>
        box(
          { title: node.title!, items: [] },
          take(({ key }) => isWithin(group.members.get(key!)!.home, at)),
        ),
      )
    : take(members.some(isGroup) ? isGroup : Boolean);
  const loose = [...free];
  const first = loose.length ? [box({ title: general, items: [] }, loose)] : [];
  attach([box({ type, items: [] }, [...first, ...panels])], root);
  return root;
}

/** The first step takes in all that the group has. The first tab takes what is around it. */
function addPanel(kind: 'step' | 'tab', panel: Item, anchor: Item, root: Item): void {
  const around = ancestry(anchor);
  const sibling = around.find(({ parent }) => deckKind(parent) === kind);
  if (sibling) return insert(panel, sibling, 'after');
  const holder =
    (kind === 'tab' && around.find((item) => /step|section/.test(`${boxKind(item)}`))) || root;
  const deck = descendants(holder).find((item) => deckKind(item) === kind);
  if (deck) return attach([panel], deck);
  const content = holder.items!.filter(({ unnamed }) => unnamed !== 'out');
  holder.items = holder.items!.filter((item) => !content.includes(item));
  attach(
    content.flatMap((item) => (Array.isArray(item.source) ? item.items! : [item])),
    panel,
  );
  attach([box({ type: `${kind}s`, items: [] }, [panel])], holder, 0);
}

const BOX_TYPES = { section: 'group', columns: 'row', note: 'text' };

/** `name` gives the title of the box, from its number among those of its kind. */
export function addBox(
  kind: BoxKind,
  spot: Spot,
  name: (number: number) => string,
  general: string,
): Outcome {
  const group = groupAt(spot);
  if (hasOwnLayout(group.design)) throw new Refusal('noPlace');
  const root = editableLayout(group, general);
  const anchor = itemOf(root, group, spot.entry);
  const item = box({});
  if (kind === 'step' || kind === 'tab') addPanel(kind, item, anchor, root);
  else {
    item.source = { type: BOX_TYPES[kind] };
    const isPanel = anchor.items && deckKind(anchor.parent);
    insert(item, anchor, isPanel ? 'inside' : spot.where);
  }
  const peers = deckKind(item.parent)
    ? item.parent!.items!
    : descendants(root).filter((each) => boxKind(each) === kind);
  if (kind !== 'columns') item.source = withKey(item.source, 'title', name(peers.length));
  if (kind !== 'note') item.source = withKey(item.source, 'items', []);
  return finish(group, root, item);
}

/** A step or a tab stays among its kind, and any box stays in its group. */
export function moveBox(entry: Entry, spot: Spot): Outcome {
  const group = entry.field;
  const root = layoutOf(group);
  if (groupAt(spot) !== group) throw new Refusal('noPlace');
  const [item, anchor] = [itemOf(root, group, entry), itemOf(root, group, spot.entry)];
  const deck = spot.where === 'inside' ? undefined : deckKind(anchor.parent);
  if (ancestry(anchor).includes(item) || deck !== deckKind(item.parent))
    throw new Refusal('noPlace');
  detach(item);
  insert(item, anchor, spot.where);
  return finish(group, root, item);
}

/** Its fields stay: they join the neighbouring panel, or take the place of the box. */
export function removeBox(entry: Entry): Design {
  const group = entry.field;
  const root = layoutOf(group);
  const item = itemOf(root, group, entry);
  const deck = deckKind(item.parent) && item.parent!;
  const panels = deck ? deck.items!.filter((each) => each.items) : [];
  const index = panels.indexOf(item);
  const [before, after] = [panels[index - 1], panels[index + 1]];
  const gone = deck && deck.items!.length === 1 ? deck : item;
  if (before) append(item.items!, before);
  else if (after) attach(item.items!, after, 0);
  else attach(item.items!, gone.parent!, gone.parent!.items!.indexOf(gone));
  detach(gone);
  const design = setHint(group, 'layout', writeLayout(root));
  // A bare list in the order of the members says nothing.
  const layout = hintOf(fieldAt(design, group.path)!, 'layout');
  const isIdle =
    Array.isArray(layout) && sameItems(layout, orderedKeys(group).slice(0, layout.length));
  return isIdle ? setHint(group, 'layout', undefined) : design;
}

export type BoxText = 'title' | 'description';

/** A note may have its title under `text`. */
const keyOfText = (source: Json, name: BoxText): string =>
  name === 'title' && !childOf(source, name) && childOf(source, 'text') ? 'text' : name;

export function boxText({ source }: Item, name: BoxText): string | undefined {
  const text = childOf(source, keyOfText(source, name));
  return typeof text === 'string' ? text : undefined;
}

export function setBoxText(entry: Entry, name: BoxText, text: Json | undefined): Design {
  const root = layoutOf(entry.field);
  const item = itemOf(root, entry.field, entry);
  const source = isObject(item.source) ? item.source : { items: [] };
  item.source = withKey(source, keyOfText(source, name), text);
  return setHint(entry.field, 'layout', writeLayout(root));
}
