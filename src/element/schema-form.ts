import { LitElement, type PropertyDeclarations } from 'lit';
import type { Dialect } from '../dialects/conversion.js';
import type { OptionSource, Upload } from '../hints/control-hints.js';
import type { Message } from '../i18n/english.js';
import type { Form } from '../model/document/form.js';
import type { Validators } from '../model/derived/validators.js';
import type { Defaults, ValidateOn } from '../model/document/options.js';
import type { ServerErrors } from '../model/document/server-errors.js';
import type { ExtraKeys } from '../model/tree/members.js';
import type { FormError } from '../model/wording/errors.js';
import { createForm, FORM, type FormStore } from '../model/store.js';
import { equal } from '../json/values.js';
import type { Functions } from '../formulas/functions.js';
import type { HintsFor } from '../model/tree/field-hints.js';
import type { Mode, RenderMarkdown } from '../view/host.js';
import type { Classes } from '../view/classes.js';
import type { RenderWidget } from '../view/widget-context.js';
import { Inputs } from './inputs.js';
import { NativeControl } from './native-control.js';
import { Presenter } from './presenter.js';
import { attach } from './surroundings.js';

/** Property → attribute, for the properties that go to the form. */
const SETTINGS = {
  schema: 'schema',
  src: 'src',
  dialect: 'dialect',
  ui: 'ui',
  defaults: 'defaults',
  extraKeys: 'extra-keys',
  validateOn: 'validate-on',
  locale: 'locale',
  validators: false,
  serverErrors: 'server-errors',
  hintsFor: false,
  translate: false,
  functions: false,
  messages: false,
  schemas: false,
  resolve: false,
};
const FALLBACKS: Record<string, unknown> = {
  defaults: 'new',
  extraKeys: 'keep',
  validateOn: 'blur',
};
const REFLECTED = [
  'name',
  'encoding',
  'disabled',
  'readonly',
  'unstyled',
  'compact',
  'markdown',
  'mode',
];
const REDRAWING = ['readonly', 'compact', 'markdown', 'mode'];
const STATE_NAMES = ['data-state-name', 'schema-state-name'];

/**
 * A form control whose value is a JSON document, drawn from a JSON Schema.
 *
 * @tag schema-form
 * @fires {SchemaFormEvent} input - Once for each edit, and when the form has filled in defaults or dropped keys.
 * @fires {SchemaFormEvent} change - Once for each committed edit: a blur after typing, a pick or a row action.
 * @fires {SchemaErrorEvent} schema-error - The schema, or a value given as text, cannot be used.
 * @attr data-state-name - Elements that share this name share their value.
 * @attr schema-state-name - Elements that share this name share their field map.
 */
export class SchemaFormElement<Value = unknown> extends LitElement {
  static formAssociated = true;

