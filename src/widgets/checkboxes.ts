import { focusInside } from '../view/focus.js';
import type { Widget } from '../view/widget.js';
import { isChoiceOfMany, offeredOf, placeIn, toggle } from './parts/options.js';
import { tickList, tickListStyles } from './parts/tick-list.js';

export const checkboxes: Widget = {
  frame: 'fieldset',
  styles: tickListStyles,
  suits: isChoiceOfMany,
  render: (view) =>
    tickList(view, 'checkbox', (value, isOn) => {
      toggle(view, value, isOn);
      // A value that is not on offer goes once it is unticked, and its control with it.
      if (placeIn(offeredOf(view), value) < 0) focusInside(view);
    }),
};
