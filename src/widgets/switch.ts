import { css, look } from '../view/css.js';
import type { Widget } from '../view/widget.js';
import { booleanBox, checkbox } from './checkbox.js';
import { tickStyles } from './parts/tick.js';

/** The track is a shadow and the thumb a box, so that no background from the page hides either. */
const styles = look(css`
  input.sf-check[role='switch'] {
    display: grid;
    inline-size: 2.2em;
    block-size: 1.25em;
    margin-block-start: 0.075em;
    padding: 0;
    border: 0;
    border-radius: 1em;
    background-image: none;
    box-shadow: inset 0 0 0 1em var(--_border);
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
    &::before {
      content: '';
      inline-size: 1.25em;
      background: var(--_control);
      clip-path: circle(38%);
      transition: margin 0.15s;
    }
    &:checked {
      box-shadow: inset 0 0 0 1em var(--_accent);
    }
    &:checked::before {
      margin-inline-start: 0.95em;
    }
  }
`);

export const switchBox: Widget = {
  ...checkbox,
  styles: [tickStyles, styles],
  render: (view) => booleanBox(view, 'switch'),
};
