import { compile, shortUrl } from './compile.js';
import { importDefinition } from '../json/copy.js';
import { NO_BASE, splitReference } from './documents.js';
import { checkSchemaSize } from '../json/limits.js';
import type { SchemaNode } from './node.js';
import { decode, parseJson } from '../json/parse.js';
import { messageOf, SchemaError } from '../json/schema-error.js';

/** Returns the schema at a URL, as an object, JSON text, bytes or a `Response`. */
export type Resolve = (url: string) => unknown;

export interface Sources {
  base?: string;
  schemas?: Record<string, unknown> | Map<string, unknown>;
  resolve?: Resolve;
}

/** A private copy of a definition given as an object, JSON text or bytes. */
export function readDefinition(given: unknown, name: string): unknown {
  if (given instanceof Uint8Array || typeof given === 'string') {
    checkSchemaSize(given.length, name);
    const text = typeof given === 'string' ? given : decode(given, name);
    return importDefinition(parseJson(text, name));
  }
  return importDefinition(given);
}

/** Calls `resolve`, and turns each way that it can fail into a `SchemaError`. */
export async function fetchDefinition(url: string, at: string, resolve: Resolve): Promise<unknown> {
  const name = shortUrl(url);
  let result: unknown;
  try {
    result = await resolve(name);
    if (result instanceof Response) {
      if (!result.ok) throw new Error(`the server answered ${result.status}`);
      checkSchemaSize(Number(result.headers.get('content-length')), '');
      result = new Uint8Array(await result.arrayBuffer());
    }
  } catch (error) {
    throw new SchemaError(`Could not load ${name}: ${messageOf(error)}`, at);
  }
  if (result == null) throw unavailable(url, at);
  return readDefinition(result, name);
}

function unavailable(url: string, at: string): SchemaError {
  return new SchemaError(`Supply ${shortUrl(url)} through "schemas" or "resolve"`, at);
}

/** Compiles a schema. Returns a promise only if a document has to come through `resolve`. */
export function loadSchema(schema: unknown, sources: Sources): SchemaNode | Promise<SchemaNode> {
  const { base = NO_BASE, schemas = {}, resolve } = sources;
  const supplied = new Map<string, unknown>();
  for (const [url, document] of schemas instanceof Map ? schemas : Object.entries(schemas)) {
    supplied.set(splitReference(url, base, 'schemas')[0], document);
  }
  const attempt = (): SchemaNode | Promise<SchemaNode> => {
    const { root, missing } = compile(schema, base, (url) =>
      readDefinition(supplied.get(url), shortUrl(url)),
    );
    if (!missing.size) return root;
    if (!resolve) throw unavailable(...[...missing][0]!);
    const requests = [...missing].map(async ([url, at]) => {
      supplied.set(url, await fetchDefinition(url, at, resolve));
    });
    return Promise.all(requests).then(attempt);
  };
  return attempt();
}
