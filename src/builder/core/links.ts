/** The `$ref`s of a schema: where each leads, and how to keep it right when its target moves. */
import { memo } from '../../json/memo.js';
import { toKeys, toPointer } from '../../json/pointer.js';
import { childOf, isContainer, isObject, type Json, type JsonObject } from '../../json/values.js';
import { isWithin, read, withKey, write, type Address, type Design, type Patch } from './design.js';

export interface Link {
  /** The subschema that has the `$ref`. */
  at: Address;
  text: string;
  /** Absent for another document. */
  target?: Address;
  /** Where the pointer starts. Absent for a link by anchor or by id, which no move can break. */
  origin?: Address;
}

interface Index {
  links: Map<string, Link>;
  /** The subschemas that start a document of their own, outermost first. */
  resources: Address[];
  /** Every `$id` and anchor. */
  names: Address[];
  hasHints: boolean;
}

/** Keywords whose members are named by the author, and keywords that hold data. */
const MAPS =
  /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas|schemas)$/;
const DATA = /^(const|enum|default|examples?|ui:.*)$/;
const NO_BASE = 'schema:/root';

function locate(text: string, base: string): [document: string, fragment: string] {
  try {
    const { href, hash } = new URL(text, base);
    return [href.split('#')[0]!, decodeURIComponent(hash.slice(1))];
  } catch {
    return [text, ''];
  }
}

const indexSchema = memo((schema: JsonObject): Index => {
  const index: Index = { links: new Map(), resources: [['schema']], names: [], hasHints: false };
  const named = new Map<string, Address>([[`${NO_BASE}#`, ['schema']]]);
  const found: [Address, text: string, base: string][] = [];
  const visit = (node: Json, at: Address, base: string): void => {
    if (!isContainer(node)) return;
    for (const keyword of ['$id', 'id', '$anchor', '$dynamicAnchor']) {
      const name = childOf(node, keyword);
      if (typeof name !== 'string') continue;
      if (keyword === 'id' && /draft(-0[67]|\/)/.test(`${schema.$schema}`)) continue;
      const [document, fragment] = locate(/id$/.test(keyword) ? name : `#${name}`, base);
      if (document !== base && at.length > 1) index.resources.push(at);
      if (document !== base) named.set(`${document}#`, at);
      if (fragment) named.set(`${document}#${fragment}`, at);
      index.names.push([...at, keyword]);
      base = document;
    }
    for (const [key, value] of Object.entries(node)) {
      if (key === '$ref' && typeof value === 'string') found.push([at, value, base]);
      index.hasHints ||= key.startsWith('ui:');
      if (!isContainer(value) || DATA.test(key)) continue;
      if (!MAPS.test(key)) visit(value, [...at, key], base);
      else for (const [name, each] of Object.entries(value)) visit(each, [...at, key, name], base);
    }
  };
  visit(schema, ['schema'], NO_BASE);
  for (const [at, text, base] of found) {
    const [document, fragment] = locate(text, base);
    const origin = fragment.startsWith('/') ? named.get(`${document}#`) : undefined;
    const target = origin ? [...origin, ...toKeys(fragment)] : named.get(`${document}#${fragment}`);
    index.links.set(toPointer(at), { at, text, target, origin });
  }
  return index;
});

export function indexOf({ schema }: Design): Index {
  return indexSchema(isObject(schema) ? schema : {});
}

export function linksIn(design: Design, outer: Address): Link[] {
  return [...indexOf(design).links.values()].filter(({ at }) => isWithin(at, outer));
}

/** The document that a `#` at this address stands for. */
export function resourceOf(design: Design, at: Address): Address {
  return indexOf(design).resources.findLast((resource) => isWithin(at, resource))!;
}

/** Keys that `like` has too are spelled as they are there. */
function fragmentOf(keys: Address, like = ''): string {
  const spellings = new Map(like.split('/').map((part) => [locate(`#${part}`, NO_BASE)[1], part]));
  const spell = (part: string): string =>
    spellings.get(part) ?? part.replace(/[^\w.~$:@-]/gu, encodeURIComponent);
  return `#${toPointer(keys).split('/').map(spell).join('/')}`;
}

/** Patches, addressed to the design as it is, that make its links follow a move. */
export function followMove(design: Design, from: Address, to: Address): Patch[] {
  return linksIn(design, []).flatMap(({ at, text, target, origin }): Patch[] => {
    if (!target || !origin || !isWithin(target, from) || isWithin(origin, from)) return [];
    const [document, fragment] = text.split('#');
    const keys = [...to, ...target.slice(from.length)].slice(origin.length);
    const next = document + fragmentOf(keys, fragment);
    const renamed = (hints: Json | undefined): Json | undefined =>
      isObject(hints) && Object.hasOwn(hints, text)
        ? withKey(withKey(hints, next, hints[text]), text, undefined)
        : hints;
    return [
      { at: [...at, '$ref'], change: () => next },
      { at: ['ui', 'ui:definitions'], change: renamed },
    ];
  });
}

/** A subschema that means the same as the one at `at`, and may stand in the same document. */
export function copyOf(design: Design, at: Address): Json {
  const { names, resources } = indexOf(design);
  if (resources.some((each) => isWithin(each, at)) && linksIn(design, at).length) {
    // Its links would lead elsewhere without its id, and the id cannot be used twice.
    return { $ref: fragmentOf(at.slice(resourceOf(design, at.slice(0, -1)).length)) };
  }
  const bare = names
    .filter((name) => isWithin(name, at))
    .reduce((next, name) => write(next, name, undefined), design);
  return read(bare, at)!;
}
