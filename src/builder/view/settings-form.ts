/** The `<schema-form>` that shows the settings of the selected entry, and turns its edits into ours. */
import { html } from 'lit';
import type { RenderWidget, SchemaFormElement } from '../../index.js';
import { childOf, equal, type JsonObject, type Value } from '../../json/values.js';
import { boxText, setBoxText, type BoxText } from '../core/arrange.js';
import { changeKind } from '../core/change-kind.js';
import { identical, type Design } from '../core/design.js';
import { kindOf, type RECIPES } from '../core/kinds.js';
import { entryOf, type Entry } from '../core/outline.js';
import { SETTINGS } from '../core/settings.js';
import type { Editor } from '../editor.js';
import { recipeOf } from '../tools.js';
import type { LightElement } from './parts.js';
import { boxSchema, settingsSchema, type PanelName } from './settings-schema.js';

/** These lists may hold rows that are not complete yet, which the design does not have. */
const HOLDS_DRAFTS = /^(rules|translations)$/;
const SHOWS_WHILE_TYPED = /^(title|description|help|placeholder)$/;

function readSetting({ box, field }: Entry, name: PanelName): Value {
  if (box) return boxText(box.item, name as BoxText);
  const value = name === 'kind' ? kindOf(field) : SETTINGS[name].read(field);
  // The condition's own input reads it from the design, since it may be a function.
  return name.endsWith('If') && value !== undefined && typeof value !== 'string' ? '…' : value;
}

export class SettingsForm {
  readonly element: SchemaFormElement;
  readonly #editor: Editor;
  readonly #selection: number;
  /** Each setting as the design last had it, and as the form last had it. */
  readonly #known = new Map<PanelName, { stored: Value; shown: Value }>();
  #drawn: unknown[] = [];

  constructor(editor: Editor, document: Document) {
    this.#editor = editor;
    this.#selection = editor.selections;
    const widgets: Record<string, RenderWidget> = {
      options: (context) => html`<sfb-options .editor=${editor} .context=${context}></sfb-options>`,
      formula: (context) => html`<sfb-formula .editor=${editor} .context=${context}></sfb-formula>`,
      condition: (context) =>
        html`<sfb-condition .editor=${editor} .context=${context}></sfb-condition>`,
    };
    this.element = Object.assign(document.createElement('schema-form'), {
      defaults: 'none',
      widgets,
    } as const);
    this.element.setAttribute('form', '');
    this.element.addEventListener('input', ({ detail }) => this.#typed(detail.path.slice(1)));
    this.element.addEventListener('change', () => this.#commit());
  }

  /** Brings the form up to date with the design. What is being typed elsewhere stays. */
  update(): void {
    const { entry, design, say, locale, widgets } = this.#editor;
    const drawn = [design, locale, widgets.join()];
    if (drawn.every((each, index) => each === this.#drawn[index])) return;
    const isFirst = !this.#drawn.length;
    this.#drawn = drawn;
    const schema = entry.box
      ? boxSchema(entry.box.kind, say)
      : settingsSchema(entry.field, this.#editor);
    Object.assign(this.element, { locale, schema });
    const names = Object.keys(schema.properties) as PanelName[];
    const value: JsonObject = {};
    for (const name of new Set([...names, ...this.#known.keys()])) {
      const stored = names.includes(name) ? readSetting(entry, name) : undefined;
      if (this.#known.has(name) && identical(stored, this.#known.get(name)!.stored)) continue;
      this.#known.set(name, { stored, shown: stored });
      if (!isFirst) this.element.setValue(`/${name}`, stored);
      else if (stored !== undefined) value[name] = stored;
    }
    if (isFirst) this.element.value = value;
    for (const input of this.element.querySelectorAll<LightElement>('sfb-condition, sfb-formula')) {
      input.requestUpdate();
    }
  }

  /** Selects the text of the label, so that typing replaces it. */
  async focusLabel(): Promise<void> {
    await this.element.updateComplete;
    this.element.reveal('/title');
    const input = this.element.querySelector<HTMLInputElement>(
      '[data-path="/title"] :is(input, textarea)',
    );
    input?.focus();
    input?.select();
  }

  #write(entry: Entry, name: PanelName, value: Value): Design {
    const { box, field } = entry;
    if (box) return setBoxText(entry, name as BoxText, value);
    if (name !== 'kind') return SETTINGS[name].write(field, value);
    const kind = value as keyof typeof RECIPES | undefined;
    return kind ? changeKind(field, kind, recipeOf(this.#editor, kind)) : field.design;
  }

  #typed(name: string): void {
    if (!SHOWS_WHILE_TYPED.test(name)) return;
    const value = this.element.getValue(`/${name}`) as Value;
    this.#editor.set({
      draft: this.#write(this.#editor.entry, name as PanelName, value),
      typedLabel: name === 'title' ? (value as string | undefined) : undefined,
    });
  }

  #commit(): void {
    const editor = this.#editor;
    const { value, errors } = this.element;
    // A form that is on its way out must not write to the field that has been selected since.
    if (!this.#drawn.length || !this.isCurrent()) return;
    const isUsable = (name: string): boolean =>
      HOLDS_DRAFTS.test(name) || !errors.some(({ path }) => path === `/${name}`);
    const { id } = editor.entry;
    let { design } = editor;
    let isRelabelled = false;
    for (const [name, known] of this.#known) {
      const entered = childOf(value, name) as Value;
      if (equal(entered, known.shown) || !isUsable(name)) continue;
      design = this.#write(entryOf(design, id)!, name, entered);
      known.shown = entered;
      known.stored = HOLDS_DRAFTS.test(name) ? readSetting(entryOf(design, id)!, name) : entered;
      isRelabelled ||= name === 'title';
      this.#drawn[0] = undefined;
    }
    editor.apply(() => (isRelabelled ? editor.relabelled(design) : design), true);
  }

  /** Each selection gets a form of its own, so that nothing half typed carries over. */
  isCurrent(): boolean {
    return this.#selection === this.#editor.selections;
  }
}
