/** The live form. Picking a field there selects it, and the selected field is shown there. */
import { html, nothing, type TemplateResult } from 'lit';
import type { SchemaFormElement } from '../../index.js';
import { memo } from '../../json/memo.js';
import { appendKey, toKeys } from '../../json/pointer.js';
import { isContainer, isHostObject, type Json, type JsonObject } from '../../json/values.js';
import { isSchema } from '../core/add.js';
import { mapMembers, type Design } from '../core/design.js';
import { everyField, rootOf } from '../core/field.js';
import { hintOf } from '../core/hints.js';
import { entryOf, outlineOf, type Entry } from '../core/outline.js';
import type { Editor } from '../editor.js';
import { displayNames } from '../texts/words.js';
import { button, scrollWithin, select } from './parts.js';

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

/** The entry of a field of the form, whose path has numbers for rows. */
function entryAt(design: Design, path: string): Entry | undefined {
  let field = rootOf(design);
  for (const key of toKeys(path)) {
    const next = field.members.get(key) ?? field.row;
    if (!next || !entryOf(design, next.path)) break;
    field = next;
  }
  return field.parent && entryOf(design, field.path);
}

const firstField = (entry: Entry): Entry | undefined =>
  entry.box ? entry.children.map(firstField).find(Boolean) : entry;

export class Preview {
  readonly element: SchemaFormElement;
  readonly #editor: Editor;
  #width: 'desktop' | 'mobile' = 'desktop';
  #language = '';
  #shown: Design | undefined;
  /** Until the author types in it, the form starts anew with each design, and so shows its defaults. */
  #isFilled = false;
  #marked: [selections: number, design: Design | undefined] = [-1, undefined];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor, document: Document) {
    this.#editor = editor;
    const element = (this.element = document.createElement('schema-form'));
    element.setAttribute('form', '');
    element.addEventListener(
      'input',
      ({ detail }) => (this.#isFilled ||= detail.source === 'user'),
    );
    for (const type of ['focusin', 'click'])
      element.addEventListener(type, (event) => this.#pick(event));
  }

  #pick({ target }: Event): void {
    const editor = this.#editor;
    // Tabs, and the buttons of steps and rows, belong to a group but are not a way of picking it.
    const path = (target as Element).closest<HTMLElement>('button, [data-path]')?.dataset.path;
    const entry = path && entryAt(editor.design, path);
    if (entry && entry !== editor.entry) editor.select(entry.id);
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
    const { locale, selections, draft, design: committed } = this.#editor;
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
    void element.updateComplete.then(() => this.#mark());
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

  /** Outlines the selected field, and brings its tab or step to the front. */
  #mark(): void {
    const { element } = this;
    const { entry } = this.#editor;
    for (const marked of element.querySelectorAll('[data-picked]'))
      marked.removeAttribute('data-picked');
    const shown = entry.parent && firstField(entry);
    if (!shown) return;
    const isHere = element.matches(':focus-within');
    const find = (path: string): HTMLElement | null =>
      element.querySelector(`[data-path="${CSS.escape(path)}"]`);
    let path = '';
    for (const { key, relation } of shown.field.trail.slice(1)) {
      const inner = appendKey(path, relation === 'row' ? 0 : key);
      if (relation === 'row' && !find(inner)) break;
      path = inner;
    }
    if (!isHere) element.reveal(path);
    const found = isHere && path !== shown.id ? null : find(path);
    if (!entry.box) found?.setAttribute('data-picked', '');
    if (found && !isHere) scrollWithin(element.closest('.sfb-scroll'), found);
  }

  get #languages(): string[] {
    return languagesOf(this.#editor.design);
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
      this.element.value = undefined;
      this.element.reset();
      this.#showColumns(design);
    };
    const speak = (language: string): void => {
      this.#language = language;
      this.flush();
    };
    const languages = displayNames(locale, 'language', [...new Set([locale, ...this.#languages])]);
    const isEmpty =
      isSchema(design.schema) &&
      !!outlineOf(design).container &&
      !outlineOf(design).children.length &&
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
    </div>`;
  }
}

const languagesOf = memo((design: Design): string[] => [
  ...new Set(
    everyField(design).flatMap((field) => Object.keys(hintOf(field, 'translations') ?? {})),
  ),
]);
