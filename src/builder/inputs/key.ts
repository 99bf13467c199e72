import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Editor } from '../editor.js';
import type { Say } from '../texts/words.js';
import { alert, isEnter, LightElement, newId, textOf } from '../view/parts.js';

/** The key of the selected field. A refused key stays in the box, with the reason. */
export class KeyInput extends LightElement {
  static override properties = { key: {}, say: {} };

  declare editor: Editor;
  declare key: string;
  declare say: Say;
  readonly #id = newId();
  #typed: string | undefined;
  #refusal: string | undefined;

  #commit(text: string): void {
    const { field, box, isLoose } = this.editor.entry;
    // Removing a focused box fires `change`, by when another field may be selected.
    if (box || !isLoose || field.key !== this.key || !this.isConnected) return;
    this.#refusal = this.editor.rename(text === this.key ? text : text.trim());
    this.#typed = this.#refusal && text;
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    if (isEnter(event)) this.#commit(textOf(event));
    if (event.key !== 'Escape' || this.#typed === undefined) return;
    event.preventDefault();
    this.#commit(this.key);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('key')) this.#typed = this.#refusal = undefined;
  }

  protected override render(): TemplateResult {
    const id = this.#id;
    return html`<div class="sfb-foot sfb-key" title=${this.say('keyHint')}>
        <label for=${id}>${this.say('key')}</label>
        <input
          id=${id}
          form=""
          class="sfb-input sfb-code"
          data-action="rename"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-description=${this.say('keyHint')}
          aria-invalid=${this.#refusal ? 'true' : nothing}
          aria-describedby=${this.#refusal ? `${id}-error` : nothing}
          .value=${live(this.#typed ?? this.key)}
          @input=${(event: Event) => (this.#typed = textOf(event))}
          @change=${(event: Event) => this.#commit(textOf(event))}
          @keydown=${this.#onKey}
        />
      </div>
      ${alert(this.#refusal, `${id}-error`)}`;
  }
}
