/** The buttons under the members of an object or an array. */
import { html, nothing } from 'lit';
import { NONE } from '../json/values.js';
import { commit } from '../model/edits/commit.js';
import { addEntry } from '../model/edits/entries.js';
import { addRow } from '../model/edits/rows.js';
import type { Field } from '../model/tree/field.js';
import { hasRoom } from '../model/tree/members.js';
import { itemName } from '../model/wording/labels.js';
import { isForbidden } from '../schema/shape.js';
import { button } from '../view/buttons.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside, ownElement, uncoverField } from '../view/focus.js';
import { editCollection, nameList } from '../view/row.js';

function add(view: FieldView): void {
  const { field, stage } = view;
  const isMap = field.shape.type === 'object';
  const before = new Set(field.children);
  editCollection(view, (form) => (isMap ? addEntry : addRow)(form, field));
  const member = field.children.findLast((child) => !before.has(child));
  const added = member && uncoverField(stage, member);
  const key = added && ownElement(added, '[data-action="rename"]');
  if (!key) return focusInside(added ?? view);
  key.focus();
  (key as HTMLInputElement).select();
}

/** Whether a tuple describes rows after its fixed positions. */
function hasTail({ shape }: Field): boolean {
  const roots = shape.newRow(shape.tupleLength);
  return roots.length > 0 && !isForbidden(roots);
}

/**
 * Whether to offer taking a whole group out: to settle the errors that it shows, or because the
 * user has started it with a checkbox or a list, which cannot be cleared.
 */
function isClearable(field: Field): boolean {
  const { value, loaded, slot, shape, children } = field;
  const mayGo = (!slot.required || shape.nullable) && !field.needsValue;
  if (value == null || !mayGo || field.hints.removable === false) return false;
  const sticks = (child: Field): boolean =>
    typeof child.value === 'boolean' || Array.isArray(child.value);
  return (
    field.shownProblems.length > 0 ||
    children.some((child) => child.value === undefined && child.showing) ||
    (loaded == null && shape.type === 'object' && children.some(sticks))
  );
}

function addButton(view: FieldView): unknown {
  const { field, hints, label } = view;
  const item = itemName(field, view.words);
  const named = hints.addText || (item && view.text('addItem', { item }));
  // Under listed fields, or beside "Add field", a bare "Add" would not say what it adds.
  const isExtra = field.shape.type === 'object' && field.shape.listed.size > 0;
  const custom = isExtra && view.words.prefers('addCustom', 'add') && view.text('addCustom');
  return button(view, {
    action: 'add',
    text: named || custom || view.text('add'),
    name: named || (custom ? `${custom}: ${label}` : view.text('addTo', { label })),
    disabled: !view.editable || !hasRoom(field),
    onClick: () => add(view),
  });
}

function ownButtons(view: FieldView): unknown[] {
  const { field, label } = view;
  const { shape, value, slot, hints } = field;
  const isArray = shape.type === 'array';
  const set = (action: 'clear' | 'leaveEmpty', run: () => void): unknown =>
    button(view, {
      action: action === 'clear' ? action : 'leave-empty',
      text: view.text(action),
      name: `${view.text(action)}: ${label}`,
      onClick: () => {
        run();
        view.stage.finish();
        focusInside(view);
      },
    });
  const buttons = [];
  const grows = isArray ? !shape.tupleLength || hasTail(field) : shape.isMap;
  if (grows && hints.addable !== false && hints.expandable !== false) buttons.push(addButton(view));
  if (!isArray && shape.has('propertyNames')) buttons.push(nameList(view));
  // A required group may be empty, but the form must not invent it. An optional one may be dropped.
  const isMissing = value === undefined && slot.demanded && !field.children.some((c) => c.blocking);
  if (isMissing && !shape.limit(isArray ? 'minItems' : 'minProperties')) {
    buttons.push(
      set('leaveEmpty', () => view.edit((form) => commit(form, field, isArray ? [] : {}))),
    );
  } else if (isClearable(field)) {
    buttons.push(set('clear', () => view.enter(undefined)));
  }
  return buttons;
}

/** `more` is what the layout adds. */
export function footer(view: FieldView, more: unknown): unknown {
  const buttons = view.readonly || view.field.isUnchosen ? NONE : ownButtons(view);
  return buttons.length || more ? html`<div class="sf-footer">${buttons}${more}</div>` : nothing;
}
