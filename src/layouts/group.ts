/** The frame of an object or an array: a fieldset, or a section that can be closed. */
import { html, nothing } from 'lit';
import { addEntry } from '../model/edits/entries.js';
import { addRow } from '../model/edits/rows.js';
import { hasRoom } from '../model/tree/members.js';
import { commit } from '../model/edits/commit.js';
import type { Field } from '../model/tree/field.js';
import { titleOf } from '../model/wording/labels.js';
import { isForbidden } from '../schema/shape.js';
import { attributes } from '../view/attributes.js';
import { button } from '../view/buttons.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside, ownElement } from '../view/focus.js';
import { choosers, description, labelClasses, labelContent, messages } from '../view/frame.js';
import { editCollection } from '../view/row.js';

export function errorBadge(view: FieldView, fields: readonly Field[]): unknown {
  const limit = fields.reduce((sum, field) => sum + field.showing, 0);
  return limit
    ? html`<span class=${view.part('count')} role="img" aria-label=${view.text('errors', { limit })}
        >${limit}</span
      >`
    : nothing;
}

function add(view: FieldView): void {
  const { field, stage } = view;
  const isMap = field.shape.type === 'object';
  const before = new Set(field.children);
  editCollection(view, (form) => (isMap ? addEntry : addRow)(form, field));
  const added = stage.existingView(field.children.findLast((child) => !before.has(child))!);
  const key = added && ownElement(added, '[data-action="rename"]');
  if (key) key.focus();
  else focusInside(added ?? view);
  (key as HTMLInputElement | undefined)?.select();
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

/** The buttons under the members. */
function footer(view: FieldView): unknown {
  const { field, label } = view;
  const { shape, value, slot, hints } = field;
  if (view.readonly) return nothing;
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
  if (grows && hints.addable !== false && hints.expandable !== false) {
    const name = view.text('addTo', { label });
    const disabled = !view.editable || !hasRoom(field);
    buttons.push(
      button(view, {
        action: 'add',
        text: view.text('add'),
        name,
        disabled,
        onClick: () => add(view),
      }),
    );
  }
  // A required group may be empty, but the form must not invent it. An optional one may be dropped.
  const isMissing = value === undefined && slot.demanded && !field.children.some((c) => c.blocking);
  if (isMissing && !shape.limit(isArray ? 'minItems' : 'minProperties')) {
    buttons.push(
      set('leaveEmpty', () => view.edit((form) => commit(form, field, isArray ? [] : {}))),
    );
  } else if (isClearable(field)) {
    buttons.push(set('clear', () => view.enter(undefined)));
  }
  return buttons.length ? html`<div class="sf-footer">${buttons}</div>` : nothing;
}

/** A group that starts as a section stays one, so that it does not change under the user. */
function sectionState({ field, hints }: FieldView): { collapsible: boolean; open: boolean } {
  const collapsible = field.folded || typeof hints.collapsed === 'boolean';
  return { collapsible, open: !field.folded && !hints.collapsed };
}

/** Whether a group hangs from a key, or lies within two boxes. The root and panels are not boxes. */
function isDeep({ field }: FieldView): boolean {
  const boxes = field.trail.filter(
    ({ parent }) => parent && !/^(tabs|steps)$/.test(parent.hints.layout as string),
  );
  return field.slot.role === 'entry' || boxes.length > 2;
}

export function group(view: FieldView, members: unknown): unknown {
  const { field } = view;
  const state = view.state(sectionState);
  const isFolded = field.folded;
  const roomy = field.shape.type === 'array' && hasRoom(field);
  view.passDown(`${view.disabled} ${view.readonly} ${field.hideError} ${roomy}`);
  const content = isFolded
    ? nothing
    : html`${description(view)}${choosers(view)}${members}${footer(view)}`;
  if (!field.parent && !titleOf(field, view.words)) return html`${content}${messages(view)}`;

  // Data that arrives in a section that was never opened opens it.
  if (!isFolded && state.collapsible && field.hints.collapsed === undefined && !field.screen.open) {
    state.open = true;
    field.setScreen({ open: true });
  }
  const collapsible = (state.collapsible ||= isFolded) && !view.fillsPanel;
  const isPlain = collapsible || view.fillsPanel || !field.parent;
  const depth = isDeep(view) ? ' sf-deep' : '';
  const fieldset = html`<fieldset
    ${attributes({
      form: '',
      class: `${view.part('group')}${isPlain ? ' sf-plain' : depth}`,
      'aria-describedby': !isFolded && view.describedBy,
    })}
  >
    <legend class=${collapsible ? 'sf-hidden' : labelClasses(view, 'legend')}>
      ${labelContent(view)}
    </legend>
    ${content}${collapsible ? nothing : messages(view)}
  </fieldset>`;
  if (!collapsible) return fieldset;

  const toggle = (open: boolean): void => {
    state.open = open;
    if (open && !field.screen.open) view.form.unfold(field);
    view.update();
  };
  // The `toggle` event comes a task after the click, which would show an empty section for a frame.
  return html`<details
      class=${view.part('section') + depth}
      .open=${state.open}
      @toggle=${(event: Event) => toggle((event.target as HTMLDetailsElement).open)}
    >
      <summary @click=${() => field.screen.open || view.form.unfold(field)}>
        <span class=${labelClasses(view, 'legend').replace('sf-hidden', view.part('legend'))}
          >${labelContent(view)}</span
        >
        ${errorBadge(view, [field])}
      </summary>
      ${isFolded ? nothing : fieldset}
    </details>
    ${messages(view)}`;
}
