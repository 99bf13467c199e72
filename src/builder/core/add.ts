/** Adds a field, new or copied. */
import { appendKey } from '../../json/pointer.js';
import { childOf, isEmptyObject, isObject, type Json, type JsonObject } from '../../json/values.js';
import { groupAt, placeMember, type Spot } from './arrange.js';
import {
  isWithin,
  read,
  Refusal,
  withKey,
  write,
  type Address,
  type Design,
  type Outcome,
} from './design.js';
import { fieldAt, type Field } from './field.js';
import { hintAt, hintOf, isRequired, setHint, setKeyword, setRequired } from './hints.js';
import type { Recipe } from './kinds.js';
import { copyOf, indexOf, resourceOf } from './links.js';
import { keyFor } from './names.js';
import { moveKey } from './order.js';
import type { Entry } from './outline.js';
import { nameInLayoutList } from './products.js';
import { freeKey } from './rename.js';

/** The subschema that takes a new member. One that forbids others must be the one. */
export function holderOf(group: Field): Address {
  const parts = group.parts.filter(({ role }) => role === 'always');
  const holder =
    parts.find(({ node }) => node.additionalProperties === false) ??
    parts.find(({ node }) => isObject(node.properties)) ??
    parts.find(({ node }) => node.$ref === undefined);
  if (!holder && parts.length) throw new Refusal('noPlace');
  return holder?.at ?? group.home;
}

/** Puts a member that has just been written into `design` at its spot. */
export function settle(design: Design, path: string, spot: Spot): Outcome {
  const { entry, where } = spot;
  const isBeside = where !== 'inside' && !entry.box;
  const sorted = isBeside
    ? moveKey(fieldAt(design, path)!, entry.field.key, where === 'after')
    : design;
  const placed = placeMember(fieldAt(sorted, path)!, spot);
  return { design: nameInLayoutList(fieldAt(placed, path)!), select: path };
}

export function withHints(design: Design, path: string, hints: JsonObject = {}): Design {
  return Object.entries(hints).reduce(
    (next, [name, value]) => setHint(fieldAt(next, path)!, name, value),
    design,
  );
}

/** `name` is the key to use if the title gives none. */
export function addField(
  { schema, hints }: Recipe,
  title: string,
  name: string,
  spot: Spot,
): Outcome {
  const group = groupAt(spot);
  const holder = holderOf(group);
  const key = freeKey(group, keyFor(title) || name);
  const path = appendKey(group.path, key);
  let { design } = group;
  const node = read(design, holder);
  if (!isObject(node) || isEmptyObject(node)) design = write(design, holder, { type: 'object' });
  design = write(design, [...holder, 'properties', key], { title, ...schema });
  return settle(withHints(withoutStaleHints(design, group, key), path, hints), path, spot);
}

/** Hints that were left behind under a key are not meant for a new field. */
function withoutStaleHints(design: Design, group: Field, key: string): Design {
  return isObject(read(design, [...group.uiAt, key]))
    ? write(design, [...group.uiAt, key], undefined)
    : design;
}

export function duplicate(entry: Entry, title: string): Outcome {
  const { field } = entry;
  const group = field.parent!;
  const key = freeKey(group, field.key);
  const path = appendKey(group.path, key);
  let { design } = field;
  for (const { at, role } of field.declarations) {
    if (role !== 'test') design = write(design, at.with(-1, key), copyOf(field.design, at));
  }
  const ui = field.uis.some((at) => at.join() === field.uiAt.join()) && read(design, field.uiAt);
  if (isObject(ui) && !key.startsWith('ui:')) design = write(design, [...group.uiAt, key], ui);
  const copy = (): Field => fieldAt(design, path)!;
  design = setRequired(copy(), isRequired(field));
  const isOwnHint =
    hintAt(copy(), 'title')?.includes(key) && typeof hintOf(copy(), 'title') === 'string';
  design = isOwnHint ? setHint(copy(), 'title', title) : setKeyword(copy(), 'title', title);
  return settle(design, path, { entry, where: 'after' });
}

/** The definition that the field's own `$ref` leads to, if a copy of it can take that place. */
export function separable({ design, parts: [own], parent }: Field): Address | undefined {
  const target = own && parent && indexOf(design).links.get(own.id)?.target;
  const definition = target && read(design, target);
  if (!target || !isObject(definition) || isWithin(own.at, target)) return undefined;
  const clashes = Object.keys(own.node).some(
    (key) =>
      !/^(\$ref|title|description|default)$/.test(key) && childOf(definition, key) !== undefined,
  );
  return !clashes && resourceOf(design, target) === resourceOf(design, own.at) ? target : undefined;
}

/** Gives a field its own copy of the definition that it shares. */
export function separate(field: Field): Design {
  const { at, node } = field.parts[0]!;
  const copy = copyOf(field.design, separable(field)!) as JsonObject;
  const own: Json = { ...copy, ...withKey(node, '$ref', undefined) };
  return write(field.design, at, own);
}
