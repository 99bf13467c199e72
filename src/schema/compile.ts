import { Documents, NO_BASE, splitReference, type Place } from './documents.js';
import { isObject, type Loose } from '../json/values.js';
import { readKeyword, type Subschema } from './keywords.js';
import { MAX_DOCUMENTS, MAX_FAN_OUT } from '../json/limits.js';
import { cutLoops, fanOutError } from './loops.js';
import type { SchemaNode } from './node.js';
import { applyOpenApi, untangleInheritance } from './open-api.js';
import { originOf, type Origin } from './origin.js';
import { appendKey } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';

/** Dynamic anchor name → the outermost subschema that declares it. */
type Scope = Map<string, Place>;

export interface Compiled {
  root: SchemaNode;
  /** URL → place of the first reference, for each document that `load` did not have. */
  missing: Map<string, string>;
}

const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef'];
const META_SCHEMA = /^https?:\/\/json-schema\.org\/(draft.*\/)?schema$/;

const isHint = (keyword: string): boolean => keyword.startsWith('ui:');

/** A URL as its author wrote it. */
export function shortUrl(url: string): string {
  return url.replace(NO_BASE, '');
}

/** Builds the graph of every subschema that the root can reach. Never changes `schema`. */
export function compile(
  schema: unknown,
  base = NO_BASE,
  load: (url: string) => unknown = () => undefined,
  origin?: Origin,
): Compiled {
  const documents = new Documents();
  const missing = new Map<string, string>();
  const queue: { node: SchemaNode; place: Place; outer: Scope }[] = [];
  const targets = new Map<string, SchemaNode>();
  const openApi = new Map<SchemaNode, Place>();
  let documentCount = 0;

  function enqueue(place: Place, scope: Scope): SchemaNode {
    const { source, at } = place;
    if (typeof source === 'boolean') return { at, source: {}, never: !source };
    if (!isObject(source)) throw new SchemaError('A schema must be an object or a boolean', at);
    const node = { at, source };
    queue.push({ node, place, outer: scope });
    return node;
  }

  function enter(scope: Scope, place: Place): Scope {
    const declared = place.resource.dynamicAnchors;
    return declared.size ? new Map([...declared, ...scope]) : scope;
  }

  function locate(reference: string, from: Place, at: string): Place | undefined {
    const [url, fragment] = splitReference(reference, from.resource.url, at);
    if (!documents.has(url) && !missing.has(url)) {
      if (++documentCount > MAX_DOCUMENTS) {
        throw new SchemaError(
          `More than the limit of ${MAX_DOCUMENTS} documents are referenced`,
          at,
        );
      }
      const document = load(url);
      if (document !== undefined) {
        documents.add(document, url, shortUrl(url), from.resource, originOf(document)?.url);
      } else if (META_SCHEMA.test(url)) {
        documentCount--;
        return { ...from, source: fragment ? true : { type: ['object', 'boolean'] }, at };
      } else missing.set(url, at);
    }
    if (!documents.has(url)) return undefined;
    const place = documents.find(url, fragment);
    if (!place) throw new SchemaError(`The $ref "${reference}" points to nothing`, at);
    return place;
  }

  /** A dynamic reference is settled here, by compiling its target once for each scope. */
  function follow(keyword: string, node: SchemaNode, from: Place, outer: Scope): void {
    const reference = node.source[keyword];
    const at = `${node.at}/${keyword}`;
    if (typeof reference !== 'string') throw new SchemaError(`"${keyword}" must be a string`, at);
    let place = locate(reference, from, at);
    if (!place) return;
    const scope = enter(outer, from);
    const anchor = reference.split('#')[1] ?? '';
    if (keyword !== '$ref' && place.resource.dynamicAnchors.get(anchor)?.source === place.source) {
      place = scope.get(anchor) ?? place;
    }
    const id = [place.at, ...[...scope.values()].map((bound) => bound.at).sort()].join(' ');
    if (!targets.has(id)) targets.set(id, enqueue(place, scope));
    if (targets.size > MAX_FAN_OUT) throw fanOutError(node);
    node.ref = targets.get(id)!;
    (node.allOf ??= []).unshift(node.ref);
  }

  /** Where a reference leads among the documents at hand. It loads none, and never throws. */
  function targetOf(reference: string, { resource }: Place): string | undefined {
    try {
      const [url, fragment] = splitReference(reference, resource.url, '');
      return documents.has(url) ? documents.find(url, fragment)?.at : undefined;
    } catch {
      return undefined;
    }
  }

  let rootPlace = documents.add(
    origin?.fragment ? origin.document : schema,
    base,
    '',
    undefined,
    origin?.url,
  );
  if (origin?.fragment) {
    documents.index();
    rootPlace = { ...documents.find(base, origin.fragment)!, source: schema };
  }
  if (isObject(schema) && (schema.$id ?? schema.$dynamicAnchor ?? schema.$recursiveAnchor)) {
    documents.index();
  }
  const root = enqueue(rootPlace, new Map());
  for (const { node, place, outer } of queue) {
    const { source } = node;
    const scope = enter(outer, place);
    const subschema: Subschema = (member, keyword, key) => {
      const at = `${node.at}/${keyword}`;
      return enqueue(documents.child(place, member, key == null ? at : appendKey(at, key)), scope);
    };
    const onlyHints = place.resource.legacy && source.$ref != null;
    for (const keyword in source as Loose) {
      if (REFERENCES.includes(keyword)) follow(keyword, node, place, scope);
      else if (!onlyHints || isHint(keyword)) readKeyword(node, keyword, subschema);
      else node.isAnnotated = true;
    }
    if (node.isAnnotated && Object.keys(source).some(isHint)) (root.hinted ??= []).push(node);
    if (source.discriminator ?? source.nullable) openApi.set(node, place);
  }
  for (const node of openApi.keys()) untangleInheritance(node);
  cutLoops(root, targets.values());
  applyOpenApi([...openApi.keys()], (reference, node) => targetOf(reference, openApi.get(node)!));
  return { root, missing };
}
