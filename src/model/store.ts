import { clone, importDefinition } from '../json/copy.js';
import { memo } from '../json/memo.js';
import { equal } from '../json/values.js';
import { toKeys, valueAt } from '../json/pointer.js';
import type { Validators } from './derived/validators.js';
import { Form } from './document/form.js';
import type { FormOptions, Settings } from './document/options.js';
import type { ServerErrors } from './document/server-errors.js';
import type { FormError } from './wording/errors.js';
import { setValue } from './edits/set-value.js';

/** A registered symbol, so that an element accepts a store from another copy of the package. */
export const FORM: unique symbol = Symbol.for('schema-form.form');

const copyOf = memo(importDefinition);

/** A whole form without a DOM. */
export class FormStore<Document = unknown> {
  /** @internal */
  readonly [FORM] = new Form();

  constructor() {
    // Vue does not wrap a frozen object in a proxy, through which private members would throw.
    Object.freeze(this);
  }

  /** A plain copy, made on the first read after a change. Assigning loads a document. */
  get value(): Document {
    return this[FORM].copy as Document;
  }

  set value(value: Document | null | undefined) {
    this.#configure({ value });
  }

  /** The definition as given, or as the callbacks of a field map have changed it. */
  get schema(): unknown {
    const { source, settings } = this[FORM];
    return source.isReplaced ? copyOf(source.current as object) : settings.schema;
  }

  set schema(schema: unknown) {
    this.#configure({ schema });
  }

  get ui(): unknown {
    return this[FORM].settings.ui;
  }

  set ui(ui: unknown) {
    this.#configure({ ui });
  }

  get validators(): Validators | null | undefined {
    return this[FORM].settings.validators;
  }

  set validators(validators: Validators | null | undefined) {
    this.#configure({ validators });
  }

  get serverErrors(): ServerErrors | null | undefined {
    return this[FORM].settings.serverErrors;
  }

  set serverErrors(serverErrors: ServerErrors | null | undefined) {
    this.#configure({ serverErrors });
  }

  /** Every current error, shown or not, in the order of the form. */
  get errors(): FormError[] {
    return this[FORM].errors;
  }

  /** Whether the value differs from the one that was loaded, or last marked pristine. */
  get dirty(): boolean {
    return this.isDirty('');
  }

  /** Whether a schema or an async rule is still awaited. */
  get pending(): boolean {
    return this[FORM].pending;
  }

  /** Resolves once referenced documents have loaded, and rejects if the schema is unusable. */
  get ready(): Promise<void> {
    const { source, schemaFailure } = this[FORM];
    if (source.loading) return source.loading.then(() => this.ready);
    return schemaFailure ? Promise.reject(schemaFailure) : Promise.resolve();
  }

  #configure(settings: Settings): void {
    const form = this[FORM];
    form.configure(settings);
    const failure = 'value' in settings ? form.valueFailure : 'schema' in settings && form.failure;
    if (failure) throw failure;
  }

  getValue(path: string): unknown {
    return clone(valueAt(this[FORM].value, toKeys(path)));
  }

  /** Edits the value at a JSON Pointer as a user would. `undefined` removes it. */
  setValue(path: string, value: unknown): void {
    setValue(this[FORM], path, value);
  }

  /** Like `dirty`, for the value at one JSON Pointer. */
  isDirty(path: string): boolean {
    const { value, baseline } = this[FORM];
    return !equal(valueAt(value, toKeys(path)), valueAt(baseline, toKeys(path)));
  }

  /** False if `setEditable` has locked this field, or a group around it. */
  isEditable(path: string): boolean {
    return ![...this[FORM].derived.locks].some((lock) => `${path}/`.startsWith(`${lock}/`));
  }

  /** A field that is not editable is disabled, ignores `setValue` and skips custom rules. */
  setEditable(path: string, editable: boolean): void {
    const form = this[FORM];
    form.derived.setEditable(form.tree, path, editable);
    form.publish();
  }

  /** Waits for the schema and for async rules, and tells whether the document is valid. */
  async validate(): Promise<boolean> {
    const form = this[FORM];
    while (form.source.loading) await form.source.loading;
    await form.derived.rules.settle();
    return form.valid;
  }

  /** Returns to the value that was loaded, or last marked pristine. */
  reset(): void {
    this[FORM].reset();
  }

  markPristine(): void {
    this[FORM].markPristine();
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    return this[FORM].travel('undo') !== undefined;
  }

  redo(): boolean {
    return this[FORM].travel('redo') !== undefined;
  }

  /** Calls `listener` after each change of value or state, until the result is called. */
  subscribe(listener: (store: this) => void): () => void {
    const { listeners } = this[FORM];
    const call = (): void => listener(this);
    listeners.add(call);
    return () => void listeners.delete(call);
  }
}

/** Creates a form. Throws a `SchemaError` if the schema or the value cannot be used. */
export function createForm<Document = unknown>(
  options: FormOptions<Document> = {},
): FormStore<Document> {
  const store = new FormStore<Document>();
  store[FORM].configure(options);
  const { failure } = store[FORM];
  if (failure) throw failure;
  return store;
}
