/** Where a schema that was fetched came from. */
import { SchemaError } from '../json/schema-error.js';
import { childOf, isContainer } from '../json/values.js';
import { Documents, NO_BASE } from './documents.js';

export interface Origin {
  /** Where the document was found, if that is not where it was asked for. */
  url: string | undefined;
  /** The whole file, against which references resolve. */
  document: unknown;
  /** The pointer or anchor of the schema in the document. */
  fragment: string;
  /** Whether the document says that its parts are JSON Schema, so that no dialect is guessed. */
  isJsonSchema: boolean;
}

const origins = new WeakMap<object, Origin>();

export function originOf(schema: unknown): Origin | undefined {
  return isContainer(schema) ? origins.get(schema) : undefined;
}

export function isApiDescription(document: unknown): boolean {
  return ['openapi', 'swagger', 'asyncapi'].some((key) =>
    /^\d/.test(String(childOf(document, key))),
  );
}

function partAt(document: unknown, fragment: string): unknown {
  const documents = new Documents();
  documents.add(document, NO_BASE, '');
  documents.index();
  return documents.find(NO_BASE, fragment)?.source;
}

/** Returns the part of a private `document` that `fragment` names, which then has an origin. */
export function locate(
  document: unknown,
  fragment: string,
  url: string | undefined,
  name: string,
): unknown {
  const schema = fragment ? partAt(document, fragment) : document;
  if (fragment && !isContainer(schema) && typeof schema !== 'boolean') {
    throw new SchemaError(`There is no schema at #${fragment}`, name);
  }
  const isJsonSchema = !!fragment && (isApiDescription(document) || !!childOf(document, '$schema'));
  if (isContainer(schema)) origins.set(schema, { url, document, fragment, isJsonSchema });
  return schema;
}
