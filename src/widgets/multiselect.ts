import { html } from 'lit';
import { isAmong } from '../schema/equality.js';
import { control } from '../view/attributes.js';
import { controlLook, css } from '../view/css.js';
import type { Widget } from '../view/widget.js';
import { optionElements } from './parts/option-elements.js';
import { chosenOf, isChoiceOfMany, listStatus, optionsOf, withChoices } from './parts/options.js';

export const multiselect: Widget = {
  frame: 'control',
  styles: controlLook(css`
    .sf-select[multiple] {
      block-size: auto;
      padding: 0.25em;
    }
    .sf-select[multiple] option {
      padding: 0.25em 0.45em;
      border-radius: 0.25em;
    }
  `),
  suits: isChoiceOfMany,
  render(view) {
    const options = optionsOf(view);
    const pick = ({ target }: Event): void => {
      const elements = [...(target as HTMLSelectElement).options];
      const picked = options.filter((_, at) => elements[at]!.selected).map(({ value }) => value);
      const kept = chosenOf(view).filter((value) => isAmong(picked, value));
      view.enter(withChoices(view, kept, picked));
    };
    const size = Math.min(Math.max(options.length, 2), 8);
    return html`<select
        multiple
        ${control(view, 'select', { disabled: !view.editable, size })}
        @change=${pick}
      >
        ${optionElements(view, options)}</select
      >${listStatus(view, options)}`;
  },
};
