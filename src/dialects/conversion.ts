import type { Issue } from '../schema/assert.js';
import type { Key, Loose, Value } from '../schema/json.js';

export type Dialect = 'json-schema' | 'field-list' | 'tag-map' | 'field-map';

/** A user's edit, before it is stored. */
export interface Edit {
  keys: Key[];
  /** What the control would store. */
  value: Value;
  /** What the schema finds wrong with that value. */
  issues: Issue[];
  /** A copy of the document before the edit, which may be changed. */
  document: Value;
}

export interface Outcome {
  value: Value;
  document: Value;
  /** A changed definition, which the form then follows until it is reset. */
  definition?: unknown;
}

/** A definition in any dialect, in the terms of the one engine. */
export interface Conversion {
  schema: unknown;
  ui?: Loose;
  /** Runs the callbacks of an older definition. */
  intercept?(edit: Edit): Outcome;
}
