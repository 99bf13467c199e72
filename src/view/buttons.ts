import { html, nothing, type TemplateResult } from 'lit';
import type { FieldView } from './field-view.js';

const ICONS: Record<string, string> = {
  add: 'M8 3v10M3 8h10',
  remove: 'M4 4l8 8M12 4l-8 8',
  'move-up': 'M4 10l4-4 4 4',
  'move-down': 'M4 6l4 4 4-4',
  duplicate: 'M6 6h7v7H6zM10 3H3v7',
  drag: 'M6 4h0M10 4h0M6 8h0M10 8h0M6 12h0M10 12h0',
  locate: 'M8 4a4 4 0 100 8 4 4 0 000-8M8 1v3M8 12v3M1 8h3M12 8h3',
};

export function icon(name: string): TemplateResult {
  // prettier-ignore
  return html`<svg width="16" height="16" viewBox="0 0 16 16" fill="none" stroke="currentColor" aria-hidden="true"><path d=${ICONS[name]!}></path></svg>`;
}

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
    aria-label=${name ?? text!}
    title=${text ? nothing : name!}
    ?disabled=${disabled ?? !view.editable}
    @click=${onClick}
  >
    ${ICONS[action] && icon(action)}${text}
  </button>`;
}
