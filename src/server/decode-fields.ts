import { clone } from '../json/copy.js';
import type { Json } from '../json/values.js';
import type { FormOptions } from '../model/document/options.js';
import { DefinitionSource } from '../model/document/definition-source.js';
import { SchemaError } from '../json/schema-error.js';
import { Decoder } from './decoder.js';
import { gather } from './entries.js';
import { requireSchema } from './schema.js';

export interface DecodeOptions extends Pick<FormOptions, 'dialect' | 'schemas'> {
  /** The `name` of the element. Entries of other controls are skipped. */
  name?: string;
}

/**
 * Turns what `encoding="fields"` submits back into typed JSON. It judges nothing: text that does
 * not suit its type stays text, for `check` to refuse. Throws only if the schema cannot be used.
 */
export function decodeFields(
  schema: unknown,
  entries: Iterable<[string, unknown]> | string,
  { name, dialect, schemas }: DecodeOptions = {},
): Json | undefined {
  const source = new DefinitionSource(() => {});
  source.update({ schema: requireSchema(schema), dialect, schemas }, undefined);
  if (!source.definition) {
    throw source.failure ?? new SchemaError('The schema is still loading. Await it', 'schema');
  }
  const sent = gather(typeof entries === 'string' ? new URLSearchParams(entries) : entries, name);
  return clone(new Decoder().read(sent, [source.definition.node]));
}
