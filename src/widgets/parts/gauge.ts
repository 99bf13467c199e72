/** Native controls that cannot be empty. The value is written beside them, and can be cleared. */
import { html } from 'lit';
import { css, look, structure } from '../../view/css.js';
import type { FieldView } from '../../view/field-view.js';
import { clearButton } from './clear.js';

export const gaugeStyles =
  structure(css`
    .sf-gauge {
      display: flex;
      align-items: center;
      gap: 0.75em;
    }
  `) +
  look(css`
    .sf-gauge [data-empty] {
      opacity: 0.5;
    }
    .sf-gauge > span {
      min-inline-size: 2.5em;
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }
  `);

export function gauge(view: FieldView, input: unknown, text: string): unknown {
  // The button is there while the field is empty too, or it would resize a slider in mid-drag.
  return html`<div class="sf-gauge">
    ${input}<span aria-hidden="true" dir="ltr">${text || '–'}</span>${clearButton(view, !text)}
  </div>`;
}
