/** One checkbox or radio with its label. */
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control, type Attributes } from '../../view/attributes.js';
import { controlLook, css, look, structure } from '../../view/css.js';
import type { FieldView } from '../../view/field-view.js';

export const tickStyles =
  structure(css`
    .sf-option {
      display: inline-flex;
      align-items: start;
      gap: 0.5em;
      min-block-size: 24px;
      overflow-wrap: anywhere;
    }
  `) +
  look(css`
    .sf-option .sf-label {
      margin: 0;
      font-size: 1em;
      font-weight: inherit;
    }
    .sf-option + .sf-preset {
      line-height: 1.75;
      vertical-align: top;
    }
    .sf-main > .sf-option,
    .sf-choice > .sf-option,
    td > * > .sf-option {
      margin-block-start: 0.55em;
    }
  `) +
  controlLook(css`
    .sf-check {
      appearance: none;
      display: grid;
      flex: none;
      box-sizing: border-box;
      inline-size: 1.125em;
      block-size: 1.125em;
      margin: 0.14em 0 0;
      border: 1px solid var(--_border);
      border-radius: min(var(--_radius), 0.25em);
      background: var(--_control);
      font: inherit;
      forced-color-adjust: none;
      print-color-adjust: exact;
      -webkit-print-color-adjust: exact;
    }
    /* A shadow rather than a background, which pages set on every valid input. */
    .sf-check:checked {
      border-color: var(--_accent);
      box-shadow: inset 0 0 0 1em var(--_accent);
    }
    .sf-check:checked::before {
      content: '';
      background: var(--_on-accent);
      clip-path: polygon(14% 54%, 25% 43%, 41% 59%, 75% 22%, 86% 33%, 41% 81%);
    }
    .sf-check[type='radio'] {
      border-radius: 50%;
    }
    .sf-check[type='radio']::before {
      clip-path: circle(22%);
    }
    .sf-check:disabled {
      opacity: 0.55;
    }
    .sf-check[aria-invalid] {
      border-color: var(--_error);
    }
  `);

export function tick(
  view: FieldView,
  more: Attributes,
  checked: boolean,
  label: unknown,
  onChange: (checked: boolean) => void,
): unknown {
  const shown = control(view, 'check', { ...more, disabled: !view.editable || more.disabled });
  const change = ({ target }: Event): void => onChange((target as HTMLInputElement).checked);
  // Not a `span`, in which Materialize would draw a second box.
  return html`<label class=${view.part('option')}
    ><input ${shown} .checked=${live(checked)} @change=${change} /><sf-caption
      >${label}</sf-caption
    ></label
  >`;
}
