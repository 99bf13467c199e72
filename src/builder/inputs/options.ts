import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { display, equal, type Json } from '../../json/values.js';
import type { Option } from '../core/options.js';
import { alert, button, checkbox, isEnter, textOf } from '../view/parts.js';
import { SettingInput } from './setting-input.js';

/** Text stays text. Anything else is read as JSON, so that an option keeps its type. */
function valueLike(model: Json, text: string): Json {
  try {
    return typeof model === 'string' ? text : (JSON.parse(text) as Json);
  } catch {
    return text;
  }
}

/** The options of a choice. Enter goes on to the next one, and adds it at the end. */
export class OptionsInput extends SettingInput {
  #wantsCodes = false;
  #error: string | undefined;

  get #options(): Option[] {
    return (this.context.value ?? []) as Option[];
  }

  get #isCoded(): boolean {
    return this.#wantsCodes || this.#options.some(({ label }) => label !== undefined);
  }

  #store(options: Option[]): boolean {
    const values = new Set(options.map(({ value }) => JSON.stringify(value)));
    this.#error = values.size < options.length ? this.editor.say('sameOption') : undefined;
    if (!this.#error && !equal(options, this.#options)) this.context.setValue(options);
    this.requestUpdate();
    return !this.#error;
  }

  /** The options, with the text of one box in its place. An emptied value is put back. */
  #with(index: number, part: 'label' | 'value', text: string): Option[] {
    const { label, ...option } = this.#options[index]!;
    const next =
      part === 'label'
        ? { ...option, ...(text && text !== display(option.value) && { label: text }) }
        : {
            ...option,
            ...(label && { label }),
            value: text ? valueLike(option.value, text) : option.value,
          };
    return this.#options.with(index, next);
  }

  #added(options: Option[]): Option[] {
    const isNumeric = options.every(({ value }) => typeof value === 'number');
    const valueFor = (number: number): Json =>
      isNumeric ? number : this.editor.say('option', { number });
    let number = options.length + 1;
    while (options.some(({ value }) => value === valueFor(number))) number++;
    return [...options, { value: valueFor(number) }];
  }

  #row({ value, label }: Option, index: number): TemplateResult {
    const { say } = this.editor;
    const options = this.#options;
    const name = say('option', { number: index + 1 });
    const box = (part: 'label' | 'value', text: string, isFirst: boolean): TemplateResult => {
      const onKey = (event: KeyboardEvent): void => {
        if (!isEnter(event)) return;
        const next = this.#with(index, part, textOf(event));
        const isStored = this.#store(index === options.length - 1 ? this.#added(next) : next);
        if (isStored) void this.focusOn('li > input:first-child', index + 1);
      };
      // A name that the builder has made up is there to be typed over.
      const onClick = ({ target }: Event): void => {
        const input = target as HTMLInputElement;
        if (input.value === name) input.select();
      };
      return html`<input
        form=""
        class=${isFirst ? 'sfb-input' : 'sfb-input sfb-code'}
        id=${isFirst && !index ? this.context.id : nothing}
        aria-label=${isFirst ? name : `${name}: ${say('storedAs')}`}
        .value=${live(text)}
        @change=${(event: Event) => this.#store(this.#with(index, part, textOf(event)))}
        @click=${onClick}
        @keydown=${onKey}
      />`;
    };
    const raise = (): void => {
      this.#store(options.toSpliced(index - 1, 2, options[index]!, options[index - 1]!));
      void this.focusOn('[data-action="raise-option"]', index - 1);
    };
    const remove = (): void => {
      this.#store(options.toSpliced(index, 1));
      void this.focusOn('[data-action="remove-option"]', Math.min(index, options.length - 2));
    };
    return html`<li>
      ${this.#isCoded ? box('label', label ?? display(value), true) : nothing}
      ${box('value', display(value), !this.#isCoded)}
      ${button({ action: 'raise-option', text: `${say('up')}: ${name}`, icon: 'up', look: 'tool', isOff: !index, onClick: raise })}
      ${button({ action: 'remove-option', text: `${say('remove')}: ${name}`, icon: 'close', look: 'tool', isOff: options.length < 2, onClick: remove })}
    </li>`;
  }

  protected override render(): TemplateResult {
    const { say } = this.editor;
    const add = (): void => {
      this.#store(this.#added(this.#options));
      void this.focusOn('li > input:first-child');
    };
    const setCoded = (isCoded: boolean): void => {
      this.#wantsCodes = isCoded;
      this.requestUpdate();
    };
    const hasLabels = this.#options.some(({ label }) => label !== undefined);
    return html`<ul class="sfb-options">
        ${this.#options.map((option, index) => this.#row(option, index))}
      </ul>
      ${alert(this.#error)}
      ${button({ action: 'add-option', text: say('addOption'), icon: 'add', look: 'quiet', onClick: add })}
      ${hasLabels ? nothing : checkbox(say('coded'), this.#wantsCodes, setCoded)}`;
  }
}
