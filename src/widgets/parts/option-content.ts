import { html } from 'lit';
import { css, look } from '../../view/css.js';
import type { FieldView } from '../../view/field-view.js';
import type { Option } from '../../view/widget-context.js';
import { templated } from './option-template.js';
import { notesOf } from './options.js';

export const noteStyles = look(css`
  .sf-note {
    display: block;
    color: var(--_muted);
    font-size: 0.85em;
    font-weight: normal;
  }
`);

/** An option's label or template, and its note. The note describes the control `id`, and is not in its name. */
export function optionContent(view: FieldView, option: Option, id: string): unknown {
  const content = view.hints.optionTemplate ? templated(view, option) : option.label;
  const note = notesOf(view).get(option);
  return note
    ? html`${content} <small class="sf-note" id="${id}-note" aria-hidden="true">${note}</small>`
    : content;
}
