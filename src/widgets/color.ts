import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../view/attributes.js';
import { css, look } from '../view/css.js';
import { isWebKit } from '../view/engine.js';
import type { Widget } from '../view/widget.js';
import { gauge, gaugeStyles } from './parts/gauge.js';
import { accepts, enterText, textOf, type TextControl } from './parts/typing.js';

const styles = look(css`
  input.sf-input[type='color'] {
    inline-size: 4em;
    block-size: var(--_height);
    padding: 0.25em;
  }
`);

const HEX = /^#[\da-f]{6}$/i;

/**
 * WebKit's Tab passes over a colour input, whatever its `tabindex`. It stops at a span after it
 * instead, which hands the focus over, and is no stop while the input has it.
 */
const tabStop = html`<span class="sf-hidden" tabindex="0" @focus=${handOver}></span>`;

function handOver({ target }: FocusEvent): void {
  ((target as Element).previousElementSibling as HTMLElement).focus();
}

function followFocus({ target, type }: FocusEvent): void {
  const stop = (target as Element).nextElementSibling as HTMLElement;
  if (stop.hasAttribute('tabindex')) stop.tabIndex = type === 'focus' ? -1 : 0;
}

export const color: Widget = {
  frame: 'control',
  styles: [gaugeStyles, styles],
  suits: ({ field, value }) =>
    field.shape.type === 'string' && (value == null || value === '' || HEX.test(`${value}`)),
  render(view) {
    const text = textOf(view, view.value);
    const resting = HEX.exec(`${view.field.shape.annotation('default')}`)?.[0] ?? '#ffffff';
    const shown = control(view, 'input', {
      type: 'color',
      disabled: !view.editable,
      'aria-required': false,
      'data-empty': !text,
    });
    const pick = ({ target }: Event): void => {
      const { value } = target as TextControl;
      const spelling = [value, value.toUpperCase()].find((each) => accepts(view, each));
      enterText(view, value, [spelling ?? value]);
    };
    const input = html`<input
        ${shown}
        .value=${live(text || resting)}
        @input=${pick}
        @focus=${followFocus}
        @blur=${followFocus}
      />${view.editable && isWebKit() ? tabStop : nothing}`;
    return gauge(view, input, text);
  },
};
