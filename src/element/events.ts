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

interface EventMap<Value> extends Omit<HTMLElementEventMap, 'input' | 'change'> {
  input: SchemaFormEvent<Value>;
  change: SchemaFormEvent<Value>;
  'schema-error': SchemaErrorEvent<Value>;
}

interface ListenerMethod<Value, Options> {
  <Type extends keyof EventMap<Value>>(
    type: Type,
    listener: (this: SchemaFormElement<Value>, event: EventMap<Value>[Type]) => unknown,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
}

declare module './schema-form.js' {
  interface SchemaFormElement<Value> {
    addEventListener: ListenerMethod<Value, AddEventListenerOptions>;
    removeEventListener: ListenerMethod<Value, EventListenerOptions>;
  }
}
