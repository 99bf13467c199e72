import { compile, shortUrl } from './compile.js';
import { importDefinition } from '../json/copy.js';
import { NO_BASE, splitReference } from './documents.js';
import { checkSchemaSize } from '../json/limits.js';
import type { SchemaNode } from './node.js';
import { locate, originOf, type Origin } from './origin.js';
import { decode, parseDefinition } from '../json/parse.js';
import { messageOf, SchemaError } from '../json/schema-error.js';

/** Returns the schema at a URL, as an object, text, bytes or a `Response`. */
export type Resolve = (url: string) => unknown;

export interface Sources {
  base?: string;
  schemas?: Record<string, unknown> | Map<string, unknown>;
  resolve?: Resolve;
  /** Of the definition that the schema was converted from. */
  origin?: Origin;
}

/** A private copy of a definition given as an object, text or bytes. A fetched one is private already. */
export function readDefinition(given: unknown, name: string): unknown {
  if (given instanceof Uint8Array || typeof given === 'string') {
    checkSchemaSize(given.length, name);
    const text = typeof given === 'string' ? given : decode(given, name);
    return importDefinition(parseDefinition(text, name));
  }
  return originOf(given) ? given : importDefinition(given);
}

/**
 * Calls `resolve`, and turns each way that it can fail into a `SchemaError`. Returns the part that
 * the fragment of `url` names, or the whole document, with its origin.
 */
export async function fetchDefinition(url: string, at: string, resolve: Resolve): Promise<unknown> {
  const name = shortUrl(url).replace(/#.*/s, '');
  const [, fragment] = splitReference(url.replace(/^[^#]*/, ''), NO_BASE, at);
  let finalUrl: string | undefined;
  let result: unknown;
  try {
    result = await resolve(name);
    if (result instanceof Response) {
      if (!result.ok) throw new Error(`the server answered ${result.status}`);
      if (result.redirected) finalUrl = result.url;
      checkSchemaSize(Number(result.headers.get('content-length')), '');
      result = new Uint8Array(await result.arrayBuffer());
    }
  } catch (error) {
    throw new SchemaError(`Could not load ${name}: ${messageOf(error)}`, at);
  }
  if (result == null) throw unavailable(url, at);
  const definition = readDefinition(result, name);
  if (definition === null) throw new SchemaError(`${name} holds no schema`, at);
  return locate(definition, fragment, finalUrl, name);
}

function unavailable(url: string, at: string): SchemaError {
  return new SchemaError(`Supply ${shortUrl(url)} through "schemas" or "resolve"`, at);
}

/** Compiles a schema. Returns a promise only if a document has to come through `resolve`. */
export function loadSchema(schema: unknown, sources: Sources): SchemaNode | Promise<SchemaNode> {
  const { schemas = {}, resolve, origin = originOf(schema) } = sources;
  const base = (sources.base ?? NO_BASE).replace(/#.*/s, '');
  const supplied = new Map<string, unknown>();
  for (const [url, document] of schemas instanceof Map ? schemas : Object.entries(schemas)) {
    supplied.set(splitReference(url, base, 'schemas')[0], document);
  }
  const load = (url: string): unknown => readDefinition(supplied.get(url), shortUrl(url));
  const attempt = (): SchemaNode | Promise<SchemaNode> => {
    const { root, missing } = compile(schema, base, load, origin);
    if (!missing.size) return root;
    if (!resolve) throw unavailable(...[...missing][0]!);
    const requests = [...missing].map(async ([url, at]) => {
      supplied.set(url, await fetchDefinition(url, at, resolve));
    });
    return Promise.all(requests).then(attempt);
  };
  return attempt();
}
