import { SchemaError } from './schema-error.js';

export const MAX_SCHEMA_BYTES = 20 * 1024 * 1024;
export const MAX_VALUE_DEPTH = 128;
/** Each level of data takes a few levels of schema to describe. */
export const MAX_SCHEMA_DEPTH = 600;
export const MAX_DOCUMENTS = 100;
/** How many subschemas may apply to one value. */
export const MAX_FAN_OUT = 50_000;

export function checkSchemaSize(bytes: number, place: string): void {
  if (bytes > MAX_SCHEMA_BYTES) throw new SchemaError('The schema is over the 20 MB limit', place);
}
