/** The live form, which follows the design and can be filled in. */
import { html, nothing, type TemplateResult } from 'lit';
import type { SchemaFormElement } from '../../index.js';
import { memo } from '../../json/memo.js';
import { isContainer, isHostObject, type Json, type JsonObject } from '../../json/values.js';
import { mapMembers, type Design } from '../core/design.js';
import { everyField, rootOf } from '../core/field.js';
import { hintOf } from '../core/hints.js';
import { isSchema } from '../core/is-schema.js';
import { isBare, outlineOf } from '../core/outline.js';
import type { Editor } from '../editor.js';
import { displayNames } from '../texts/words.js';
import { button, select } from './parts.js';
import { Picker } from './picker.js';

/** A larger form is redrawn only when edits pause for this many milliseconds. */
const MANY_FIELDS = 150;
const PAUSE = 400;

/** A field that focuses itself would take the keyboard away from the author. */
const withoutAutofocus: (part: JsonObject | Json[]) => Json = memo((part) => {
  const inner = (value: Json): Json =>
    isContainer(value) && !isHostObject(value) ? withoutAutofocus(value) : value;
  if (Array.isArray(part)) return part.map(inner);
  return mapMembers(part, (value, key) =>
    /^(ui:)?autofocus$/.test(key) && value === true ? undefined : inner(value),
  );
});

const calm = (part: Json): Json => (isContainer(part) ? withoutAutofocus(part) : part);

export class Preview {
  readonly element: SchemaFormElement;
  readonly #editor: Editor;
  readonly #picker: Picker;
  #width: 'desktop' | 'mobile' = 'desktop';
  #language = '';
  #shown: Design | undefined;
  /** A design from the page has a history of its own, and the answers so far were not for it. */
  #history: unknown;
  /** Until the author types in it, the form starts anew with each design, and so shows its defaults. */
  #isFilled = false;
  /** The design whose answers were checked and found complete. */
  #passed: Design | undefined;
  #marked: [selections: number, design: Design | undefined] = [-1, undefined];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor, document: Document) {
    this.#editor = editor;
    const element = (this.element = document.createElement('schema-form'));
    element.setAttribute('form', '');
    element.addEventListener('input', ({ detail }) => {
      this.#isFilled ||= detail.source === 'user';
      if (this.#passed) this.#pass(undefined);
    });
    this.#picker = new Picker(editor, element);
  }

  #pass(design: Design | undefined): void {
    this.#passed = design;
    this.#editor.listener.redraw();
  }

  /** Follows the design: at once for a small form, and after a pause for a large one. */
  update(): void {
    const { design, draft } = this.#editor;
    clearTimeout(this.#timer);
    const isLarge = everyField(design).length > MANY_FIELDS;
    const isStale = this.#shown !== (draft ?? design);
    if (isLarge && isStale) this.#timer = setTimeout(() => this.flush(), this.#shown ? PAUSE : 0);
    else this.flush();
  }

  /** Follows the design now. */
  flush(): void {
    clearTimeout(this.#timer);
    const { element } = this;
    const { locale, selections, history, draft, design: committed } = this.#editor;
    if (history !== this.#history) {
      this.#history = history;
      this.#isFilled = false;
      element.closest('.sfb-scroll')?.scrollTo(0, 0);
    }
    const design = draft ?? committed;
    element.locale = this.#languages.includes(this.#language) ? this.#language : locale;
    const before = this.#shown;
    this.#shown = design;
    if (design.ui !== before?.ui) element.ui = calm(design.ui);
    if (design.schema !== before?.schema) element.schema = calm(design.schema);
    if (design.schema !== before?.schema && before && !this.#isFilled) element.value = undefined;
    if (design !== before) this.#showColumns(design);
    if (this.#marked[0] === selections && this.#marked[1] === design) return;
    this.#marked = [selections, design];
    void element.updateComplete.then(() => this.#picker.show());
  }

  /** A table without rows shows no columns, so each gets a first row. */
  #showColumns(design: Design): void {
    const { element } = this;
    for (const field of everyField(design)) {
      const isTable = field.row?.members.size && hintOf(field, 'layout') === 'table';
      const isPlain =
        isTable &&
        field.trail
          .slice(1)
          .every(
            ({ relation, declarations }) =>
              relation === 'member' && declarations[0]!.role === 'always',
          );
      if (!isPlain || element.getValue(field.path) !== undefined) continue;
      const cells = [...field.row!.members].map(([key, column]) => [
        key,
        column.keyword('default'),
      ]);
      element.setValue(field.path, [Object.fromEntries(cells)]);
    }
  }

  get #languages(): string[] {
    return languagesOf(this.#editor.design);
  }

  get #status(): string {
    const { say, entry, design } = this.#editor;
    const name = this.#editor.nameOf(entry);
    if (entry.box && isBare(entry)) return say('bare', { name });
    if (this.#picker.isHidden) return say('hiddenNow', { name });
    return this.#passed === design ? say('complete') : '';
  }

  render(): TemplateResult {
    const editor = this.#editor;
    const { say, design, locale } = editor;
    const width = (name: 'desktop' | 'mobile'): TemplateResult => {
      const onClick = (): void => {
        this.#width = name;
        editor.listener.redraw();
      };
      const icon = name === 'mobile' ? 'phone' : name;
      return button({
        action: name,
        text: say(name),
        icon,
        look: 'tool',
        isPressed: this.#width === name,
        onClick,
      });
    };
    const restart = (): void => {
      this.#isFilled = false;
      this.#pass(undefined);
      this.element.value = undefined;
      this.element.reset();
      this.#showColumns(design);
    };
    const check = async (): Promise<void> => {
      this.flush();
      await this.element.validate();
      this.#pass(this.element.reportValidity() ? editor.design : undefined);
    };
    const speak = (language: string): void => {
      this.#language = language;
      this.flush();
    };
    const languages = displayNames(locale, 'language', [...new Set([locale, ...this.#languages])]);
    const isEmpty =
      isSchema(design.schema) &&
      !!outlineOf(design).container &&
      isBare(outlineOf(design)) &&
      !rootOf(design).partWith('additionalProperties');
    return html`<div class="sfb-pane sfb-preview" role="group" aria-label=${say('preview')}>
      <div class="sfb-head">
        <span class="sfb-title">${say('preview')}</span>
        ${languages.length > 1 ? select(say('language'), languages, this.#language || locale, speak) : nothing}
        ${button({ action: 'restart', text: say('restart'), icon: 'restart', look: 'tool', onClick: restart })}
        <span class="sfb-widths">${width('desktop')}${width('mobile')}</span>
      </div>
      <div class="sfb-scroll">
        ${isEmpty ? html`<div class="sfb-empty">${say('emptyPreview')}</div>` : nothing}
        <div class="sfb-sheet" data-width=${this.#width} ?hidden=${isEmpty}>${this.element}</div>
      </div>
      <div class="sfb-foot">
        <span role="status" ?data-passed=${this.#status === say('complete')}>${this.#status}</span>
        ${button({ action: 'check', text: say('check'), look: 'quiet', isOff: isEmpty, onClick: check })}
      </div>
    </div>`;
  }
}

const languagesOf = memo((design: Design): string[] => [
  ...new Set(
    everyField(design).flatMap((field) => Object.keys(hintOf(field, 'translations') ?? {})),
  ),
]);
