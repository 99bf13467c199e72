import type { Issue } from '../schema/assert.js';
import type { Key, Loose, Value } from '../json/values.js';

/** The name of a format for `schema`: one of ours, or one given to `registerDialect`. */
export type Dialect =
  | 'json-schema'
  | 'field-list'
  | 'tag-map'
  | 'field-map'
  | 'backstage'
  | 'homebridge'
  | (string & {});

/** A user's edit, before it is stored. */
export interface Edit {
  keys: Key[];
  /** What the control would store. */
  value: Value;
  /** The first thing that is wrong with that value. */
  problem: (Issue & { message: string }) | undefined;
  /** A copy of the document before the edit, which may be changed. */
  document: Value;
}

export interface Outcome {
  value: unknown;
  /** A changed definition, which the form then follows until it is reset. */
  definition?: unknown;
}

/** A definition in any dialect, in the terms of the one engine. */
export interface Conversion {
  /** A JSON Schema. */
  schema: unknown;
  /** Hints for it. The page's own `ui` wins over them. */
  ui?: Loose;
  /** The result depends on the value, so it is made again when another value is loaded. */
  readsValue?: boolean;
  /** Sees each edit first, and may change what is stored, the document and the definition. */
  intercept?(edit: Edit): Outcome;
}

/** The schema of an object, with its fields in the order given. Older formats allow `""` anywhere. */
export function objectOf(fields: [key: string, schema: Loose][]): Loose {
  for (const [, schema] of fields) schema['ui:blankIsEmpty'] = true;
  return {
    type: 'object',
    properties: Object.fromEntries(fields),
    'ui:order': fields.map(([key]) => key),
  };
}

/** Field lists spell their property names in any case. */
export function lowerKeys(node: Loose): Loose {
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key.trim().toLowerCase(), value]),
  );
}
