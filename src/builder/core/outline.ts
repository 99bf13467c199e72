/** The tree that the author sees: fields, with the steps, tabs and sections that arrange them. */
import { memo } from '../../json/memo.js';
import type { Design } from './design.js';
import { fieldAt, rootOf, type Field } from './field.js';
import { hintOf } from './hints.js';
import { kindOf } from './kinds.js';
import { boxKind, descendants, parseLayout, type BoxKind, type Item } from './layout.js';
import { orderedKeys } from './order.js';

export function layoutOf(group: Field): Item {
  return parseLayout(hintOf(group, 'layout'), orderedKeys(group));
}

/** The id of a box is its number among those of its group, then the path of that group. */
export function idOf(group: Field, root: Item, item: Item): string {
  return `${descendants(root).filter(boxKind).indexOf(item)}${group.path}`;
}

export class Entry {
  #children: Entry[] | undefined;

  constructor(
    /** For a field, its path. */
    readonly id: string,
    /** For a box, the group that it arranges. */
    readonly field: Field,
    readonly parent?: Entry,
    readonly box?: { kind: BoxKind; item: Item; root: Item },
  ) {}

  get trail(): Entry[] {
    return [...(this.parent?.trail ?? []), this];
  }

  /** Whether it can be moved, copied and removed. The root and a row cannot. */
  get isLoose(): boolean {
    return !!this.box || this.field.relation === 'member';
  }

  /** The entry that takes what is put inside this one: itself, its row, or none. */
  get container(): Entry | undefined {
    const { field, box, parent } = this;
    if (box) return box.kind === 'note' ? undefined : this;
    const kind = kindOf(field);
    if (kind === 'group' || (!parent && !field.type && kind === 'other')) return this;
    const isRowGroup = /^(list|table)$/.test(kind) && field.row && kindOf(field.row) === 'group';
    return isRowGroup ? this.children.at(-1) : undefined;
  }

  get children(): Entry[] {
    if (this.#children) return this.#children;
    const { field, box } = this;
    if (this.parent && !box && !field.members.size && !field.row && field.type !== 'object')
      return (this.#children = []);
    const root = box?.root ?? layoutOf(field);
    const entriesOf = (item: Item): Entry[] => {
      const member = item.key === undefined ? undefined : field.members.get(item.key);
      if (member) return [new Entry(member.path, member, this)];
      const kind = boxKind(item);
      if (!kind) return (item.items ?? []).flatMap(entriesOf);
      return [new Entry(idOf(field, root, item), field, this, { kind, item, root })];
    };
    this.#children = (box?.item ?? root).items!.flatMap(entriesOf);
    const row =
      !box && field.row?.isDeclared && !/^(choices|files)$/.test(kindOf(field)) && field.row;
    if (row) this.#children.push(new Entry(row.path, row, this));
    return this.#children;
  }
}

export function isConditional({ box, field }: Entry): boolean {
  if (box) return false;
  return field.declarations[0]!.role === 'branch' || hintOf(field, 'showIf') !== undefined;
}

/** Whether it holds no field and no note, so that the form draws nothing for it. */
export function isBare({ box, parent, children }: Entry): boolean {
  return (box ? box.kind !== 'note' : !parent) && children.every(isBare);
}

export const outlineOf = memo((design: Design) => new Entry('', rootOf(design)));

export function entryOf(design: Design, id: string): Entry | undefined {
  const inside = (entry: Entry): Entry[] =>
    entry.children.flatMap((child) => (child.box ? [child, ...inside(child)] : [child]));
  const group = fieldAt(design, id.replace(/^\d+/, ''));
  let entry: Entry | undefined = group && outlineOf(design);
  for (const wanted of [...(group?.trail.map(({ path }) => path) ?? []), id]) {
    if (entry && entry.id !== wanted) entry = inside(entry).find((each) => each.id === wanted);
  }
  return entry;
}

/** With more entries than this on show, deeper groups start closed. */
const MOST_SHOWN = 3000;

function isRecursive({ field, box }: Entry): boolean {
  const linked = field.parts.filter(({ isLinked, role }) => isLinked && role !== 'test');
  const outer = linked.length && !box ? field.trail.slice(0, -1).flatMap(({ parts }) => parts) : [];
  return linked.some(
    ({ id, node }) => (node.properties ?? node.items) && outer.some((part) => part.id === id),
  );
}

/** The entries on show, top to bottom. `toggled` has the ids that the author has opened or closed. */
export function shownEntries(
  design: Design,
  toggled: ReadonlyMap<string, boolean> = new Map(),
): { entries: Entry[]; open: Set<Entry> } {
  const root = outlineOf(design);
  const open = new Set([root]);
  const queue = [...root.children];
  for (const entry of queue) {
    const isOpen = toggled.get(entry.id) ?? (queue.length < MOST_SHOWN && !isRecursive(entry));
    if (!isOpen || !entry.children.length) continue;
    open.add(entry);
    for (const child of entry.children) queue.push(child);
  }
  const flatten = (entry: Entry): Entry[] =>
    open.has(entry) ? entry.children.flatMap((child) => [child, ...flatten(child)]) : [];
  return { entries: flatten(root), open };
}
