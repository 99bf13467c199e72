/** The members of a field as a page's widget sees them, and the edits that it can make to them. */
import { clone } from '../../json/copy.js';
import { memo } from '../../json/memo.js';
import { addEntry } from '../../model/edits/entries.js';
import { addRow, moveRow, removeMember } from '../../model/edits/rows.js';
import { touch } from '../../model/edits/touch.js';
import { nearestField, type Field } from '../../model/tree/field.js';
import { hasRoom } from '../../model/tree/members.js';
import { labelOf } from '../../model/wording/labels.js';
import { focusedIn, focusInside } from '../../view/focus.js';
import type { ChildField, FieldGroup } from '../../view/widget-context.js';
import type { Placement } from './placement.js';

let serial = 0;
const idOf = memo<Field, string>(() => `field-${serial++}`);

function memberOf(group: Field, key: string | number): Field | undefined {
  const found = nearestField(group, [key]);
  return found === group ? undefined : found;
}

function isEditable(group: Field, { view, signal }: Placement): boolean {
  const isThere = !signal.aborted && !!view.form.tree?.holds(group);
  return isThere && view.editable && !group.disabled && !group.readonly;
}

/**
 * Edits the rows of a group. Once the widget has rendered, focus goes to the row that `target`
 * gives, but only if the user was in the widget. Focus that a move has taken comes back.
 */
function editRows(
  group: Field,
  placement: Placement,
  run: () => boolean,
  target: (hasFocus: boolean) => Field | undefined,
): void {
  if (!isEditable(group, placement)) return;
  const { view, signal } = placement;
  const focused = focusedIn(view.element);
  view.stage.host.edit(group, (form) => {
    if (form.settings.validateOn !== 'submit') touch(form, [group]);
    return run();
  });
  if (!focused) return;
  setTimeout(() => {
    const { activeElement, body } = view.element.ownerDocument;
    if (signal.aborted || (activeElement !== body && !focusedIn(focused))) return;
    focused.focus({ preventScroll: true });
    const hasFocus = !!focusedIn(focused) && !focused.matches(':disabled');
    if (!placement.focus(target(hasFocus)) && !hasFocus) focusInside(view);
  });
}

function childField(field: Field, placement: Placement): ChildField {
  const { view } = placement;
  let group: FieldGroup | undefined;
  // Made on demand, or each draw would walk the whole tree below the widget.
  const inner = (): FieldGroup => (group ??= groupOf(field, placement));
  return {
    id: idOf(field),
    key: field.key,
    path: field.path,
    invalid: field.showing > 0,
    get label() {
      return labelOf(field, view.words);
    },
    get value() {
      return clone(field.value);
    },
    get element() {
      return placement.elementOf(field);
    },
    get fields() {
      return inner().fields;
    },
    get canAdd() {
      return inner().canAdd;
    },
    field: (key) => inner().field(key),
    add: () => inner().add(),
    move: (from, to) => inner().move(from, to),
    remove: (key) => inner().remove(key),
  };
}

export function groupOf(group: Field, placement: Placement): FieldGroup {
  const { view } = placement;
  const { form } = view;
  const { type, values, tupleLength } = group.shape;
  const isGroup = (type === 'object' || type === 'array') && !values;
  if (isGroup && group.folded && form.tree?.holds(group)) form.unfold(group);
  if (isGroup) view.arrangesDeeply = true;
  const canAdd = (): boolean => isGroup && isEditable(group, placement) && hasRoom(group);
  return {
    fields: group.children.flatMap((each) => (each.hidden ? [] : childField(each, placement))),
    canAdd: canAdd(),
    field(key) {
      const member = memberOf(group, key);
      return member && !member.hidden ? childField(member, placement) : undefined;
    },
    add() {
      if (!canAdd()) return;
      const before = new Set(group.children);
      const added = (): Field | undefined => group.children.findLast((each) => !before.has(each));
      editRows(group, placement, () => (type === 'array' ? addRow : addEntry)(form, group), added);
    },
    move(from, to) {
      const [row, other] = [memberOf(group, from), memberOf(group, to)];
      if (row?.slot.role !== 'row' || !other || to < tupleLength) return;
      const run = (): boolean => moveRow(form, row, to);
      editRows(group, placement, run, (hasFocus) => (hasFocus ? undefined : row));
    },
    remove(key) {
      const member = memberOf(group, key);
      if (!member?.needsValue) return;
      const index = group.children.indexOf(member);
      const next = (hasFocus: boolean): Field | undefined =>
        hasFocus ? undefined : (group.children[index] ?? group.children[index - 1]);
      editRows(group, placement, () => removeMember(form, member), next);
    },
  };
}
