import { html, nothing } from 'lit';
import type { Json } from '../../json/values.js';
import { button } from '../../view/buttons.js';
import { css, look, structure } from '../../view/css.js';
import type { FieldView } from '../../view/field-view.js';
import { focusInside } from '../../view/focus.js';
import { chosenOf, optionFor } from './options.js';

export const chipStyles =
  structure(css`
    div.sf-chips,
    .sf-tag {
      display: flex;
      align-items: center;
    }
    div.sf-chips {
      flex-wrap: wrap;
      gap: 0.25em;
      padding: 0.25em;
    }
    .sf-tags {
      display: contents;
    }
    .sf-entry {
      flex: 1 1 4em;
      inline-size: 0;
      min-block-size: 24px;
      padding: 0 0.45em;
      border: 0;
      background: none;
      color: inherit;
      font: inherit;
    }
    .sf-chips .sf-entry:focus-visible {
      outline: 0;
    }
    .sf-chips:focus-within {
      outline: 2px solid var(--_accent, Highlight);
      outline-offset: -1px;
    }
  `) +
  look(css`
    .sf-tag {
      min-block-size: 2em;
      padding-inline: 0.6em;
      border-radius: calc(var(--_radius) * 0.75);
      background: var(--_surface);
      font-size: 0.9em;
      overflow-wrap: anywhere;
      print-color-adjust: exact;
    }
    .sf-tag button {
      margin-inline: 0.1em -0.5em;
    }
  `);

/** One box that holds the items of a set, each with a button that removes it, and an input. */
export function chips(view: FieldView, input: unknown): unknown {
  const chosen = chosenOf(view);
  const chip = (value: Json, index: number): unknown => {
    const { label } = optionFor(view, value);
    const onClick = (): void => {
      view.enter(chosenOf(view).toSpliced(index, 1));
      focusInside(view);
    };
    const name = `${view.text('remove')}: ${label}`;
    return html`<li class=${view.part('tag')}>
      ${label}${view.readonly ? nothing : button(view, { action: 'remove', name, onClick })}
    </li>`;
  };
  const classes = `${view.part('input')} sf-chips ${view.errors.length ? view.part('invalid') : ''}`;
  return html`<div class=${classes} ?data-locked=${!view.editable}>
    ${
      chosen.length
        ? html`<ul class="sf-tags">
            ${chosen.map(chip)}
          </ul>`
        : nothing
    }${input}
  </div>`;
}
