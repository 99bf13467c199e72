import { nothing } from 'lit';
import type { Widget } from '../view/widget.js';
import { clearButton } from './parts/clear.js';
import { chosenOf, isChoiceOfOne } from './parts/options.js';
import { tickList, tickListStyles } from './parts/tick-list.js';

export const radio: Widget = {
  frame: 'fieldset',
  styles: tickListStyles,
  suits: isChoiceOfOne,
  render(view) {
    const clear = chosenOf(view).length ? clearButton(view) : nothing;
    return tickList(view, 'radio', (value) => view.enter(value), clear);
  },
};
