/** A choice of one or many that is searched by typing. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Value } from '../json/values.js';
import { isAmong } from '../schema/equality.js';
import { control } from '../view/attributes.js';
import { css, look, structure } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import { focusedIn } from '../view/focus.js';
import type { Option } from '../view/widget-context.js';
import type { Widget } from '../view/widget.js';
import { affixed } from './parts/affixes.js';
import { chips, chipStyles } from './parts/chips.js';
import { chosenNote } from './parts/chosen-note.js';
import { noteStyles, optionContent } from './parts/option-content.js';
import { OptionSearch } from './parts/option-search.js';
import {
  chosenOf,
  isChoiceOfMany,
  isChoiceOfOne,
  isMany,
  notesOf,
  optionFor,
  sourceStatus,
} from './parts/options.js';

const styles =
  structure(css`
    .sf-listbox {
      padding: 0.25em;
      overflow: auto;
      overscroll-behavior: contain;
    }
    .sf-listbox > * {
      padding: 0.375em 0.5em;
      border-radius: 0.25em;
      cursor: pointer;
    }
    .sf-listbox > :is(:hover, [data-active]) {
      background: color-mix(in srgb, currentColor 10%, transparent);
    }
  `) +
  look(css`
    .sf-listbox {
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: var(--_control);
      color: var(--_ink);
      box-shadow: 0 0.5em 1.5em #0003;
    }
    .sf-listbox > [aria-selected='true'] {
      font-weight: 650;
    }
    .sf-listbox > [data-active] {
      outline: 1px solid var(--_accent);
      outline-offset: -1px;
    }
    .sf-listbox > [aria-disabled='true'] {
      opacity: 0.5;
    }
  `);

const create = (view: FieldView): OptionSearch => new OptionSearch(view);

function listbox(view: FieldView, search: OptionSearch, matches: Option[]): unknown {
  const { start, end, active } = search;
  const chosen = chosenOf(view);
  const row = (option: Option, offset: number): unknown => {
    const index = start + offset;
    const id = `${view.id}-${index}`;
    return html`<div
      role="option"
      id=${id}
      aria-selected=${isAmong(chosen, option.value)}
      aria-disabled=${!!option.disabled}
      aria-posinset=${index + 1}
      aria-setsize=${matches.length}
      aria-describedby=${notesOf(view).get(option) ? `${id}-note` : nothing}
      ?data-active=${index === active}
      @click=${() => search.pick(option)}
    >
      ${optionContent(view, option, id)}
    </div>`;
  };
  return html`<div
    class=${view.part('listbox')}
    role="listbox"
    id="${view.id}-list"
    tabindex="-1"
    aria-label=${view.label}
    aria-multiselectable=${isMany(view) || nothing}
    ?hidden=${!matches.length}
    @mousedown=${(event: Event) => event.preventDefault()}
    @scroll=${(event: Event) => search.scroll(event.target as Element)}
  >
    ${matches.slice(start, end).map(row)}
  </div>`;
}

export const combobox: Widget = {
  frame: 'control',
  styles: [styles, chipStyles, noteStyles],
  suits: (view) => isChoiceOfOne(view) || isChoiceOfMany(view),
  render(view) {
    const { id, hints } = view;
    const search = view.state(create);
    const { open, active } = search;
    const [chosen] = isMany(view) ? [] : chosenOf(view);
    const matches = open ? search.matches : [];
    const [describedBy, note] = chosenNote(view);
    const preset = view.field.shape.annotation('default') as Value;
    const shown = control(view, 'input', {
      ...(isMany(view) && { class: view.part('entry') }),
      role: 'combobox',
      autocomplete: hints.autocomplete ?? 'off',
      readonly: view.readonly,
      placeholder:
        hints.placeholder ?? (preset != null && !isMany(view) && optionFor(view, preset).label),
      'aria-autocomplete': 'list',
      'aria-describedby': describedBy,
      'aria-expanded': `${matches.length > 0}`,
      'aria-controls': `${id}-list`,
      'aria-activedescendant': matches[active] && `${id}-${active}`,
    });
    // The input keeps its focus, and the user their search, while another window is in front.
    const leave = ({ target }: Event): void => {
      if (!focusedIn(target as Element)) search.leave();
    };
    const input = html`<input
      ${shown}
      .value=${live(search.query ?? (chosen === undefined ? '' : optionFor(view, chosen).label))}
      @input=${({ target }: Event) => search.type(target as HTMLInputElement)}
      @click=${() => search.open || search.show()}
      @keydown=${(event: KeyboardEvent) => search.press(event)}
      @blur=${leave}
    />`;
    const box = html`<div class="sf-combobox">
      ${isMany(view) ? chips(view, input) : input}${listbox(view, search, matches)}
    </div>`;
    return html`${affixed(view, box)}${note}${sourceStatus(view, open && !matches.length)}`;
  },
};
