import { equal } from '../json/values.js';
import type { Form } from '../model/document/form.js';
import { createForm, FORM, type FormStore } from '../model/store.js';
import type { FormError } from '../model/wording/errors.js';
import { uncoverField } from '../view/focus.js';
import { widgets } from '../view/widget-registry.js';
import { listen } from './interaction.js';
import { SimulatedInternals, type Internals } from './internals.js';
import { NativeControl } from './native-control.js';
import { Presenter } from './presenter.js';
import { SchemaFormProperties } from './properties.js';
import { restoredValue } from './saved-state.js';
import { showsServerError } from './summary.js';
import { attach } from './surroundings.js';

const STATE_NAMES = ['data-state-name', 'schema-state-name'];

/**
 * A form control whose value is a JSON document, drawn from a JSON Schema.
 *
 * @tag schema-form
 * @fires {SchemaFormEvent} input - Once for each edit, and when the form has filled in defaults or dropped keys.
 * @fires {SchemaFormEvent} change - Once for each committed edit: a blur after typing, a pick or a row action.
 * @fires {SchemaErrorEvent} schema-error - The schema or a value given as text cannot be used, or a part of `./lazy` did not load.
 * @attr data-state-name - Elements that share this name share their value.
 * @attr schema-state-name - Elements that share this name share their field map.
 */
