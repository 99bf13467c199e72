/** Every option of a choice, each with a checkbox or a radio. */
import { html, nothing } from 'lit';
import { display, type Json } from '../../json/values.js';
import { isAmong } from '../../schema/equality.js';
import { describedBy } from '../../view/attributes.js';
import { css, structure } from '../../view/css.js';
import type { FieldView } from '../../view/field-view.js';
import type { Option } from '../../view/widget-context.js';
import { noteStyles, optionContent } from './option-content.js';
import { chosenOf, listStatus, notesOf, optionsOf } from './options.js';
import { tick, tickStyles } from './tick.js';

/** More options than this are spread over columns. */
const COLUMN = 12;

const styles = structure(css`
  .sf-options {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 0.375em 1.25em;
  }
  .sf-options[data-many] {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(12em, 100%), 1fr));
    justify-items: start;
  }
  .sf-options[data-inline] {
    display: flex;
    flex-flow: row wrap;
    align-items: start;
  }
`);

export const tickListStyles = [tickStyles, styles, noteStyles];

export function tickList(
  view: FieldView,
  type: 'radio' | 'checkbox',
  onChange: (value: Json, isOn: boolean) => void,
  last: unknown = nothing,
): unknown {
  const options = optionsOf(view);
  const chosen = chosenOf(view);
  const notes = notesOf(view);
  const each = (option: Option, index: number): unknown => {
    const { value, disabled } = option;
    const id = index ? `${view.id}-${index}` : view.id;
    const more = {
      type,
      disabled,
      id,
      // Radios outside any form share one group per name, so the name is this field's own.
      name: view.id,
      value: display(value),
      'aria-required': false,
      'aria-describedby': describedBy(view, notes.get(option) && `${id}-note`),
    };
    const label = html`<span>${optionContent(view, option, id)}</span>`;
    return tick(view, more, isAmong(chosen, value), label, (isOn) => onChange(value, isOn));
  };
  return html`<div
      class="sf-options"
      ?data-inline=${view.hints.inline}
      ?data-many=${options.length > COLUMN && !notes.size}
    >
      ${options.map(each)}${last}
    </div>
    ${listStatus(view, options)}`;
}