  // Declaring a property makes Lit rescue a value that was set before the element was defined.
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(
      [...Object.keys(SETTINGS), ...REFLECTED, 'store'].map((name) => [
        name,
        { noAccessor: true, attribute: false },
      ]),
    ),
    classes: {},
    widgets: { attribute: false },
    sources: { attribute: false },
    upload: { attribute: false },
    renderMarkdown: { attribute: false },
  };

  static override get observedAttributes(): string[] {
    const settings = Object.values(SETTINGS).filter(Boolean) as string[];
    return [...super.observedAttributes, ...settings, ...REFLECTED, ...STATE_NAMES, 'value'];
  }

  static {
    for (const name of Object.keys(SETTINGS)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: SchemaFormElement) {
          return this.#inputs.given[name] ?? FALLBACKS[name];
        },
        set(this: SchemaFormElement, value: unknown) {
          this.#assign(name, value);
        },
      });
    }
    for (const name of REFLECTED) {
      const isText = name === 'name' || name === 'encoding' || name === 'mode';
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: HTMLElement) {
          if (name === 'mode') return this.getAttribute(name) === 'view' ? 'view' : 'edit';
          return isText ? (this.getAttribute(name) ?? '') : this.hasAttribute(name);
        },
        set(this: HTMLElement, value: unknown) {
          if (isText && value != null) this.setAttribute(name, String(value));
          else this.toggleAttribute(name, !!value || value === '');
        },
      });
    }
  }

  /**
   * A JSON Schema or an older definition, as an object or JSON text.
   * @attr
   */
  declare schema: unknown;
  /**
   * The URL of the schema.
   * @attr
   */
  declare src: string | null | undefined;
  /**
   * The format of `schema`. It is detected when absent.
   * @attr
   */
  declare dialect: Dialect | null | undefined;
  /**
   * Hints, as an object or JSON text.
   * @attr
   */
  declare ui: unknown;
  /**
   * Whether defaults fill only a `new` document, also `fill` the gaps of a loaded one, or `none`.
   * @attr
   */
  declare defaults: Defaults;
  /**
   * Whether to `keep`, `show` or `drop` keys that the schema does not list.
   * @attr extra-keys
   */
  declare extraKeys: ExtraKeys;
  /**
   * When a field first shows its errors: on `blur`, `input` or `submit`.
   * @attr validate-on
   */
  declare validateOn: ValidateOn;
  /**
   * The language of the built-in texts. The default is the nearest `lang`.
   * @attr
   */
  declare locale: string | null | undefined;
  /** Rules by JSON Pointer, or a Standard Schema. */
  declare validators: Validators | null | undefined;
  /**
   * What a server has refused, as an object or JSON text. Each message clears when its field is edited.
   * @attr server-errors
   */
  declare serverErrors: ServerErrors | null | undefined;
  /** Replacements for built-in texts. */
  declare messages: Partial<Record<string, Message>> | null | undefined;
  /** Looks up the author's texts, such as titles, in the app's own catalogue. */
  // Only `any` is both a function and the boolean that `HTMLElement` has under this name.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  declare translate: any;
  /** Returns further hints for a field, from its subschema and its pointer. `ui` wins over them. */
  declare hintsFor: HintsFor | null | undefined;
  /** Functions for formulas to call, beside the built-in ones. */
  declare functions: Functions | null | undefined;
  /** Schemas by URL, for `$ref`s to other documents. */
  declare schemas: Record<string, unknown> | Map<string, unknown> | undefined;
  /** Loads a referenced document. Without it, only same-origin documents load. */
  declare resolve: ((url: string) => unknown) | undefined;
  /**
   * The name under which the page's form submits the value.
   * @attr
   */
  declare name: string;
  /**
   * `fields` submits an entry for each value, instead of one entry of JSON text.
   * @attr
   */
  declare encoding: '' | 'json' | 'fields';
  /**
   * Disables every control, and leaves the value out of a submit.
   * @attr
   */
  declare disabled: boolean;
  /**
   * Shows the value and submits it, but allows no edit.
   * @attr
   */
  declare readonly: boolean;
  /**
   * Turns the built-in styles off.
   * @attr
   */
  declare unstyled: boolean;
  /**
   * `view` draws the document as text, with no controls.
   * @attr
   */
  declare mode: Mode;
  /**
   * Draws a denser form, for large documents.
   * @attr
   */
  declare compact: boolean;
  /**
   * Reads descriptions and help as Markdown. Values always stay text.
   * @attr
   */
  declare markdown: boolean;
  /** The page's own Markdown renderer, from text to a node. */
  declare renderMarkdown: RenderMarkdown | undefined;
  /**
   * Class names for each part, or `bootstrap` for the Bootstrap 5 preset.
   * @attr
   */
  declare classes: Classes | 'bootstrap' | undefined;
  /** Widgets for this form alone, by name: a tag name or a render function. */
  declare widgets: Record<string, string | RenderWidget> | undefined;
  /** Option sources, by the name that `ui:source` gives. */
  declare sources: Record<string, OptionSource> | undefined;
  /** Stores a chosen file and returns its URL. Without it, files become data URLs. */
  declare upload: Upload | undefined;

  readonly #inputs = new Inputs(this);
  readonly #native = new NativeControl(this);
  #store = createForm<Value>();
  #presenter = new Presenter(this, this.#store[FORM], this.#native);
  /** Aborted on leaving the page. Until the element is in one, assignments only pile up. */
  #attachment: AbortController | undefined;
  #isDisabled = false;

  constructor() {
    super();
    this.#native.anchor.addEventListener('focus', () => this.#presenter.showErrors(true));
    // A click on the page's own label lands here.
    this.addEventListener('click', (event) => event.target === this && this.focus());
  }

  /** The form, with everything that has been assigned so far. */
  get #form(): Form {
    const form = this.#store[FORM];
    this.#inputs.flush(form);
    return form;
  }

  #assign(name: string, value: unknown): void {
    this.#inputs.set(name, value);
    if (this.#attachment) void this.#form;
  }

  /**
   * The document. Reading gives a plain copy, made on the first read after a change.
   * @attr
   */
  get value(): Value {
    return this.store.value;
  }

  set value(value: Value | null | undefined) {
    this.#assign('value', value);
  }

  /** Another name for `value`, since Vue 2 turns an object bound to `value` into text. */
  get data(): Value {
    return this.value;
  }

  set data(value: Value | null | undefined) {
    this.value = value;
  }

  /** The form without its DOM. Two elements that are given one store are linked. */
  get store(): FormStore<Value> {
    void this.#form;
    return this.#store;
  }

  set store(store: FormStore<Value> | null | undefined) {
    if (!store || store === this.#store) return;
    this.#whileDetached(() => {
      this.#presenter.stage.release();
      this.#store = store;
      this.#presenter = new Presenter(this, store[FORM], this.#native);
    });
    this.requestUpdate('widgets', null);
  }

  /** Every current error, shown or not. */
  get errors(): FormError[] {
    return this.store.errors;
  }

  /** Whether the value differs from the one that was loaded, or last marked pristine. */
  get dirty(): boolean {
    return this.store.dirty;
  }

  /** Whether a schema, an async rule or an upload is still awaited. That holds back a submit. */
  get pending(): boolean {
    return this.store.pending;
  }

  /** The page's form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.#native.internals.form;
  }

  /** As on `<input>`, for the first error. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** The first error, with the label of its field. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** As on `<input>`: false while the element is disabled or read-only. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  get #internals(): ElementInternals {
    this.#native.update(this.#form);
    return this.#native.internals;
  }

  /** Whether the value may be submitted. Shows nothing. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** Like `checkValidity`, but shows all errors, and opens and focuses the first. */
  reportValidity(): boolean {
    const isValid = this.checkValidity();
    if (!isValid) this.#presenter.showErrors(true);
    return isValid;
  }

  /** Waits for the schema and for async rules, shows all errors, and tells whether there are none. */
  async validate(): Promise<boolean> {
    const isValid = await this.store.validate();
    if (!isValid) this.#presenter.showErrors(false);
    return isValid;
  }

  /** A copy of the value at a JSON Pointer. */
  getValue(path: string): unknown {
    return this.store.getValue(path);
  }

  /** Edits the value at a JSON Pointer, without an event. `undefined` removes it. */
  setValue(path: string, value: unknown): void {
    this.store.setValue(path, value);
  }

  /** Returns to the value that was loaded, or last marked pristine, and hides the errors. */
  reset(): void {
    this.store.reset();
  }

  /** Makes the current value the one that `dirty` and `reset` go by. */
  markPristine(): void {
    this.store.markPristine();
  }

  /** Takes back the last edit, with `input` and `change`. Returns whether there was one. */
  undo(): boolean {
    return this.#travel('undo');
  }

  /** Repeats the last edit that was taken back. Returns whether there was one. */
  redo(): boolean {
    return this.#travel('redo');
  }

  #travel(direction: 'undo' | 'redo'): boolean {
    this.#presenter.commit();
    const path = this.#form.travel(direction);
    if (path !== undefined) this.#presenter.edited(path);
    return path !== undefined;
  }

  /** Focuses the first control. */
  override focus(options?: FocusOptions): void {
    const root = this.#form.tree?.root;
    if (!root || !this.#attachment) return;
    this.performUpdate();
    this.#presenter.reveal(root, options);
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    // Not mirrored into the attribute, where it would outlast a fieldset's being disabled.
    this.#isDisabled = isDisabled;
    this.requestUpdate('disabled', null);
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string' || !state) return;
    const restored: unknown = JSON.parse(state);
    void this.updateComplete.then(() => {
      if (equal(restored, this.value)) return;
      this.setValue('', restored);
      this.#presenter.edited('', 'form');
    });
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    const setting = Object.entries(SETTINGS).find(([, attribute]) => attribute === name)?.[0];
    if (setting === 'serverErrors') this.#inputs.setServerErrorsText(text);
    else if (setting) this.#assign(setting, text ?? undefined);
    else if (name === 'name') this.#assign(name, text ?? undefined);
    else if (name === 'value') this.#inputs.setValueText(text);
    else if (REDRAWING.includes(name)) this.requestUpdate(name, null);
    else if (STATE_NAMES.includes(name)) this.#whileDetached(() => {});
    if (this.#attachment) this.#native.update(this.#form);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) {
      // Values set before the element was defined come back in the first update, and must be in time.
      this.#rescueValue();
      this.#inputs.findLocale();
      this.performUpdate();
    }
    this.#attach();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#detach();
    // A move also comes this way, and must not cost an upload.
    setTimeout(() => this.isConnected || this.#presenter.stage.release());
  }

  /** Lit could do this too, but it reads each property that it knows, which would copy the value. */
  #rescueValue(): void {
    for (const name of ['value', 'data'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const early = this[name];
      Reflect.deleteProperty(this, name);
      this[name] = early;
    }
  }

  #attach(): void {
    this.#attachment = new AbortController();
    this.#presenter.styles.adoptAll();
    attach(this, this.#inputs, this.#presenter, this.#attachment.signal);
  }

  #detach(): void {
    this.#attachment?.abort();
    this.#attachment = undefined;
  }

  #whileDetached(change: () => void): void {
    const wasAttached = !!this.#attachment;
    this.#detach();
    change();
    if (wasAttached) this.#attach();
  }

  protected override createRenderRoot(): HTMLElement {
    // A copy made by `cloneNode` or `innerHTML` brings dead markup along.
    this.querySelector(':scope>.sf-root')?.remove();
    return this;
  }

  protected override render(): unknown {
    const presenter = this.#presenter;
    presenter.disabled = this.#isDisabled;
    presenter.configure(this.classes, this.widgets);
    presenter.redrawAll();
    return [this.#native.anchor, presenter.container];
  }

  /** Resolves once the schema has loaded and every field has been drawn. */
  override get updateComplete(): Promise<boolean> {
    return super.updateComplete;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    if (document.readyState === 'loading' && !this.#form.tree) {
      await new Promise((resolve) =>
        document.addEventListener('readystatechange', resolve, { once: true }),
      );
    }
    for (;;) {
      await super.getUpdateComplete();
      const waiting = this.#form.source.loading ?? this.#presenter.stage.building;
      if (!waiting && !this.isUpdatePending) return true;
      await waiting;
    }
  }
}
