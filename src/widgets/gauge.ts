/** Native controls that cannot be empty. The value is written beside them, and can be cleared. */
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control, type Attributes } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import { clearButton } from './clear.js';
import { onInput, textOf } from './typing.js';

function gauge(view: FieldView, part: string, more: Attributes, resting: string | number): unknown {
  const text = textOf(view, view.value);
  const shown = control(view, part, {
    ...more,
    disabled: !view.editable,
    'aria-required': false,
    'data-empty': !text,
  });
  const input = onInput(view, ({ value }) => [part === 'range' ? Number(value) : value]);
  // The button is there while the field is empty too, or it would resize a slider in mid-drag.
  return html`<div class="sf-gauge">
    <input ${shown} .value=${live(`${text ? view.value : resting}`)} @input=${input} />
    <span aria-hidden="true" dir="ltr">${text || '–'}</span>${clearButton(view, !text)}
  </div>`;
}

export const color: Widget = {
  frame: 'control',
  suits: ({ field, value }) =>
    field.shape.type === 'string' && /^(#[\da-f]{6})?$/i.test(`${value ?? ''}`),
  render: (view) => gauge(view, 'input', { type: 'color' }, '#ffffff'),
};

export const range: Widget = {
  frame: 'control',
  suits: ({ field, value }) =>
    /number|integer/.test(field.shape.type) && typeof (value ?? 0) === 'number',
  render(view) {
    const { shape } = view.field;
    const low = shape.limit('minimum') ?? shape.limit('exclusiveMinimum') ?? 0;
    const high = shape.limit('maximum') ?? shape.limit('exclusiveMaximum') ?? 100;
    const fine =
      shape.type === 'integer' ? 1 : Math.min(10 ** Math.floor(Math.log10((high - low) / 100)), 1);
    const multiple = shape.limit('multipleOf');
    const step = Number(view.hints.step ?? multiple ?? fine);
    // The browser counts steps from `min`, so that must itself be a value that the schema allows.
    const first = multiple ? Math.ceil(low / multiple - 1e-9) * multiple : low;
    const min = Number(
      (first === shape.limit('exclusiveMinimum') ? first + step : first).toPrecision(15),
    );
    const max = high === shape.limit('exclusiveMaximum') ? high - step / 2 : high;
    return gauge(view, 'range', { type: 'range', min, max, step }, min);
  },
};
