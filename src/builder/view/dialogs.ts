/** Import, export, and the question before a removal that affects other fields. */
import { html, nothing, type TemplateResult } from 'lit';
import { importDefinition } from '../../json/copy.js';
import { decode, parseJson } from '../../json/parse.js';
import { messageOf } from '../../json/schema-error.js';
import { isContainer, type Json } from '../../json/values.js';
import { keyFor } from '../core/names.js';
import { outlineOf } from '../core/outline.js';
import { dependentsOf } from '../core/remove.js';
import { designFrom, looksLikeSchema } from '../core/sample.js';
import type { Editor } from '../editor.js';
import { alert, button, checkbox, LightElement, newId, textOf } from './parts.js';

type Content = [title: string, body: TemplateResult, actions: TemplateResult];

/** The editor's open dialog. It is made anew each time, and opens itself. */
export class Dialog extends LightElement {
  declare editor: Editor;
  readonly #id = newId();
  #text = '';
  #isSample = false;
  #error: string | undefined;
  #isCopied = false;

  #close(): void {
    // Closing it before it leaves the page gives focus back to where it was.
    this.querySelector('dialog')!.close();
    this.editor.set({ dialog: undefined });
  }

  #dismiss(text: 'cancel' | 'close'): TemplateResult {
    return button({ action: 'cancel', text: this.editor.say(text), onClick: () => this.#close() });
  }

  #parse(): Json {
    const json = importDefinition(parseJson(this.#text, 'JSON', true)) as Json;
    if (!isContainer(json)) throw new Error(this.editor.say('needsObject'));
    return json;
  }

  /** Runs `action`, and shows what goes wrong. */
  async #guard(action: () => unknown): Promise<void> {
    this.#error = undefined;
    try {
      await action();
    } catch (error) {
      this.#error = messageOf(error);
    }
    this.requestUpdate();
  }

  #take(text: string): void {
    this.#text = text;
    this.#error = undefined;
    try {
      this.#isSample = !looksLikeSchema(this.#parse());
    } catch {
      // It is still being typed. Import says what is wrong.
    }
    this.requestUpdate();
  }

  #import(): Content {
    const { editor } = this;
    const { say } = editor;
    const open = (event: Event): Promise<void> =>
      this.#guard(async () => {
        const file = (event.target as HTMLInputElement).files?.[0];
        if (file) this.#take(decode(new Uint8Array(await file.arrayBuffer()), file.name));
      });
    const start = (): Promise<void> =>
      this.#guard(() => {
        const design = designFrom(this.#parse(), this.#isSample);
        this.#close();
        editor.apply(() => ({ design, select: '' }));
      });
    const body = html`<label>
        <span>${say('importLead')}</span>
        <textarea
          form=""
          class="sfb-input sfb-code"
          rows="12"
          spellcheck="false"
          .value=${this.#text}
          @input=${(event: Event) => this.#take(textOf(event))}
        ></textarea>
      </label>
      ${checkbox(say('isSample'), this.#isSample, (isSample) => (this.#isSample = isSample))}`;
    const actions = html`<label class="sfb-button sfb-file">
        <input
          type="file"
          form=""
          class="sfb-hidden"
          accept=".json,application/json"
          @change=${open}
        />${say('openFile')}
      </label>
      ${this.#dismiss('cancel')}
      ${button({ action: 'confirm', text: say('import'), look: 'primary', onClick: start })}`;
    return [say('import'), body, actions];
  }

  #export(): Content {
    const { say, design } = this.editor;
    const text = JSON.stringify(design, null, 2);
    const copy = (): Promise<void> =>
      this.#guard(async () => {
        // Where the page may not write to the clipboard, the text is at least ready to be copied.
        this.querySelector('textarea')!.select();
        await navigator.clipboard?.writeText(text);
        this.#isCopied = !!navigator.clipboard;
      });
    const download = (): void => {
      const href = URL.createObjectURL(new Blob([`${text}\n`], { type: 'application/json' }));
      const name = keyFor(this.editor.nameOf(outlineOf(design))) || 'form';
      Object.assign(this.ownerDocument.createElement('a'), {
        href,
        download: `${name}.json`,
      }).click();
      setTimeout(() => URL.revokeObjectURL(href), 10_000);
    };
    const body = html`<p>${say('exportLead')}</p>
      <textarea
        form=""
        class="sfb-input sfb-code"
        rows="12"
        readonly
        aria-label="JSON"
        .defaultValue=${text}
      ></textarea>`;
    const actions = html`${this.#dismiss('close')}
    ${button({ action: 'copy', text: say(this.#isCopied ? 'copied' : 'copy'), onClick: copy })}
    ${button({ action: 'download', text: say('download'), look: 'primary', onClick: download })}`;
    return [say('export'), body, actions];
  }

  #remove(): Content {
    const { editor } = this;
    const { say, entry } = editor;
    const confirm = (): void => {
      this.#close();
      editor.remove(true);
    };
    const body = html`<p>${say('removeLead')}</p>
      <ul>
        ${dependentsOf(entry.field).map(
          ({ field, by }) =>
            html`<li>
              <strong>${editor.fullLabelOf(field)}</strong> <code>${field.key}</code> ${say(by)}
            </li>`,
        )}
      </ul>`;
    const actions = html`${this.#dismiss('cancel')}
    ${button({ action: 'confirm', text: say('remove'), look: 'danger', onClick: confirm })}`;
    return [say('removeTitle', { name: editor.nameOf(entry) }), body, actions];
  }

  protected override firstUpdated(): void {
    this.querySelector('dialog')!.showModal();
  }

  protected override shouldUpdate(): boolean {
    return !!this.editor.dialog;
  }

  protected override render(): TemplateResult {
    const kind = this.editor.dialog;
    const isQuestion = kind === 'remove';
    const [title, body, actions] = isQuestion
      ? this.#remove()
      : kind === 'import'
        ? this.#import()
        : this.#export();
    return html`<dialog
      class="sfb-dialog"
      role=${isQuestion ? 'alertdialog' : nothing}
      aria-labelledby=${this.#id}
      aria-describedby=${isQuestion ? `${this.#id}-body` : nothing}
      @close=${() => this.isConnected && this.editor.set({ dialog: undefined })}
    >
      <div class="sfb-title" id=${this.#id}>${title}</div>
      <div class="sfb-stack" id="${this.#id}-body">${body}${alert(this.#error)}</div>
      <div class="sfb-actions">${actions}</div>
    </dialog>`;
  }
}
