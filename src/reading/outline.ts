/** What there is to read in a group, in the order and under the headings of its `ui:layout`. */
import type { LayoutBox } from '../hints/layout-hints.js';
import { toKeys } from '../json/pointer.js';
import { asList, isContainer, isObject } from '../json/values.js';
import type { Form } from '../model/document/form.js';
import type { Field } from '../model/tree/field.js';
import { boxTitle } from '../model/wording/captions.js';

export type Entry =
  { field: Field; label?: string } | { title: string; entries: Entry[] } | { text: string };

/**
 * Tabs, steps and boxes with a title become sections, and the rest leave only their order. The
 * fields that the layout names are added to `taken`, so that their own parents leave them out.
 */
export function outlineOf(group: Field, form: Form, taken: Set<Field>): Entry[] {
  const { layout } = group.hints;
  const rest = (showsListed = true): Entry[] =>
    group.children
      .filter((child) => !taken.has(child) && (showsListed || child.slot.role !== 'listed'))
      .map((field) => ({ field }));
  if (!isContainer(layout) || group.shape.type !== 'object') return rest();

  const watch = form.derived.watch(() => {});
  const placed = new Set<Field>();
  /** Where `*` stands: a list, and a place in it. */
  let gap: [Entry[], number] | undefined;
  const place = (into: Entry[], pointer: string, isOn: boolean, label?: string): void => {
    const keys = toKeys(pointer.replace(/^\.\//, ''));
    const field = keys.reduce<Field | undefined>((above, key) => above?.child(key), group);
    if (!field || field === group || placed.has(field)) return;
    taken.add(field);
    if (!isOn) return;
    placed.add(field);
    into.push({ field, label });
  };
  const read = (into: Entry[], node: unknown, isAroundOn: boolean): void => {
    if (node === '*') return void (gap ??= [isAroundOn ? into : [], into.length]);
    if (typeof node === 'string') return place(into, node, isAroundOn);
    const box = (isObject(node) ? node : { items: node }) as LayoutBox;
    const isOn = isAroundOn && form.derived.holds(box.showIf ?? true, group, watch);
    const title = boxTitle(group, form.words, box);
    if (typeof box.path === 'string') return place(into, box.path, isOn, title);
    if (box.type === 'text') return void (isOn && title && into.push({ text: title }));
    const entries = title ? [] : into;
    if (title) into.push({ title, entries });
    for (const item of asList(box.items)) read(entries, item, isOn);
  };
  const outline: Entry[] = [];
  read(outline, layout, true);
  // The whole is drawn again after any change.
  watch.stop();
  const [list, at] = gap ?? [outline, outline.length];
  list.splice(at, 0, ...rest((layout as LayoutBox).rest !== false));
  return outline;
}
