import { html, type TemplateResult } from 'lit';
import { attributes, type Attributes } from './attributes.js';
import type { FieldView } from './field-view.js';

const HAS_ICON = /^(add|remove|move-up|move-down|duplicate|locate)$/;

interface Button {
  action: string;
  /** Without text, the button shows only its icon. */
  text?: string;
  /** The accessible name, where the text alone would not say enough. */
  name?: string;
  disabled?: boolean;
  /** The part that names its classes, if it is not an ordinary button. */
  part?: 'primary';
}

export function buttonAttributes(
  view: FieldView,
  { action, text, name, disabled, part }: Button,
): Attributes {
  return {
    type: 'button',
    form: '',
    class: view.part(part ?? (text ? 'button' : 'icon-button')),
    'data-action': action,
    'data-icon': HAS_ICON.test(action) && action,
    'aria-label': name ?? text,
    title: !text && name,
    disabled: disabled ?? !view.editable,
  };
}

export function button(
  view: FieldView,
  given: Button & { onClick(event: Event): void },
): TemplateResult {
  const shown = attributes(buttonAttributes(view, given));
  return html`<button ${shown} @click=${given.onClick}>${given.text}</button>`;
}
