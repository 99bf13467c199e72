import type { SchemaFormElement } from './schema-form.js';

export interface SchemaFormDetail<Value = unknown> {
  value: Value;
  /** The JSON Pointer of what was edited. */
  path: string;
  /** `form` when the form itself has filled in defaults, dropped keys or restored a value. */
  source: 'user' | 'form';
}

/** The type of `input` and `change`. */
export interface SchemaFormEvent<Value = unknown> extends CustomEvent<SchemaFormDetail<Value>> {
  readonly target: SchemaFormElement<Value>;
}

/** The type of `schema-error`. */
export type SchemaErrorEvent<Value = unknown> = SchemaFormEvent<Value> & {
  readonly detail: { error: Error; message: string };
};
