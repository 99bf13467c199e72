import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { display } from '../../json/values.js';
import { isAmong } from '../../schema/equality.js';
import type { FieldView } from '../../view/field-view.js';
import type { Option } from '../../view/widget-context.js';
import { chosenOf, notesOf } from './options.js';

/** The `<option>`s of a `<select>`. */
export function optionElements(view: FieldView, options: Option[]): unknown {
  const chosen = chosenOf(view);
  const notes = notesOf(view);
  return options.map(
    (option) =>
      html`<option
        value=${display(option.value) || '""'}
        title=${notes.get(option) ?? nothing}
        ?disabled=${option.disabled}
        .selected=${live(isAmong(chosen, option.value))}
      >
        ${option.label}
      </option>`,
  );
}
