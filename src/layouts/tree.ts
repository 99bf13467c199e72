/** Reads a tree in `ui:layout` into boxes. */
import { flag, number } from '../hints/checks.js';
import type { LayoutBox } from '../hints/layout-hints.js';
import { toKeys } from '../json/pointer.js';
import { asList, isObject, sameItems } from '../json/values.js';
import type { Watch } from '../model/derived/dependencies.js';
import { nearestField, type Field } from '../model/tree/field.js';
import { boxTitle, captionText } from '../model/wording/captions.js';
import type { FieldView } from '../view/field-view.js';
import { isBox, type Box, type Fold, type Item } from './box.js';
import { isDrawn } from './members.js';
import type { Layout } from './registry.js';

/** What the conditions of a tree have read, and the state of its sections by their ids. */
const treeState = (): { watch?: Watch; folds: Map<string, Fold> } => ({ folds: new Map() });

/** Unfolds the closed objects on the way to a field, and finds it if it is there by then. */
function locate(view: FieldView, pointer: string): Field | undefined {
  const keys = toKeys(pointer.replace(/^\.\//, ''));
  const found = nearestField(view.field, keys);
  const depth = found.keys.length - view.field.keys.length;
  if (depth < keys.length && found.folded) {
    view.form.unfold(found);
    return locate(view, pointer);
  }
  return depth && depth === keys.length ? found : undefined;
}

/** One reading of a view's tree. */
class Reading {
  /** The fields that the tree names, and those of them that have a place on show. */
  readonly named = new Set<Field>();
  readonly placed = new Set<Field>();
  /** The items at `*`. */
  rest: Item[] | undefined;
  readonly #view: FieldView;
  readonly #watch: Watch;

  constructor(view: FieldView) {
    const state = view.state(treeState);
    state.watch?.stop();
    this.#view = view;
    this.#watch = state.watch = view.form.derived.watch(() => view.update());
  }

  read(node: unknown, id: string, isAroundOn: boolean): Item[] {
    const { field, form, words } = this.#view;
    if (node === '*') return this.rest ? [] : [{ type: '', id, items: (this.rest = []) }];
    if (typeof node === 'string') return this.#place(node, isAroundOn);
    const given = (isObject(node) ? node : { items: node }) as LayoutBox;
    const isOn = isAroundOn && form.derived.holds(given.showIf ?? true, field, this.#watch);
    const title = boxTitle(field, words, given);
    if (typeof given.path === 'string') return this.#place(given.path, isOn, title);
    const type = String(given.type ?? '');
    const box: Box = {
      type,
      id,
      title,
      description: captionText(field, words, given.description),
      span: number(given.span),
      standsAlone: isOn && (type === 'text' || type === 'review'),
      fold: this.#foldOf(id, flag(given.collapsed)),
      items: asList(given.items).flatMap((item, index) => this.read(item, `${id}-${index}`, isOn)),
    };
    return [box];
  }

  #foldOf(id: string, collapsed: boolean | undefined): Fold | undefined {
    if (collapsed === undefined) return undefined;
    const { folds } = this.#view.state(treeState);
    return folds.get(id) ?? folds.set(id, { open: !collapsed, built: true }).get(id);
  }

  #place(pointer: string, isOn: boolean, label?: string): Field[] {
    const { stage } = this.#view;
    const field = locate(this.#view, pointer);
    if (!field || this.placed.has(field)) return [];
    this.named.add(field);
    stage.claims.set(field, this.#view);
    if (!isOn) return [];
    this.placed.add(field);
    if (field.outOfSight || field.isBranchTag) return [];
    if (stage.existingView(field)?.placeLabel !== label) {
      Object.assign(stage.viewOf(field), { placeLabel: label }).update();
    }
    return [field];
  }

  /** Whether a group has nothing left to show, because the tree names all of its fields. */
  isSpent(field: Field): boolean {
    const isGone = (child: Field): boolean => this.named.has(child) || this.isSpent(child);
    return (
      !field.choosers.length &&
      field.children.some(isGone) &&
      field.children.every((child) => child.hidden || isGone(child))
    );
  }
}

function without(fields: Set<Field>, items: readonly Item[]): Item[] {
  return items.flatMap<Item>((item) => {
    if (isBox(item)) return { ...item, items: without(fields, item.items) };
    return fields.has(item) ? [] : item;
  });
}

export const tree: Layout = {
  arrange(view, members) {
    const { layout } = view.hints;
    if (view.field.shape.type !== 'object') return members;
    const reading = new Reading(view);
    const { named, placed } = reading;
    const items = reading.read(layout, '', true);
    view.arrangesDeeply = true;

    const showsRest = !isObject(layout) || layout.rest !== false;
    const omitted = new Set(
      [...named].filter((each) => !placed.has(each) || reading.isSpent(each)),
    );
    for (const child of view.field.children) {
      if (!isDrawn(child) || named.has(child)) continue;
      const shows = (showsRest || child.slot.role !== 'listed') && !reading.isSpent(child);
      if (shows) (reading.rest ?? items).push(child);
      else omitted.add(child);
    }
    // Their errors show on this view, which has listed its errors already.
    const isOther = !sameItems([...omitted], view.omitted ?? []);
    view.omitted = [...omitted];
    if (isOther && view.field.showing) queueMicrotask(() => view.update());
    return { type: '', id: '', items: without(omitted, items) };
  },
};
