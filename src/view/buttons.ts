import { html, nothing, type TemplateResult } from 'lit';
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
  onClick(event: Event): void;
}

export function button(
  view: FieldView,
  { action, text, name, disabled, part, onClick }: Button,
): TemplateResult {
  return html`<button
    type="button"
    form=""
    class=${view.part(part ?? (text ? 'button' : 'icon-button'))}
    data-action=${action}
    data-icon=${HAS_ICON.test(action) ? action : nothing}
    aria-label=${name ?? text!}
    title=${text ? nothing : name!}
    ?disabled=${disabled ?? !view.editable}
    @click=${onClick}
  >
    ${text}
  </button>`;
}
