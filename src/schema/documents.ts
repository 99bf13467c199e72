import { childOf, isContainer, isObject, type Loose } from '../json/values.js';
import { appendKey, toKeys } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';

/** A schema with its own base URL: a document, or a subschema with an `$id`. */
export interface Resource {
  url: string;
  /** Drafts 04 to 07, where `$ref` hides the keywords beside it. */
  legacy: boolean;
  idKeyword: 'id' | '$id' | undefined;
  root: Place;
  document: Place;
  anchors: Map<string, Place>;
  dynamicAnchors: Map<string, Place>;
}

/** A subschema and where it stands. */
export interface Place {
  source: unknown;
  at: string;
  resource: Resource;
}

/** The base URL of a schema that was not loaded from anywhere. */
export const NO_BASE = 'schema:/';

const SCHEMA_MAPS = /^(properties|patternProperties|\$defs|definitions|depend(encies|entSchemas))$/;
const DATA_KEYWORDS = /^(const|enum|default|examples?|required|ui:.*)$/;

/** Splits a reference into the URL of its resource and its decoded fragment. */
export function splitReference(reference: string, base: string, at: string): [string, string] {
  const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference)!;
  let url: string;
  try {
    url = address ? new URL(address, base).href : base;
  } catch {
    throw new SchemaError(`"${reference}" is not a URL`, at);
  }
  try {
    return [url, decodeURIComponent(fragment)];
  } catch {
    return [url, fragment];
  }
}

/** Finds subschemas by URL, across all the documents of one schema. */
export class Documents {
  readonly #resources = new Map<string, Resource>();
  readonly #embedded = new Map<unknown, Resource>();
  /** Documents not yet searched for `$id`s and anchors, which a schema without refs never needs. */
  #unindexed: Place[] = [];

  /** `finalUrl` is where a redirect led, and is the base of the document's references. */
  add(source: unknown, url: string, label: string, referrer?: Resource, finalUrl = url): Place {
    const place = { source, at: `${label}#` } as Place;
    const outer = { ...referrer, url: finalUrl, document: place } as Resource;
    place.resource = this.#open(place, outer, this.#idOf(source, outer)?.[0] ?? finalUrl);
    this.#resources.set(url, place.resource).set(finalUrl, place.resource);
    this.#unindexed.push(place);
    return place;
  }

  has(url: string): boolean {
    this.index();
    return this.#resources.has(url);
  }

  index(): void {
    for (const { source, at, resource } of this.#unindexed.splice(0)) {
      this.#scan(source, () => at, resource, true);
    }
  }

  /** The place of a member of `parent`, which may start a resource of its own. */
  child(parent: Place, source: unknown, at: string): Place {
    if (isObject(source) && (source.$id ?? source.id)) this.index();
    return { source, at, resource: this.#embedded.get(source) ?? parent.resource };
  }

  find(url: string, fragment: string): Place | undefined {
    const resource = this.#resources.get(url)!;
    if (fragment && !fragment.startsWith('/')) return resource.anchors.get(fragment);
    // Schemas often carry an `id` as a mere name, and still point from the top of the file.
    return [resource.root, resource.document]
      .map((start) =>
        toKeys(fragment).reduce(
          (place, key) => this.child(place, childOf(place.source, key), appendKey(place.at, key)),
          start,
        ),
      )
      .find((place) => place.source !== undefined);
  }

  #draftOf(source: unknown, outer: Resource): Pick<Resource, 'legacy' | 'idKeyword'> {
    const declared = childOf(source, '$schema');
    if (typeof declared !== 'string') return outer;
    const draft = /draft-0(\d)/.exec(declared)?.[1];
    return { legacy: !!draft, idKeyword: draft && +draft < 5 ? 'id' : '$id' };
  }

  #idOf(source: unknown, outer: Resource): [url: string, anchor: string] | undefined {
    if (!isObject(source)) return undefined;
    const { legacy, idKeyword } = this.#draftOf(source, outer);
    if (legacy && source.$ref && source !== outer.document.source) return undefined;
    const id = source.$id ?? (idKeyword === '$id' ? undefined : source.id);
    if (typeof id !== 'string') return undefined;
    try {
      return splitReference(id, outer.url, '');
    } catch {
      return undefined;
    }
  }

  #open(root: Place, outer: Resource, url: string): Resource {
    const { legacy, idKeyword } = this.#draftOf(root.source, outer);
    const resource: Resource = {
      url,
      legacy,
      idKeyword,
      root,
      document: outer.document,
      anchors: new Map(),
      dynamicAnchors: new Map(),
    };
    if (!this.#resources.has(url)) this.#resources.set(url, resource);
    return resource;
  }

  #scan(source: unknown, at: () => string, outer: Resource, isSchema: boolean): void {
    if (!isContainer(source)) return;
    let resource = outer;
    if (isSchema && isObject(source)) resource = this.#register(source, at, outer);
    const isList = !isSchema || Array.isArray(source);
    for (const key of Object.keys(source)) {
      const member = (source as Loose)[key];
      if (!isContainer(member) || (!isList && DATA_KEYWORDS.test(key))) continue;
      this.#scan(member, () => appendKey(at(), key), resource, isList || !SCHEMA_MAPS.test(key));
    }
  }

  #register(source: Loose, at: () => string, outer: Resource): Resource {
    const { $id, id, $anchor, $dynamicAnchor, $recursiveAnchor } = source;
    if (!($id ?? id ?? $anchor ?? $dynamicAnchor ?? $recursiveAnchor)) return outer;
    const [url, idAnchor] = this.#idOf(source, outer) ?? [];
    const place: Place = { source, at: at(), resource: outer };
    if (url && url !== outer.url && source !== outer.root.source) {
      place.resource = this.#open(place, outer, url);
      this.#embedded.set(source, place.resource);
    }
    const { anchors, dynamicAnchors, root } = place.resource;
    for (const name of [idAnchor, $anchor, $dynamicAnchor]) {
      if (name && typeof name === 'string' && !anchors.has(name)) anchors.set(name, place);
    }
    if (typeof $dynamicAnchor === 'string') dynamicAnchors.set($dynamicAnchor, place);
    if ($recursiveAnchor === true && source === root.source) dynamicAnchors.set('', place);
    return place.resource;
  }
}
