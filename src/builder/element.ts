import {
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import type { RenderWidget, SchemaFormElement } from '../index.js';
import { importDefinition } from '../json/copy.js';
import { parseJson } from '../json/parse.js';
import { messageOf, SchemaError } from '../json/schema-error.js';
import { isContainer, type Json } from '../json/values.js';
import { emptyDesign, type Design } from './core/design.js';
import { Editor } from './editor.js';
import { adoptStyles } from './styles/adopt.js';
import { wordsFor } from './texts/words.js';
import { Drag } from './view/drag.js';
import { inspector } from './view/inspector.js';
import { palette } from './view/palette.js';
import { alert, LightElement, scrollWithin } from './view/parts.js';
import { Preview } from './view/preview.js';
import { SettingsForm } from './view/settings-form.js';
import { toolbar } from './view/toolbar.js';
import { tree } from './view/tree.js';

export interface SchemaFormBuilderDetail {
  schema: Record<string, unknown>;
  ui: Record<string, unknown>;
}

/** The type of the builder's `change`. */
export interface SchemaFormBuilderEvent extends CustomEvent<SchemaFormBuilderDetail> {
  readonly target: SchemaFormBuilderElement;
}

type PreviewOptions = Partial<
  Pick<SchemaFormElement, 'functions' | 'sources' | 'upload' | 'schemas' | 'resolve' | 'classes'>
>;

/** Events of the inner forms and controls, which are not the builder's own. */
const KEPT_IN = ['input', 'change', 'schema-error'];

function nearestLanguage(element: Element): string | undefined {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return (
    element.closest<HTMLElement>('[lang]')?.lang ??
    (host?.getRootNode ? nearestLanguage(host) : undefined)
  );
}

/**
 * Makes and changes a form without writing JSON.
 *
 * @tag schema-form-builder
 * @fires {SchemaFormBuilderEvent} change - Once for each committed edit, undo and redo. `detail` is `{ schema, ui }`.
 */
export class SchemaFormBuilderElement extends LightElement {
  static override properties: PropertyDeclarations = {
    schema: { noAccessor: true },
    ui: { noAccessor: true },
    locale: {},
    widgets: { attribute: false },
    preview: { attribute: false },
  };

  /**
   * The language of the builder's texts and of the preview. The default is the nearest `lang`.
   * @attr
   */
  declare locale: string | null | undefined;
  /** Widgets for this builder alone, as on the form. The palette offers them, and the registered ones. */
  declare widgets: Record<string, string | RenderWidget> | undefined;
  /** Properties for the form in the preview: `functions`, `sources`, `upload`, `schemas`, `resolve` and `classes`. */
  declare preview: PreviewOptions | undefined;

  readonly #editor = new Editor({
    redraw: () => this.requestUpdate(),
    changed: () => {
      const detail = { schema: this.schema, ui: this.ui };
      this.dispatchEvent(new CustomEvent('change', { detail, bubbles: true, composed: true }));
    },
  });
  readonly #drag = new Drag(this, this.#editor);
  #preview: Preview | undefined;
  #settings: SettingsForm | undefined;
  /** The copies that the page has been given, each with what it is a copy of. */
  readonly #copies: Partial<Record<keyof Design, [source: Json, copy: unknown]>> = {};
  /** Why what the page has assigned cannot be used. */
  readonly #failures: Partial<Record<keyof Design, string>> = {};
  #scrolledFor: unknown;

  /**
   * The JSON Schema, given as an object or JSON text. Reading gives a copy. Assigning another one starts a new history.
   * @attr
   */
  get schema(): Record<string, unknown> {
    return this.#read('schema');
  }

  set schema(schema: unknown) {
    this.#assign('schema', schema);
  }

  /**
   * The hints, in the same way. They are `{}` while there are none.
   * @attr
   */
  get ui(): Record<string, unknown> {
    return this.#read('ui');
  }

  set ui(ui: unknown) {
    this.#assign('ui', ui);
  }

  /** Takes back the last edit, with a `change`. Returns whether there was one. */
  undo(): boolean {
    return this.#editor.travel('undo');
  }

  /** Repeats the last edit that was taken back. Returns whether there was one. */
  redo(): boolean {
    return this.#editor.travel('redo');
  }

  /** Resolves once the tree, the settings and the preview show the current schema. */
  override get updateComplete(): Promise<boolean> {
    return super.updateComplete;
  }

  #read(side: keyof Design): Record<string, unknown> {
    const source = this.#editor.design[side];
    if (this.#copies[side]?.[0] !== source) this.#copies[side] = [source, importDefinition(source)];
    return this.#copies[side][1] as Record<string, unknown>;
  }

  #assign(side: keyof Design, given: unknown): void {
    delete this.#failures[side];
    try {
      const parsed = typeof given === 'string' && given ? parseJson(given, side) : given;
      const value = parsed === '' ? undefined : (importDefinition(parsed) as Json | undefined);
      const isUsable = isContainer(value) || (side === 'schema' && typeof value === 'boolean');
      if (value != null && !isUsable) throw new SchemaError('Expected an object', side);
      this.#editor.load({ ...this.#editor.design, [side]: value ?? emptyDesign()[side] });
    } catch (error) {
      this.#failures[side] = messageOf(error);
    }
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this);
    // Properties that were set before the tag was defined come back in the first update.
    if (!this.hasUpdated) this.performUpdate();
    else this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const editor = this.#editor;
    const locale = this.locale || nearestLanguage(this) || 'en';
    if (locale !== editor.locale) Object.assign(editor, { locale, say: wordsFor(locale) });
    // The page's copy of the form may be another than the one that this script brought along.
    const { widgetNames = [] } = customElements.get('schema-form') as typeof SchemaFormElement;
    editor.widgets = [...new Set([...Object.keys(this.widgets ?? {}), ...widgetNames])];
    editor.functions = Object.keys(this.preview?.functions ?? {});
    this.#preview ??= new Preview(editor, this.ownerDocument);
    if (changed.has('widgets') || changed.has('preview')) {
      Object.assign(this.#preview.element, this.preview, { widgets: this.widgets });
    }
    if (!this.#settings?.isCurrent()) this.#settings = new SettingsForm(editor, this.ownerDocument);
    this.#settings.update();
  }

  /** A text box has an undo of its own. */
  #onKey(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    const target = event.target as Element;
    if (event.defaultPrevented || target.closest('input, textarea, dialog, .sfb-sheet')) return;
    event.preventDefault();
    if (target.closest('.sfb-pane [role="tree"]')) this.#editor.focus = 'tree';
    this.#editor.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  protected override render(): TemplateResult {
    const editor = this.#editor;
    const { say, notice } = editor;
    return html`<div class="sfb" role="group" aria-label=${say('builder')} @keydown=${this.#onKey}>
      ${toolbar(editor)} ${alert(Object.values(this.#failures).join(' '))}
      ${palette(editor, this.#drag)}
      <div class="sfb-panes">
        ${tree(editor, this.#drag)} ${inspector(editor, this.#settings!.element)}
        ${this.#preview!.render()}
      </div>
      <div class="sfb-hidden" role="status">${notice?.isRefusal ? nothing : notice?.text}</div>
      <div class="sfb-ghost" popover="manual" aria-hidden="true"></div>
      ${editor.dialog ? html`<sfb-dialog .editor=${editor}></sfb-dialog>` : nothing}
    </div>`;
  }

  protected override firstUpdated(): void {
    const root = this.querySelector('.sfb')!;
    for (const type of KEPT_IN) root.addEventListener(type, (event) => event.stopPropagation());
  }

  protected override updated(): void {
    const editor = this.#editor;
    const { focus, entry } = editor;
    editor.focus = undefined;
    this.#preview!.update();
    const row = this.querySelector<HTMLElement>('.sfb-row[tabindex="0"]');
    if (row && entry.parent && entry !== this.#scrolledFor)
      scrollWithin(row.closest('.sfb-scroll'), row);
    this.#scrolledFor = entry;
    if (focus === 'label') void this.#settings!.focusLabel();
    else if (focus) (row ?? this.querySelector<HTMLElement>('.sfb-tile'))?.focus();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      this.#preview?.flush();
      // An entry without settings leaves their form off the page, where it is never drawn.
      const forms = [this.#preview?.element, this.#settings?.element];
      await Promise.all(
        forms.filter((form) => form?.isConnected).map((form) => form!.updateComplete),
      );
      const inputs = this.querySelectorAll<LightElement>('sfb-key, sfb-json, sfb-dialog');
      await Promise.all([...inputs].map((input) => input.updateComplete));
    } while (this.isUpdatePending);
    return true;
  }
}
