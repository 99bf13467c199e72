import { html, nothing } from 'lit';
import { display } from '../json/values.js';
import type { FieldView } from '../view/field-view.js';
import { labelClasses, labelContent } from '../view/frame.js';
import type { Widget } from '../view/widget.js';
import { tick, tickStyles } from './parts/tick.js';

/** Draws a boolean as a checkbox that has this `role`. */
export function booleanBox(view: FieldView, role?: 'switch'): unknown {
  const { value, field, hints } = view;
  const isConsent = field.shape.values?.length === 1;
  // A missing value means its default. Consent is never assumed.
  const isOn =
    (value === undefined ? !isConsent && field.shape.annotation('default') : value) === true;
  const label = html`<span class=${labelClasses(view, 'label')}>${labelContent(view)}</span>`;
  const more = { type: 'checkbox', role, 'aria-required': isConsent && 'true' };
  const state = display(hints.stateTexts?.[isOn ? 0 : 1]);
  return html`${tick(view, more, isOn, label, (checked) => view.enter(checked))}${
    state ? html`<span class="sf-preset">${state}</span>` : nothing
  }`;
}

export const checkbox: Widget = {
  frame: 'bare',
  styles: tickStyles,
  suits: ({ field, value, hints }) =>
    (field.shape.type === 'boolean' || !!hints.mapGet) && typeof (value ?? false) === 'boolean',
  render: (view) => booleanBox(view),
};
