import { SchemaError } from '../json/schema-error.js';

/** Without a schema a form infers one from the value, which on a server would pass anything. */
export function requireSchema<Schema>(schema: Schema): Schema {
  if (schema == null) throw new SchemaError('There is no schema', 'schema');
  return schema;
}
