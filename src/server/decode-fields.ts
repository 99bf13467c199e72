import { clone } from '../json/copy.js';
import type { Json } from '../json/values.js';
import type { FormOptions } from '../model/document/options.js';
import { DefinitionSource } from '../model/document/definition-source.js';
import { SchemaError } from '../json/schema-error.js';
import { Decoder } from './decoder.js';
import { gather, gatherParsed, type Sent } from './entries.js';
import { requireSchema } from './schema.js';

export interface DecodeOptions extends Pick<FormOptions, 'dialect' | 'schemas'> {
  /** The `name` of the element. Entries of other controls are skipped. */
  name?: string;
}

/** Entries, URL-encoded text, or the object that a server has made of that. It may have made none. */
type Body = Iterable<[string, unknown]> | string | object | null | undefined;

function sentIn(body: Body, name: string | undefined): Sent | undefined {
  if (typeof body === 'string') return gather(new URLSearchParams(body), name);
  const isEntries = Symbol.iterator in Object(body);
  return isEntries
    ? gather(body as Iterable<[string, unknown]>, name)
    : gatherParsed(body ?? {}, name);
}

/**
 * Turns what `encoding="fields"` submits back into typed JSON. It judges nothing: text that does
 * not suit its type stays text, for `check` to refuse. Throws only if the schema cannot be used.
 */
export function decodeFields(
  schema: unknown,
  body: Body,
  { name, dialect, schemas }: DecodeOptions = {},
): Json | undefined {
  const source = new DefinitionSource(() => {});
  source.update({ schema: requireSchema(schema), dialect, schemas }, undefined);
  if (!source.definition) {
    throw source.failure ?? new SchemaError('The schema is still loading. Await it', 'schema');
  }
  return clone(new Decoder().read(sentIn(body, name), [source.definition.node]));
}
