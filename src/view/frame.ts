/** What is drawn around a widget: label, branch choosers, description and errors. */
import { html, nothing } from 'lit';
import { titleOf } from '../model/wording/labels.js';
import { NONE } from '../json/values.js';
import { attributes } from './attributes.js';
import { choosers } from './choosers.js';
import type { FieldView } from './field-view.js';
import { Kept } from './kept.js';
import { note } from './note.js';
import { withRowControls } from './row.js';

/** The classes of a label or legend. One that the context makes plain is kept for screen readers. */
export function labelClasses(view: FieldView, part: 'label' | 'legend'): string {
  const { field, hints } = view;
  const { role } = field.slot;
  const isImplied =
    role === 'root'
      ? !titleOf(field, view.words)
      : role === 'entry' || (role === 'row' && !view.widget.hasMembers);
  if (hints.label === false || isImplied || view.fillsPanel) return 'sf-hidden';
  const needsAnswer =
    field.required && role !== 'root' && (field.shape.type !== 'boolean' || field.shape.values);
  // Some authors write the star into the title.
  return needsAnswer && !view.label.endsWith('*')
    ? `${view.part(part)} sf-required`
    : view.part(part);
}

export function labelContent(view: FieldView): unknown {
  return (view.hints.deprecated ?? view.field.shape.annotation('deprecated') === true)
    ? html`${view.label} <span class=${view.part('badge')}>${view.text('deprecated')}</span>`
    : view.label;
}

/** The description, after what a deprecated field says to use instead. */
export function description(view: FieldView): unknown {
  const { deprecated } = view.hints;
  const described = note(view, 'description', view.description);
  return typeof deprecated === 'string'
    ? html`${note(view, 'deprecated', deprecated)}${described}`
    : described;
}

/** What follows the control. Errors come first, so that a long note does not push them away. */
export function messages(view: FieldView, described: unknown = nothing): unknown {
  const { errors, hints, field } = view;
  if (!errors.length && !hints.help && !field.derived.pending) return described;
  return html`${
    field.derived.pending
      ? html`<p class=${view.part('status')} role="status">${view.text('pending')}</p>`
      : nothing
  }${
    errors.length
      ? html`<div
          id="${view.id}-error"
          class="sf-errors"
          aria-live="polite"
          role=${view.notice ? 'alert' : nothing}
        >
          ${errors.map((error) => html`<p class=${view.part('error')}>${error}</p>`)}
        </div>`
      : nothing
  }${described}${note(view, 'help', hints.help)}`;
}

function body(view: FieldView, content: unknown): unknown {
  const { widget, field } = view;
  if (widget.hasMembers) return content;
  if (widget.frame === 'fieldset') {
    const isRadio = view.widgetName === 'radio';
    const shown = attributes({
      role: isRadio && 'radiogroup',
      'aria-required': isRadio && field.required && 'true',
      'aria-describedby': view.describedBy,
    });
    return html`<fieldset form="" class="sf-set" ${shown}>
      <legend class=${labelClasses(view, 'label')}>${labelContent(view)}</legend>
      ${description(view)}${choosers(view)}${content}${messages(view)}
    </fieldset>`;
  }
  const notes = messages(view, description(view));
  const main =
    field.choosers.length && view.hints.widget !== 'json'
      ? html`<div class="sf-choice">${choosers(view)}${content}</div>`
      : content;
  return widget.frame === 'bare'
    ? html`${main}${notes}`
    : html`<label class=${labelClasses(view, 'label')} for=${view.id}>${labelContent(view)}</label
        >${main}${notes}`;
}

const newLabel = (): Kept<'label'> => new Kept('label');

/** What a field holds: nodes that need no template, then whatever Lit renders after them. */
export function framed(view: FieldView): [lead: readonly Element[], rest: unknown] {
  const { field, element, widget } = view;
  const content = widget.render(view);
  if (field.parent && field.needsValue && element.localName !== 'tr')
    return [NONE, withRowControls(view, body(view, content))];
  const isPlain =
    widget.frame === 'control' &&
    (content as Node | undefined)?.nodeType === element.ELEMENT_NODE &&
    !field.choosers.length;
  const label = isPlain && labelContent(view);
  if (typeof label !== 'string') return [NONE, body(view, content)];
  const shown = { class: labelClasses(view, 'label'), for: view.id };
  const lead = [view.state(newLabel).set(shown, label), content as Element];
  return [lead, messages(view, description(view))];
}
