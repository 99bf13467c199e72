import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { equal, hasEqual } from '../json/values.js';
import { memo } from '../json/memo.js';
import { control } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import type { Option, Widget } from '../view/widget.js';
import { optionContent } from './option-template.js';
import {
  chosenOf,
  hasChoices,
  isMany,
  offeredOf,
  optionFor,
  sourceStatus,
  toggled,
} from './options.js';
import { sourceOf } from './source.js';
import { chips } from './tags.js';
import { isComposing } from './typing.js';

/** How many options are drawn at first, and added at each scroll to the end. */
const PAGE = 100;

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const foldedLabels = memo((options: Option[]) => options.map(({ label }) => fold(label)));

/** The options that contain the query, ignoring case and accents. Those that start with it lead. */
function search(options: Option[], query: string): Option[] {
  const labels = foldedLabels(options);
  const wanted = fold(query.trim());
  return [
    ...options.filter((_option, index) => labels[index]!.startsWith(wanted)),
    ...options.filter((_option, index) => labels[index]!.indexOf(wanted) > 0),
  ];
}

class Popup {
  open = false;
  /** What the user has typed, until an option is picked or focus leaves. */
  query: string | undefined;
  active = -1;
  /** The slice of the matches that is drawn. */
  start = 0;
  end = PAGE;
  readonly #view: FieldView;

  constructor(view: FieldView) {
    this.#view = view;
  }

  get matches(): Option[] {
    const offered = offeredOf(this.#view);
    return this.query && !this.#view.hints.source ? search(offered, this.query) : offered;
  }

  show(query?: string): void {
    const view = this.#view;
    if (!view.editable) return;
    const [chosen] = chosenOf(view);
    Object.assign(this, { open: true, query, start: 0, end: PAGE });
    if (view.hints.source && (query ?? '') !== sourceOf(view).query)
      sourceOf(view).search(query ?? '');
    if (query === undefined)
      this.activate(this.matches.findIndex(({ value }) => equal(value, chosen)));
    else this.activate(query ? 0 : -1);
  }

  activate(index: number): void {
    const view = this.#view;
    this.active = index;
    if (index >= this.end || (index >= 0 && index < this.start)) {
      this.start = Math.max(index - PAGE / 2, 0);
      this.end = this.start + PAGE;
    }
    view.update();
    view.stage.flush();
    view.element.querySelector('[data-active]')?.scrollIntoView({ block: 'nearest' });
  }

  close(): void {
    Object.assign(this, { open: false, query: undefined, active: -1 });
    this.#view.update();
  }

  pick({ value, disabled }: Option): void {
    const view = this.#view;
    if (disabled) return;
    const chosen = chosenOf(view);
    view.enter(isMany(view) ? toggled(view, chosen, value, !hasEqual(chosen, value)) : value);
    this.close();
  }

  /** Emptied text clears the choice, and the whole label of an option picks it. */
  leave(): void {
    const { query } = this;
    const exact = query && this.matches.find(({ label }) => fold(label) === fold(query));
    if (!isMany(this.#view)) {
      if (exact) this.pick(exact);
      else if (query === '') this.#view.enter(undefined);
    }
    this.close();
  }

  press(event: KeyboardEvent): void {
    const { matches, open, active } = this;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (isComposing(event)) return;
    if (step) {
      if (!open) this.show();
      if (open || this.active < 0) {
        const from = this.active < 0 && step < 0 ? matches.length : this.active;
        this.activate(Math.min(Math.max(from + step, 0), matches.length - 1));
      }
    } else if (open && event.key === 'Escape') this.close();
    else if (open && event.key === 'Enter') {
      // While a source is being asked, the options on show answer an earlier query.
      const isOutdated =
        this.query && this.#view.hints.source && sourceOf(this.#view).status === 'loading';
      if (isOutdated) return event.preventDefault();
      if (matches[active]) this.pick(matches[active]);
      else this.leave();
    } else return;
    event.preventDefault();
  }

  scroll({ scrollTop, scrollHeight, clientHeight }: Element): void {
    if (scrollTop + 2 * clientHeight > scrollHeight) this.end += PAGE;
    else if (this.start && scrollTop < clientHeight) this.start = Math.max(this.start - PAGE, 0);
    else return;
    this.#view.update();
  }
}

const create = (view: FieldView): Popup => new Popup(view);

export const combobox: Widget = {
  frame: 'control',
  suits: (view) => hasChoices(view) && (!isMany(view) || Array.isArray(view.value ?? [])),
  render(view) {
    const { id } = view;
    const popup = view.state(create);
    const { open, active, start } = popup;
    const chosen = chosenOf(view);
    const matches = open ? popup.matches : [];
    const isExpanded = matches.length > 0;
    const label = isMany(view) || !chosen.length ? '' : optionFor(view, chosen[0]!).label;
    const row = (option: Option, offset: number): unknown => {
      const index = start + offset;
      return html`<div
        role="option"
        id="${id}-${index}"
        aria-selected=${hasEqual(chosen, option.value)}
        aria-disabled=${!!option.disabled}
        aria-posinset=${index + 1}
        aria-setsize=${matches.length}
        ?data-active=${index === active}
        @click=${() => popup.pick(option)}
      >
        ${optionContent(view, option)}
      </div>`;
    };
    const shown = control(view, 'input', {
      ...(isMany(view) && { class: view.part('entry') }),
      role: 'combobox',
      autocomplete: 'off',
      readonly: view.readonly,
      placeholder: view.hints.placeholder,
      'aria-autocomplete': 'list',
      'aria-expanded': `${isExpanded}`,
      'aria-controls': `${id}-list`,
      'aria-activedescendant': matches[active] && `${id}-${active}`,
    });
    const input = html`<input
      ${shown}
      .value=${live(popup.query ?? label)}
      @input=${(event: Event) => popup.show((event.target as HTMLInputElement).value)}
      @click=${() => open || popup.show()}
      @keydown=${(event: KeyboardEvent) => popup.press(event)}
      @blur=${() => popup.leave()}
    />`;
    return html`<div class="sf-combobox">
        ${isMany(view) ? chips(view, input) : input}
        <div
          class=${view.part('listbox')}
          role="listbox"
          id="${id}-list"
          tabindex="-1"
          aria-label=${view.label}
          ?hidden=${!isExpanded}
          @mousedown=${(event: Event) => event.preventDefault()}
          @scroll=${(event: Event) => popup.scroll(event.target as Element)}
        >
          ${matches.slice(start, popup.end).map(row)}
        </div>
      </div>
      ${sourceStatus(view, open && !isExpanded)}`;
  },
};
