import type { FormOptions } from '../model/document/options.js';
import type { FormStore } from '../model/store.js';
import type { SchemaValue } from './schema-value.js';

/** The value type is the one supplied, or else the one that the schema's own type implies. */
export type CreateForm = <Value = never, const Schema = unknown>(
  options?: FormOptions & { schema?: Schema },
) => FormStore<[Value] extends [never] ? SchemaValue<Schema> : Value>;
