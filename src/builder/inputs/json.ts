import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { parseJson } from '../../json/parse.js';
import { importDefinition } from '../../json/copy.js';
import { messageOf } from '../../json/schema-error.js';
import { isContainer, isEmptyObject, isObject, type Json } from '../../json/values.js';
import { read, write, type Address } from '../core/design.js';
import type { Field } from '../core/field.js';
import { hasOwnLayout } from '../core/hints.js';
import { toPointer } from '../../json/pointer.js';
import type { Editor } from '../editor.js';
import type { Say } from '../texts/words.js';
import { alert, button, LightElement, textOf } from '../view/parts.js';

/** The selected field as JSON: each place that declares it, its shared definitions, and its hints. */
export class JsonInput extends LightElement {
  static override properties = { field: {}, say: {} };

  declare editor: Editor;
  declare field: Field;
  declare say: Say;
  #isOpen = false;
  /** By the pointer of the address. */
  readonly #typed = new Map<string, string>();
  #error: string | undefined;

  get #places(): Address[] {
    const { declarations, parts, uiAt, design, parent } = this.field;
    const linked = parent
      ? parts.filter(({ isLinked, role }) => isLinked && role === 'always')
      : [];
    const schemas = [...declarations.filter(({ role }) => role !== 'test'), ...linked].map(
      ({ at }) => at,
    );
    return parent && hasOwnLayout(design) ? schemas : [...schemas, uiAt];
  }

  #parse(at: Address, text: string): Json | undefined {
    const isUi = at[0] === 'ui';
    const json = importDefinition(
      parseJson(text.trim() || '{}', this.say(isUi ? 'ui' : 'schema'), true),
    ) as Json;
    const isAllowed =
      (!isUi && typeof json === 'boolean') || (at.length === 1 && isContainer(json));
    if (!isObject(json) && !isAllowed) throw new Error(this.say('needsObject'));
    return isUi && isEmptyObject(json) ? undefined : json;
  }

  #apply(): void {
    let { design } = this.editor;
    try {
      for (const at of this.#places) {
        const text = this.#typed.get(toPointer(at));
        if (text !== undefined) design = write(design, at, this.#parse(at, text));
      }
      this.#typed.clear();
      this.#error = undefined;
    } catch (error) {
      this.#error = messageOf(error);
    }
    if (!this.#error) this.editor.apply(() => design);
    this.requestUpdate();
  }

  #box(at: Address, index: number): TemplateResult {
    const id = toPointer(at);
    const text = this.#typed.get(id) ?? JSON.stringify(read(this.field.design, at) ?? {}, null, 2);
    const place = index && at[0] !== 'ui' ? html`<code>#${toPointer(at.slice(1))}</code>` : nothing;
    return html`<label>
      <span>${this.say(at[0] as 'schema' | 'ui')} ${place}</span>
      <textarea
        form=""
        class="sfb-input sfb-code"
        spellcheck="false"
        rows=${Math.min(text.split('\n', 14).length + 1, 14)}
        .value=${live(text)}
        @input=${(event: Event) => this.#typed.set(id, textOf(event))}
      ></textarea>
    </label>`;
  }

  protected override render(): TemplateResult {
    const toggle = (event: Event): void => {
      this.#isOpen = (event.target as HTMLDetailsElement).open;
      this.requestUpdate();
    };
    const boxes = (): TemplateResult =>
      html`<div class="sfb-stack">
        ${this.#places.map((at, index) => this.#box(at, index))} ${alert(this.#error)}
        <div>
          ${button({ action: 'apply', text: this.say('apply'), onClick: () => this.#apply() })}
        </div>
      </div>`;
    return html`<details @toggle=${toggle}>
      <summary>${this.say('json')}</summary>
      ${this.#isOpen ? boxes() : nothing}
    </details>`;
  }
}
