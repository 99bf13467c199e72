import type { SchemaFormElement } from 'schema-form-element';
import type { View } from '../view.js';

export interface Example {
  /** Names the example in a link, and its file in `scripts/` if it has one. */
  id: string;
  title: string;
  summary: string;
  schema: unknown;
  ui?: unknown;
  value?: unknown;
  options?: Record<string, string>;
  /** The switches that it sets, for as long as it is open. */
  view?: Partial<View>;
  /** Supplies what JSON cannot: rules, option sources, widgets. */
  script?(form: SchemaFormElement): void;
}