export class SchemaFormElement<Value = unknown> extends SchemaFormProperties {
  static formAssociated = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...STATE_NAMES, 'value', 'class'];
  }

  /** The names that the page has given to `registerWidget`, the latest first. */
  static get widgetNames(): string[] {
    return [...widgets.added.keys()];
  }

  readonly #native = new NativeControl(this);
  #store = createForm<Value>();
  #presenter = this.#newPresenter();
  /** Set while the element is in a page. Until then, assignments only pile up. */
  #detach: (() => void) | undefined;
  #owner: HTMLFormElement | null = null;
  #isDisabled = false;

  constructor() {
    super();
    this.#native.onBlocked(() => {
      this.#native.update(this.#form);
      this.#presenter.goToError('submit');
    });
    // A click on the page's own label lands here.
    this.addEventListener('click', (event) => event.target === this && this.focus());
  }

  #newPresenter(): Presenter {
    const presenter = new Presenter(this, this.#store[FORM], this.#native);
    listen(presenter);
    return presenter;
  }

  /** The form, with everything that has been assigned so far. */
  get #form(): Form {
    const form = this.#store[FORM];
    this.inputs.flush(form);
    return form;
  }

  /** @internal */
  protected override assign(name: string, value: unknown): void {
    super.assign(name, value);
    if (this.#detach) void this.#form;
  }

  /**
   * The document. Reading gives a plain copy, made on the first read after a change.
   * @attr
   */
  get value(): Value {
    return this.store.value;
  }

  set value(value: Value | null | undefined) {
    this.assign('value', value);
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
      this.#presenter = this.#newPresenter();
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

  /** Whether a schema, a part of `./lazy`, an async rule or an upload is still awaited. That holds back a submit. */
  get pending(): boolean {
    return this.store.pending;
  }

  /** The page's form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.#native.internals.form;
  }

  /** The page's labels that name the element. */
  get labels(): NodeList {
    return this.#native.internals.labels;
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

  get #internals(): Internals {
    this.#native.update(this.#form);
    return this.#native.internals;
  }

  /** Whether the value may be submitted. Shows nothing. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** Like `checkValidity`, but shows all errors, and opens and focuses the first, also a server's. */
  reportValidity(): boolean {
    const isValid = this.checkValidity();
    const root = this.#form.tree?.root;
    const hasServerError = root && this.mode === 'edit' && showsServerError(root);
    if (!isValid || hasServerError) this.#presenter.goToError('report');
    return isValid;
  }

  /** As on `<input>`: blocks a submit with this message, until it is called with `""`. */
  setCustomValidity(message: string): void {
    this.#native.customError = String(message);
    this.#native.update(this.#form);
    this.#presenter.drawSoon();
  }

  /** Waits for the schema and for async rules, shows all errors, and tells whether there are none. */
  async validate(): Promise<boolean> {
    await this.#presenter.lateParts.loading;
    const isValid = (await this.store.validate()) && !this.#native.customError;
    if (!isValid) this.#presenter.showErrors();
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
    this.#presenter.endTyping();
    const path = this.#form.travel(direction);
    if (path !== undefined) this.#presenter.notifier.edited(path);
    return path !== undefined;
  }

  /** Focuses the first control. */
  override focus(options?: FocusOptions): void {
    const root = this.#form.tree?.root;
    if (!root || !this.#detach) return;
    this.performUpdate();
    this.#presenter.reveal(root, options);
  }

  /** Opens the tabs, steps and sections around the field at a JSON Pointer. Focus stays where it is. */
  reveal(path: string): void {
    const field = this.#form.tree?.find(path);
    if (!field || !this.#detach) return;
    this.performUpdate();
    uncoverField(this.#presenter.stage, field);
  }

  /** @internal */
  formResetCallback(): void {
    if (!this.controlled) this.reset();
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    // Not mirrored into the attribute, where it would outlast a fieldset's being disabled.
    this.#isDisabled = isDisabled;
    this.requestUpdate('disabled', null);
  }

  /** @internal */
  formAssociatedCallback(owner: HTMLFormElement | null): void {
    const { completeEntries } = this.#native;
    this.#owner?.removeEventListener('formdata', completeEntries, true);
    owner?.addEventListener('formdata', completeEntries, true);
    this.#owner = owner;
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.#native.refresh(this.#form);
    if (typeof state !== 'string' || !state || !this.#native.isRestorable) return;
    void this.updateComplete.then(() => {
      const restored = restoredValue(state, this.#form.baseline);
      if (equal(restored, this.#form.value)) return;
      this.setValue('', restored);
      this.#presenter.notifier.edited('', 'form');
    });
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'class') return this.#presenter.yieldToClasses();
    if (name === 'value') this.inputs.setValueText(text);
    else if (STATE_NAMES.includes(name)) this.#whileDetached(() => {});
    else if (name === 'disabled' && this.#native.internals instanceof SimulatedInternals) {
      this.formDisabledCallback(text !== null);
    }
    if (this.#detach) this.#native.refresh(this.#form);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) {
      // Values set before the element was defined come back in the first update, and must be in time.
      this.#rescueValue();
      this.inputs.findLocale();
      this.performUpdate();
    }
    this.#attach();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leave();
    for (const watcher of this.#presenter.stage.watchers) watcher.pause?.();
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
    // Set first, so that what a listener assigns meanwhile takes effect.
    this.#detach = () => {};
    this.#detach = attach(this.inputs, this.#presenter);
  }

  #leave(): void {
    this.#detach?.();
    this.#detach = undefined;
  }

  #whileDetached(change: () => void): void {
    const wasAttached = !!this.#detach;
    this.#leave();
    change();
    if (wasAttached) this.#attach();
  }

  protected override createRenderRoot(): HTMLElement {
    // A copy made by `cloneNode` or `innerHTML` brings dead markup along.
    for (const child of [...this.children])
      if (child.matches('.sf-root,.sf-anchor')) child.remove();
    return this;
  }

  protected override render(): unknown {
    const presenter = this.#presenter;
    presenter.disabled = this.#isDisabled;
    presenter.configure();
    return [presenter.container, this.#native.node];
  }

  /** Resolves once the schema and all that it needs have loaded, and every field has been drawn. */
  override get updateComplete(): Promise<boolean> {
    return super.updateComplete;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const { ownerDocument } = this;
    if (ownerDocument.readyState === 'loading' && !this.#form.tree) {
      await new Promise((resolve) =>
        ownerDocument.addEventListener('readystatechange', resolve, { once: true }),
      );
    }
    for (;;) {
      await super.getUpdateComplete();
      const { stage, lateParts } = this.#presenter;
      const waiting = this.#form.source.loading ?? lateParts.loading ?? stage.building;
      if (!waiting && !this.isUpdatePending) return true;
      await waiting;
    }
  }
}
