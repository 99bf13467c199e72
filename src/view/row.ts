/** The controls of an array row or a map entry: its key, its buttons and its drag handle. */
import { html, nothing } from 'lit';
import { renameEntry } from '../model/edits/entries.js';
import { duplicateRow, moveRow, removeMember } from '../model/edits/rows.js';
import { touch } from '../model/edits/touch.js';
import { freeNames } from '../model/tree/entry-names.js';
import { hasRoom } from '../model/tree/members.js';
import type { Field } from '../model/tree/field.js';
import type { Form } from '../model/document/form.js';
import { sameItems } from '../json/values.js';
import { attributes } from './attributes.js';
import { buttonAttributes } from './buttons.js';
import { drag } from './drag.js';
import type { FieldView } from './field-view.js';
import { focusInside, ownElement } from './focus.js';
import { Kept } from './kept.js';

type RowAction = 'remove' | 'move-up' | 'move-down' | 'duplicate';

/** Runs an edit on the array or map as a whole, and draws the result so that focus can move. */
export function editCollection(view: FieldView, run: (form: Form) => boolean): void {
  view.edit((form) => {
    if (form.settings.validateOn !== 'submit') touch(form, [view.field]);
    return run(form);
  });
  view.stage.finish();
}

function ownerOf(row: FieldView): FieldView {
  return row.stage.viewOf(
    row.field.parent!,
    row.stage.existingView(row.field.parent!)?.element.localName,
  );
}

function act(view: FieldView, action: RowAction): void {
  const { field, stage } = view;
  const owner = ownerOf(view);
  const index = owner.field.children.indexOf(field);
  const row = (at: number): FieldView | undefined => stage.existingView(owner.field.children[at]!);
  const buttonOf = (of: FieldView | undefined, name: string): HTMLElement | undefined =>
    of && ownElement(of, `[data-action="${name}"]:enabled`);
  editCollection(owner, (form) => {
    if (action === 'remove') return removeMember(form, field);
    if (action === 'duplicate') return duplicateRow(form, field);
    return moveRow(form, field, index + (action === 'move-up' ? -1 : 1));
  });
  if (action === 'duplicate') return focusInside(row(index + 1) ?? owner);
  const next =
    action === 'remove'
      ? (buttonOf(row(index), action) ?? buttonOf(row(index - 1), action) ?? buttonOf(owner, 'add'))
      : (buttonOf(view, action) ?? buttonOf(view, action === 'move-up' ? 'move-down' : 'move-up'));
  if (next) next.focus();
  else focusInside(owner);
}

function startDrag(view: FieldView, event: PointerEvent): void {
  drag(view, event, (index) => {
    editCollection(ownerOf(view), (form) => moveRow(form, view.field, index));
  });
}

function actionsFor({ slot, parent }: Field): RowAction[] {
  const { orderable, copyable, removable, addable } = parent!.hints;
  const isRow = slot.role === 'row';
  const actions: RowAction[] = isRow && orderable !== false ? ['move-up', 'move-down'] : [];
  if (isRow && (copyable ?? addable) !== false) actions.push('duplicate');
  if (removable !== false || slot.role === 'forbidden') actions.push('remove');
  return actions;
}

interface Bar {
  bar: Kept<'div'>;
  handle: HTMLElement;
  buttons: Partial<Record<RowAction, Kept<'button'>>>;
}

function newBar(view: FieldView): Bar {
  const bar = new Kept('div');
  const handle = new Kept('span').set({ class: 'sf-handle', 'data-icon': 'drag' });
  handle.addEventListener('pointerdown', (event) => startDrag(view, event));
  bar.element.addEventListener('click', ({ target }) => {
    const { action } = (target as HTMLElement).dataset;
    if (action) act(view, action as RowAction);
  });
  return { bar, handle, buttons: {} };
}

export function rowButtons(view: FieldView): unknown {
  const { field, label } = view;
  const parent = field.parent!;
  const { host } = view.stage;
  // A page's widget that places a row draws its buttons too.
  const placer = view.stage.claims.get(field);
  if (placer && !placer.widget.hasMembers && field.slot.role === 'row') return nothing;
  if (host.readonly || parent.readonly) return nothing;
  const actions = actionsFor(field);
  const locked = host.disabled || parent.disabled;
  const blocked = {
    'move-up': field.key === parent.shape.tupleLength,
    'move-down': field === parent.children.at(-1),
    duplicate: field.slot.role === 'row' && !hasRoom(parent),
    remove: false,
  };
  const { bar, handle, buttons } = view.state(newBar);
  const parts: Element[] = actions.map((action) => {
    const name = `${view.text(action)}: ${label}`;
    const shown = buttonAttributes(view, { action, name, disabled: locked || blocked[action] });
    return (buttons[action] ??= new Kept('button')).set(shown);
  });
  if (actions[0] === 'move-up' && !locked) parts.unshift(handle);
  const element = bar.set({ class: view.part('actions') });
  if (element.firstChild !== parts[0] || !sameItems([...element.children], parts))
    element.replaceChildren(...parts);
  return element;
}

/** The names that `propertyNames` still offers. All the entries of a map share this list. */
export function nameList(map: FieldView): unknown {
  const options = freeNames(map.field).map((name) => html`<option value=${name}></option>`);
  return html`<datalist id="${map.id}-names">${options}</datalist>`;
}

function keyInput(view: FieldView): unknown {
  const { field } = view;
  const { host } = view.stage;
  const rename = ({ target }: Event): void => {
    const map = ownerOf(view);
    const { value, placeholder } = target as HTMLInputElement;
    map.edit((form) => renameEntry(form, field, value || (placeholder && text)));
    if (map.field.shape.has('propertyNames')) map.update();
  };
  // A browser suggests only the names that hold the text, so a press empties the box until it is left.
  const offer = ({ target, type }: Event): void => {
    const input = target as HTMLInputElement;
    if (!input.list?.options.length || input.readOnly) return;
    if (type === 'blur') input.value ||= text;
    else if (input.value === text) Object.assign(input, { placeholder: text, value: '' });
  };
  const isBad = field.hasBadKey;
  const shown = attributes({
    class: `${view.part('input')} sf-key`,
    'aria-label': `${view.text('key')}: ${view.label}`,
    name: view.controlName && `${view.controlName}-key`,
    list: field.parent!.shape.has('propertyNames') && `${ownerOf(view).id}-names`,
    'aria-invalid': isBad && 'true',
    'aria-describedby': isBad && view.describedBy,
    disabled: host.disabled || field.parent!.disabled,
    readonly: host.readonly || field.parent!.readonly,
  });
  const text = (field.screen.renameProblem?.params.name ?? field.key) as string;
  return html`<input
    form=""
    data-action="rename"
    ${shown}
    .value=${text}
    @change=${rename}
    @pointerdown=${offer}
    @blur=${offer}
  />`;
}

export function withRowControls(view: FieldView, content: unknown): unknown {
  const { field, widget } = view;
  const { role } = field.slot;
  const isRenamable =
    role === 'entry' || (role === 'forbidden' && field.parent!.byKey && field.parent!.shape.isMap);
  // A group has its buttons beside its heading, so they come before its fields.
  const buttonsFirst = widget.hasMembers && !isRenamable;
  const buttons = rowButtons(view);
  return html`${isRenamable ? keyInput(view) : nothing}${buttonsFirst ? buttons : nothing}
    <div class=${widget.hasMembers ? 'sf-main sf-wide' : 'sf-main'}>${content}</div>
    ${buttonsFirst ? nothing : buttons}`;
}
