import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { BUILT_IN } from '../../formulas/functions.js';
import { faultIn, namesFor, type Fault } from '../core/formulas.js';
import { isNumeric, kindOf } from '../core/kinds.js';
import { spell } from '../core/names.js';
import { labelOf } from '../core/settings.js';
import { fromSpreadsheet } from '../core/spreadsheet.js';
import { alert, isEnter, textOf } from '../view/parts.js';
import { SettingInput } from './setting-input.js';

interface Suggestion {
  /** What it puts into the formula. */
  text: string;
  label: string;
}

const MOST_SUGGESTIONS = 8;

/** A formula, with completion of names. One that has a fault is shown with it, and not stored. */
export class FormulaInput extends SettingInput {
  /** The text, while it differs from what is stored. */
  #typed: string | undefined;
  #fault: Fault | undefined;
  #suggestions: Suggestion[] = [];
  #active = -1;
  #selection = -1;

  get #input(): HTMLTextAreaElement {
    return this.querySelector('textarea')!;
  }

  get #computes(): boolean {
    return this.context.path === '/compute';
  }

  get #labels(): string[] {
    const fields = [...namesFor(this.editor.entry.field).keys()];
    return fields.map((field) => labelOf(field).toLowerCase());
  }

  /** The text before the caret, and the name that it ends with: a word, or the start of a label. */
  get #caret(): [before: string, word: string] {
    const { value, selectionStart } = this.#input;
    const before = value.slice(0, selectionStart);
    const words = /\p{L}[\p{L}\d ]*$/u.exec(before)?.[0].toLowerCase() ?? '';
    const isLabel =
      words.trim().includes(' ') && this.#labels.some((label) => label.startsWith(words));
    return [before, isLabel ? before.slice(-words.length) : /[\p{L}\d_$.]*$/u.exec(before)![0]];
  }

  #suggest(): void {
    const { editor } = this;
    const { field } = editor.entry;
    const [before, word] = this.#caret;
    const isInText = /["']/.test(before.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, ''));
    const wantsName = word ? !/^[\d.]/.test(word) : !/[\p{L}\d)\]"']\s*$/u.test(before);
    const names = [...namesFor(field)]
      .filter(([other]) => !this.#computes || !field.trail.includes(other))
      .sort(([left], [right]) => +(right.parent === field.parent) - +(left.parent === field.parent))
      .map(([other, keys]) => ({ text: spell(keys), label: editor.fullLabelOf(other) }));
    const calls = [...Object.keys(BUILT_IN), ...editor.functions].map((name) => ({
      text: `${name}(`,
      label: '',
    }));
    const lower = word.toLowerCase();
    const starts = ({ text }: Suggestion): boolean => text.toLowerCase().startsWith(lower);
    const holds = ({ text, label }: Suggestion): boolean =>
      `${text} ${label}`.toLowerCase().includes(lower);
    const found = new Set([
      ...names.filter(starts),
      ...calls.filter(starts),
      ...names.filter(holds),
    ]);
    const isWhole = names.some(({ text }) => text === word);
    const offered = [...found].filter(
      ({ text }) => text !== word && (!isWhole || text.startsWith(word)),
    );
    this.#show(
      isInText || !wantsName ? [] : offered.slice(0, MOST_SUGGESTIONS),
      word && !isWhole ? 0 : -1,
    );
  }

  #show(suggestions: Suggestion[], active = -1): void {
    this.#suggestions = suggestions;
    this.#active = suggestions.length ? active : -1;
    this.requestUpdate();
  }

  #accept({ text }: Suggestion): void {
    const [before, word] = this.#caret;
    this.#input.setRangeText(text, before.length - word.length, before.length, 'end');
    this.#edited(this.#input.value);
    if (!text.endsWith('(')) this.#show([]);
  }

  #check(text: string): Fault | undefined {
    const { entry, functions } = this.editor;
    return text.trim() ? faultIn(text, entry.field, functions, this.#computes) : undefined;
  }

  #edited(text: string): void {
    this.#typed = text;
    // A formula is wrong most of the time that it is being typed, so only a shown fault follows.
    this.#fault &&= this.#check(text);
    this.#suggest();
  }

  #commit(): void {
    const { editor, context } = this;
    let text = this.#typed;
    this.#show([]);
    // Removing a focused box commits it, by when another field may be selected.
    if (text === undefined || this.#selection !== editor.selections) return;
    if (this.#check(text)) text = fromSpreadsheet(text, editor.entry.field, editor.functions);
    this.#fault = this.#check(text);
    this.#typed = this.#fault && text;
    editor.holdFormula(context.path, this.#typed);
    if (!this.#fault) context.setValue(text.trim() || undefined);
  }

  #onKey(event: KeyboardEvent): void {
    const count = this.#suggestions.length;
    const active = this.#suggestions[this.#active];
    if (isEnter(event)) return active ? this.#accept(active) : this.#commit();
    if (event.key === 'ArrowDown' && !count) this.#suggest();
    else if (event.key === 'ArrowDown') this.#show(this.#suggestions, (this.#active + 1) % count);
    else if (event.key === 'ArrowUp' && count)
      this.#show(this.#suggestions, (Math.max(this.#active, 0) + count - 1) % count);
    else if (event.key === 'Escape' && count) this.#show([]);
    else return;
    event.preventDefault();
  }

  #explain(text: string, { reason, subject, start, end }: Fault): TemplateResult {
    return html`${this.editor.say(reason, { name: subject })}
      <code
        >${text.slice(Math.max(start - 20, 0), start)}<mark>${text.slice(start, end) || ' '}</mark>${text.slice(end, end + 20)}</code
      >`;
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    this.#selection = this.editor.selections;
    this.#typed = this.editor.heldFormula(this.context.path);
    this.#fault = this.#check(this.#typed ?? '');
  }

  /** The list opens on the side that has room, since scrolling would move the box from under the pointer. */
  protected override updated(): void {
    if (!this.#suggestions.length) return;
    const list = this.lastElementChild as HTMLElement;
    const pane = this.closest('.sfb-scroll')!.getBoundingClientRect();
    const { top, bottom } = this.getBoundingClientRect();
    const [above, below] = [top - pane.top, pane.bottom - bottom];
    list.toggleAttribute('data-above', below < list.offsetHeight && above > below);
  }

  protected override render(): TemplateResult {
    const { id, value } = this.context;
    const { say, entry } = this.editor;
    const text = this.#typed ?? `${(value as string | undefined) ?? ''}`;
    const fault = this.#typed === undefined ? this.#check(text) : this.#fault;
    const isOpen = this.#suggestions.length > 0;
    const option = (suggestion: Suggestion, index: number): TemplateResult =>
      html`<div
        role="option"
        id="${id}-${index}"
        aria-selected=${index === this.#active}
        @click=${() => this.#accept(suggestion)}
      >
        <code>${suggestion.text.replace(/\($/, '(…)')}</code><span>${suggestion.label}</span>
      </div>`;
    return html`<textarea
        id=${id}
        form=""
        class="sfb-input sfb-code"
        rows="1"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${this.#computes && isNumeric(kindOf(entry.field)) ? say('example') : nothing}
        aria-autocomplete="list"
        aria-controls="${id}-list"
        aria-activedescendant=${this.#active < 0 ? nothing : `${id}-${this.#active}`}
        aria-invalid=${fault ? 'true' : nothing}
        aria-describedby=${fault ? `${id}-fault` : nothing}
        .value=${live(text)}
        @input=${(event: Event) => this.#edited(textOf(event))}
        @click=${this.#suggest}
        @change=${this.#commit}
        @blur=${this.#commit}
        @keydown=${this.#onKey}
      ></textarea>
      ${alert(fault && this.#explain(text, fault), `${id}-fault`)}
      <div
        class="sfb-suggestions"
        role="listbox"
        id="${id}-list"
        aria-label=${say('suggestions')}
        ?hidden=${!isOpen}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${this.#suggestions.map(option)}
      </div>`;
  }
}
