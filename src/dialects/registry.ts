import type { Loose, Value } from '../json/values.js';
import { Registry } from '../registry/registry.js';
import type { Conversion } from './conversion.js';

/** Another format for `schema`. */
export interface SchemaDialect {
  input?: 'schema';
  /** Whether a definition is in this format. Without it, only the `dialect` property selects it. */
  detect?(definition: unknown): boolean;
  /** `definition` is a private copy, and `undefined` if the page gave only a value. */
  convert(definition: unknown, context: { value: Value }): Conversion | Promise<Conversion>;
}

/** Another format for `ui`. */
export interface UiDialect {
  input: 'ui';
  detect(ui: unknown): boolean;
  /** Returns a `ui` tree. `ui` is a private copy, and `schema` is the JSON Schema as written. */
  convert(ui: unknown, context: { schema: unknown }): Loose | Promise<Loose>;
}

export type DialectDefinition = SchemaDialect | UiDialect;

export const dialects = new Registry<DialectDefinition>('dialect');

/**
 * Adds a format for `schema` or for `ui`, for every form that is given one from now on. It is tried
 * before the built-in formats, and replaces one of the same name.
 */
export function registerDialect(name: string, dialect: DialectDefinition): void {
  if (typeof dialect?.convert !== 'function') {
    throw new TypeError(`The dialect "${name}" needs a convert function`);
  }
  dialects.add(name, dialect);
}
