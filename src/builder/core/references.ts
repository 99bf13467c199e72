/** Finds the references to fields inside hints, and writes each hint again with new ones. */
import { parseFormula, type Formula, type Step } from '../../formulas/parse.js';
import { toKeys, toPointer } from '../../json/pointer.js';
import {
  childOf,
  isObject,
  sameItems,
  type Json,
  type Key,
  type Value,
} from '../../json/values.js';
import { identical, mapMembers, read, type Address, type Design, type Patch } from './design.js';
import { everyField, rootOf, type Field } from './field.js';
import { allHints, isJsonForms } from './hints.js';
import { mapScopes } from './json-forms.js';
import { readPath, spell, type Reference, type Rewrite, type Start } from './names.js';
import { mapLayoutList, PRODUCT_KEYWORDS } from './products.js';

type Mapper = (hint: Json, rewrite: Rewrite) => Value;

export function tryParse(text: string): Formula | undefined {
  try {
    return parseFormula(text);
  } catch {
    return undefined;
  }
}

/** The span of a whole reference, with the `this[` and `]` around its quoted keys. */
function spanOf(text: string, steps: Step[]): [start: number, end: number] {
  const [first, last] = [steps[0]!, steps.at(-1)!];
  const lead = /this\s*[.[]\s*$/.exec(text.slice(0, first.start));
  const isBracketed = /["'\d]/.test(text[last.start]!);
  return [lead?.index ?? first.start, isBracketed ? text.indexOf(']', last.end) + 1 : last.end];
}

function formula(hint: Json, rewrite: Rewrite, start: Start = 'name'): Value {
  if (typeof hint !== 'string') return hint;
  const references = tryParse(hint)?.references ?? [];
  let text: string | undefined = hint;
  for (const steps of references.toSorted((left, right) => right[0]!.start - left[0]!.start)) {
    const before = steps.map(({ key }) => key);
    const keys = rewrite({ start, keys: before });
    if (!keys || text === undefined) text = undefined;
    else if (!sameItems(keys, before)) {
      const [from, to] = spanOf(hint, steps);
      text = text.slice(0, from) + spell(keys) + text.slice(to);
    }
  }
  return text;
}

/** A relative pointer. One that could be read as something else gets a slash. */
export function pointerFor(keys: readonly Key[]): string {
  const text = toPointer(keys);
  return /^\/(\*?$|\/|\.\/)/.test(text) ? text : text.slice(1);
}

function pointer(text: Json, rewrite: Rewrite, start: Start): Value {
  if (typeof text !== 'string') return text;
  const lead = /^(\.\.?\/)+|^\/?/.exec(text)![0];
  const before = toKeys(lead ? `/${text.slice(lead.length)}` : text);
  const keys = rewrite({ start: lead === '/' && start !== 'self' ? 'root' : start, keys: before });
  if (!keys || sameItems(keys, before)) return keys && text;
  return lead ? lead + toPointer(keys).slice(1) : pointerFor(keys);
}

/** Maps one item, or each of a list. A list goes when its last item does. */
function each(hint: Json, map: (item: Json) => Value): Value {
  if (!Array.isArray(hint)) return map(hint);
  const items = hint.map(map).filter((item) => item !== undefined);
  return items.length || !hint.length ? items : undefined;
}

/** Maps the named members of an object, which goes when any of them does. */
function members(hint: Json, maps: Record<string, (member: Json) => Value>): Value {
  if (!isObject(hint)) return hint;
  const next = mapMembers(hint, (member, key) =>
    Object.hasOwn(maps, key) ? maps[key]!(member) : member,
  );
  return Object.keys(next).length < Object.keys(hint).length ? undefined : next;
}

/** The keys that the schema of a condition names, below the path of that condition. */
function testedKeys(schema: Json, rewrite: Rewrite, { start, keys }: Reference): Value {
  const renamed = (key: Json): string | undefined =>
    rewrite({ start, keys: [...keys, key as string] })?.at(-1) as string | undefined;
  const inner = (part: Json): Value =>
    each(part, (one) => testedKeys(one, rewrite, { start, keys }));
  const properties = (all: Json): Value => {
    const entries = Object.entries(all ?? {}).map(([key, member]: [string, Json]) => [
      renamed(key),
      testedKeys(member, rewrite, { start, keys: [...keys, key] }),
    ]);
    return entries.flat().includes(undefined) ? undefined : (Object.fromEntries(entries) as Json);
  };
  const required = (names: Json): Value => each(names, renamed);
  return members(schema, {
    properties,
    required,
    allOf: inner,
    anyOf: inner,
    oneOf: inner,
    not: inner,
  });
}

const condition: Mapper = (hint, rewrite) => {
  if (!isObject(hint)) return formula(hint, rewrite);
  const path = typeof hint.path === 'string' ? hint.path : '';
  const base = readPath(path);
  const inner = (parts: Json): Value => each(parts, (part) => condition(part, rewrite));
  return members(hint, {
    all: inner,
    any: inner,
    not: inner,
    path: (text) => pointer(text, rewrite, base.start),
    schema: (schema) => testedKeys(schema, rewrite, base),
  });
};

const layoutItem: Mapper = (item, rewrite) => {
  if (Array.isArray(item)) return each(item, (inner) => layoutItem(inner, rewrite)) ?? [];
  if (!isObject(item)) return item === '*' ? item : pointer(item, rewrite, 'self');
  const placed = members(item, { path: (path) => pointer(path, rewrite, 'self') });
  if (!isObject(placed)) return undefined;
  return mapMembers(placed, (member, key) => {
    if (key === 'showIf') return condition(member, rewrite);
    return key === 'items' ? layoutItem(member, rewrite) : member;
  });
};

const text =
  (start: Start): Mapper =>
  (hint, rewrite) =>
    members(hint, { formula: (source) => formula(source, rewrite, start) });

const unchanged: Mapper = (hint) => hint;

const MAPPERS: Record<string, Mapper> = {
  compute: formula,
  showIf: condition,
  enableIf: condition,
  readonlyIf: condition,
  requiredIf: condition,
  title: text('name'),
  description: text('name'),
  help: text('name'),
  summary: text('ownName'),
  rules: (rules, rewrite) =>
    each(rules, (rule) => {
      const test = (source: Json): Value => formula(source, rewrite);
      return isObject(rule) ? members(rule, { test }) : test(rule);
    }),
  clearOn: (paths, rewrite) => each(paths, (path) => pointer(path, rewrite, 'name')),
  layout: (layout, rewrite) => (typeof layout === 'string' ? layout : layoutItem(layout, rewrite)),
  order: (keys, rewrite) =>
    each(keys, (key) =>
      key === '*' ? key : rewrite({ start: 'self', keys: [`${key as Key}`] })?.[0],
    ),
  translations: (languages, rewrite) => {
    const inLanguage = (hints: Json): Json =>
      isObject(hints)
        ? mapMembers(hints, (hint, name) => (mapperOf(name) ?? unchanged)(hint, rewrite))
        : hints;
    return isObject(languages) ? mapMembers(languages, inLanguage) : languages;
  },
};

const mapperOf = (name: string): Mapper | undefined => childOf(MAPPERS, name) as Mapper | undefined;

/** Calls `rewrite` for every reference of a design, and returns patches for the hints that change. */
export function rewriteReferences(
  design: Design,
  rewrite: (reference: Reference, owner: Field, hint: string) => Key[] | undefined,
): Patch[] {
  const patches: Patch[] = [];
  const visit = (at: Address, owner: Field, name: string, map: Mapper | undefined): void => {
    const before = map && read(design, at);
    if (before === undefined) return;
    const after = map!(before, (reference) => rewrite(reference, owner, name));
    if (!identical(before, after)) patches.push({ at, change: () => after });
  };
  for (const owner of everyField(design)) {
    for (const [name, at] of allHints(owner)) visit(at, owner, name, mapperOf(name));
    for (const [keys, map] of PRODUCT_KEYWORDS) {
      const holders = owner.parts.filter(({ node }) => node[keys[0]!]);
      for (const { at } of holders) visit([...at, ...keys], owner, 'showIf', map);
    }
  }
  if (isJsonForms(design)) visit(['ui'], rootOf(design), 'layout', mapScopes);
  if (Array.isArray(design.ui)) visit(['ui'], rootOf(design), 'layout', mapLayoutList);
  return patches;
}
