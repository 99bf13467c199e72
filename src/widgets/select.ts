import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Value } from '../json/values.js';
import { control } from '../view/attributes.js';
import type { Widget } from '../view/widget.js';
import { affixed } from './parts/affixes.js';
import { chosenNote } from './parts/chosen-note.js';
import { optionElements } from './parts/option-elements.js';
import { chosenOf, isChoiceOfOne, listStatus, optionFor, optionsOf } from './parts/options.js';

export const select: Widget = {
  frame: 'control',
  suits: isChoiceOfOne,
  render(view) {
    const options = optionsOf(view);
    const isEmpty = !chosenOf(view).length;
    const preset = view.field.shape.annotation('default') as Value;
    const blank =
      view.hints.placeholder ??
      (isEmpty && preset != null ? `(${optionFor(view, preset).label})` : '');
    const [describedBy, note] = chosenNote(view);
    const shown = control(view, 'select', {
      disabled: !view.editable,
      'aria-describedby': describedBy,
      'data-empty': isEmpty,
    });
    const pick = ({ target }: Event): void =>
      view.enter(options[(target as HTMLSelectElement).selectedIndex - 1]?.value);
    const box = html`<select ${shown} @change=${pick}>
      <option value="" .selected=${live(isEmpty)}>${blank}</option>
      ${optionElements(view, options)}
    </select>`;
    return html`${affixed(view, box)}${note}${listStatus(view, options)}`;
  },
};
