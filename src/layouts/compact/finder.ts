/** A box to type in, over a list of the places that match: the search, and Add field. */
import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { sameItems } from '../../json/values.js';
import { attributes } from '../../view/attributes.js';
import type { FieldView } from '../../view/field-view.js';
import type { Place } from './places.js';
import { rank } from './rank.js';

/** How many matches are drawn at first, and added at each scroll to the end. */
const PAGE = 30;

export interface Finding {
  id: string;
  action: 'search' | 'find-field';
  label: string;
  /** Called when the places are needed, and again only after `version` has changed. */
  places(): readonly Place[];
  version(): readonly unknown[];
  /** Given for a list that shows before anything is typed, and that must therefore be closed. */
  close?(reason: 'picked' | 'escaped'): void;
}

function trailOf({ above }: Place): string {
  return above ? `${trailOf(above)}${above.label} › ` : '';
}

/** It draws itself, so that a key press does not redraw the group around it. */
export class Finder {
  readonly element: HTMLElement;
  readonly #view: FieldView;
  #finding!: Finding;
  #index: [version: readonly unknown[], places: readonly Place[]] | undefined;
  #query = '';
  #matches: readonly Place[] = [];
  #active = 0;
  #drawn = PAGE;

  constructor(view: FieldView) {
    this.#view = view;
    this.element = view.element.ownerDocument.createElement('div');
    this.element.className = 'sf-finder';
  }

  show(finding: Finding): HTMLElement {
    const isFirst = !this.#finding;
    this.#finding = finding;
    if (isFirst || (this.#isListing && this.#isOutdated)) this.#find(this.#query);
    else this.#draw();
    return this.element;
  }

  get #isListing(): boolean {
    return !!(this.#query.trim() || this.#finding.close);
  }

  get #isOutdated(): boolean {
    return !this.#index || !sameItems(this.#index[0], this.#finding.version());
  }

  readonly #places = (): readonly Place[] => {
    if (this.#isOutdated) this.#index = [this.#finding.version(), this.#finding.places()];
    return this.#index![1];
  };

  #find(query: string): void {
    this.#query = query;
    this.#matches = this.#isListing ? rank(this.#places(), query) : [];
    this.#active = 0;
    this.#drawn = PAGE;
    this.#draw();
  }

  /** Opens the way to a place, as far as that can be done without changing the value. */
  #go({ field, keys }: Place): void {
    const { form, stage } = this.#view;
    for (const key of keys) {
      if (field.folded) form.unfold(field);
      const member = field.byKey?.get(key);
      if (!member) break;
      field = member;
    }
    this.#find('');
    stage.host.reveal(field);
    this.#finding.close?.('picked');
  }

  #move(step: number): void {
    this.#active = Math.max(0, Math.min(this.#active + step, this.#matches.length - 1));
    this.#drawn = Math.max(this.#drawn, this.#active + 2);
    this.#draw();
    this.element.querySelector('[aria-selected="true"]')?.scrollIntoView?.({ block: 'nearest' });
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 5, PageUp: -5 }[key];
    const match = this.#matches[this.#active];
    if (event.isComposing) return;
    if (step) this.#move(step);
    else if (key === 'Enter') {
      if (match) this.#go(match);
    } else if (key === 'Escape' && this.#isListing) {
      this.#find('');
      this.#finding.close?.('escaped');
    } else return;
    // Enter must not submit, nor Escape close a dialog around the form.
    event.preventDefault();
    event.stopPropagation();
  };

  readonly #onScroll = ({ target }: Event): void => {
    const { scrollTop, clientHeight, scrollHeight } = target as Element;
    if (scrollTop + 2 * clientHeight < scrollHeight) return;
    this.#drawn += PAGE;
    this.#draw();
  };

  readonly #option = (place: Place, at: number): unknown => {
    const { label, value, description } = place;
    const isMarkdown = this.#view.stage.host.setting('markdown');
    const note = description.slice(0, 300);
    return html`<div
      role="option"
      id="${this.#finding.id}-${at}"
      aria-selected=${at === this.#active}
      @click=${() => this.#go(place)}
    >
      <div>
        <span>${trailOf(place)}</span><b>${label}</b>
        <span class="sf-digest">${value.slice(0, 100)}</span>
      </div>
      <small>${isMarkdown ? note.replace(/`|\*\*|\[|\]\(\S+\)/g, '') : note}</small>
    </div>`;
  };

  #draw(): void {
    const view = this.#view;
    const { id, action, label } = this.#finding;
    const limit = this.#matches.length;
    const shown = attributes({
      class: view.part('input'),
      name: view.controlName && `${view.controlName}-${action}`,
      'data-action': action,
      placeholder: label,
      'aria-label': label,
      'aria-expanded': `${limit > 0}`,
      'aria-controls': id,
      'aria-activedescendant': limit > 0 && `${id}-${this.#active}`,
      disabled: view.disabled,
    });
    const count = view.text(limit ? 'matches' : 'noOptions', { limit });
    const parts = html`<input
        type="search"
        form=""
        role="combobox"
        aria-autocomplete="list"
        autocomplete="off"
        spellcheck="false"
        ${shown}
        .value=${live(this.#query)}
        @focus=${this.#places}
        @input=${({ target }: Event) => {
          this.#find((target as HTMLInputElement).value);
          this.element.querySelector('[role="listbox"]')!.scrollTop = 0;
        }}
        @keydown=${this.#onKey}
      />
      <div
        class="sf-matches"
        role="listbox"
        tabindex="-1"
        id=${id}
        aria-label=${label}
        ?hidden=${!limit}
        @mousedown=${(event: Event) => event.preventDefault()}
        @scroll=${this.#onScroll}
      >
        ${this.#matches.slice(0, this.#drawn).map(this.#option)}
      </div>
      <p
        class=${limit || !this.#isListing ? 'sf-hidden' : view.part('status')}
        role="status"
        .textContent=${this.#query.trim() && count}
      ></p>`;
    render(parts, this.element);
  }
}
