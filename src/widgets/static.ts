import { html, nothing } from 'lit';
import { isSecret } from '../hints/secret.js';
import type { Widget } from '../view/widget.js';
import { withAffixText } from './parts/affixes.js';
import { formattedOf } from './parts/typing.js';

/** The value as text that cannot be edited. */
export const staticText: Widget = {
  frame: 'control',
  render(view) {
    const { value, hints, field } = view;
    const text = value && isSecret(field) ? '••••••••' : formattedOf(view, value ?? hints.text);
    return html`<output
      form=""
      id=${view.id}
      class=${view.part('static')}
      aria-describedby=${view.describedBy ?? nothing}
      >${withAffixText(view, text)}</output
    >`;
  },
};
