/** Reads `ui:layout` into a tree whose leaves are fields. */
import type { Condition } from '../hints/logic-hints.js';
import type { Watch } from '../model/derived/dependencies.js';
import { nearestField, type Field } from '../model/tree/field.js';
import { labelOf } from '../model/wording/labels.js';
import { conditionHolds } from '../model/derived/conditions.js';
import { asList, isObject } from '../json/values.js';
import { toKeys } from '../json/pointer.js';
import type { FieldView } from '../view/field-view.js';

export interface Box {
  type: string;
  title?: string;
  /** Stays the same when the boxes around it come and go. */
  id: string;
  items: (Box | Field)[];
}

export function isBox(item: Box | Field): item is Box {
  return 'items' in item;
}

export function fieldsIn(item: Box | Field): Field[] {
  return isBox(item) ? item.items.flatMap(fieldsIn) : [item];
}

/** An empty box is not drawn. It stays in the tree, so that its neighbours keep their DOM. */
export function isEmpty(item: Box | Field): boolean {
  return isBox(item) && item.type !== 'text' && item.items.every(isEmpty);
}

/** Gives back the fields that a view's earlier layout had placed. */
export function release(view: FieldView): void {
  const { stage, field } = view;
  view.omitted = undefined;
  for (const child of field.children) {
    child.walk((each) => {
      if (stage.claims.get(each) === view) stage.claims.delete(each);
      const member = stage.existingView(each);
      if (member) Object.assign(member, { fillsPanel: false }).update();
    });
  }
}

/** The members that an object draws itself. */
export function ownMembers(view: FieldView): Field[] {
  const { claims } = view.stage;
  return view.field.children.filter(
    (child) => !child.hidden && (claims.get(child) ?? view) === view,
  );
}

/** Each group gets a panel. Plain fields share a first one, unless there are no groups. */
function panelsByMember(view: FieldView, type: string): Box {
  const members = ownMembers(view);
  const isGroup = ({ shape }: Field): boolean => /object|array/.test(shape.type) && !shape.values;
  const loose = members.some(isGroup) ? members.filter((member) => !isGroup(member)) : [];
  const items = members
    .filter((member) => !loose.includes(member))
    .map((member): Box => ({
      type: '',
      id: member.path,
      title: labelOf(member, view.words),
      items: [member],
    }));
  if (loose.length) items.unshift({ type: '', id: '', title: view.text('general'), items: loose });
  return { type, id: '', items };
}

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

/** What the conditions of a layout have read. */
const layoutWatch = (): { watch?: Watch } => ({});

export function arrange(view: FieldView): Box {
  const { layout } = view.hints;
  const { claims } = view.stage;
  if (typeof layout === 'string') return panelsByMember(view, layout);

  const watching = view.state(layoutWatch);
  watching.watch?.stop();
  const watch = (watching.watch = view.form.derived.watch(() => view.update()));
  const holds = (condition: Condition = true): boolean =>
    conditionHolds(condition, view.field, watch);
  const placed = new Set<Field>();
  let restBox: Box | undefined;
  const read = (node: unknown, id: string): (Box | Field)[] => {
    if (node === '*') return [(restBox ??= { type: '', id, items: [] })];
    if (typeof node === 'string') {
      const field = locate(view, node);
      if (!field || placed.has(field)) return [];
      placed.add(field);
      claims.set(field, view);
      return field.trail.some((above) => above.hidden) ? [] : [field];
    }
    const {
      type = '',
      title,
      text,
      items,
      showIf,
    } = isObject(node) ? node : ({ items: node } as Record<string, unknown>);
    const inner = asList(items).flatMap((item, index) => read(item, `${id}-${index}`));
    const isHidden = type === 'text' && !holds(showIf as Condition | undefined);
    const caption = (title ?? text) as string | undefined;
    return [{ type: isHidden ? '' : String(type), title: caption, id, items: inner }];
  };
  const items = read(layout, '');
  view.arrangesDeeply = true;

  // A group whose fields have all been placed elsewhere has nothing left to show.
  const isSpent = (field: Field): boolean =>
    placed.has(field) ||
    (field.children.some(isSpent) &&
      field.children.every((child) => child.hidden || isSpent(child)));
  const left = view.field.children.filter((child) => !child.hidden && !placed.has(child));
  const showsRest = !isObject(layout) || layout.rest !== false;
  const rest = left.filter(
    (child) => (showsRest || child.slot.role !== 'listed') && !isSpent(child),
  );
  view.omitted = left.filter((child) => !rest.includes(child));
  (restBox?.items ?? items).push(...rest);
  return { type: '', id: '', items };
}
