import type { SchemaFormElement } from 'schema-form-element';

export interface Example {
  /** Names the example in a link, and its file in `scripts/` if it has one. */
  id: string;
  title: string;
  summary: string;
  schema: unknown;
  ui?: unknown;
  value?: unknown;
  options?: Record<string, string>;
  language?: string;
  /** Supplies what JSON cannot: rules, option sources, widgets. */
  script?(form: SchemaFormElement): void;
}
