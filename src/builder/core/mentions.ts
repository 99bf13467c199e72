/** Where a schema speaks of a member: in its rules, and in the sample values around it. */
import {
  asList,
  childOf,
  isContainer,
  isObject,
  type Json,
  type Value,
} from '../../json/values.js';
import { identical, type Design, type Patch } from './design.js';
import { everyField, type Field, type Part } from './field.js';

export const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];

/** The lists in a subschema that hold names of members, by the keys that lead to them. */
export function nameLists({ node }: Part): string[][] {
  const dependent = DEPENDENCIES.flatMap((keyword) =>
    Object.keys(node[keyword] ?? {}).map((key) => [keyword, key]),
  );
  return [
    ['required'],
    ['propertyNames', 'enum'],
    ['propertyOrder'],
    ['defaultProperties'],
    ...dependent,
  ];
}

export function lists({ node }: Part, [keyword, inner]: string[], key: string): boolean {
  const list = inner === undefined ? node[keyword!] : childOf(node[keyword!], inner);
  return Array.isArray(list) && list.includes(key);
}

export function isTrigger({ node }: Part, key: string): boolean {
  return DEPENDENCIES.some((keyword) => childOf(node[keyword], key) !== undefined);
}

export function declares({ node }: Part, key: string): boolean {
  return childOf(node.properties, key) !== undefined;
}

export function mentions(part: Part, key: string): boolean {
  return (
    declares(part, key) ||
    isTrigger(part, key) ||
    childOf(part.node.discriminator, 'propertyName') === key ||
    nameLists(part).some((list) => lists(part, list, key))
  );
}

/** Whether a subschema says more of a member than what it is and that it is required. */
export function ties(part: Part, key: string): boolean {
  if (part.role !== 'always') return mentions(part, key);
  const node = { ...part.node, properties: {}, required: [] };
  return mentions({ ...part, node }, key);
}

/** Whether a group is described by any of these subschemas. */
export function uses(group: Field | undefined, parts: ReadonlyMap<string, Part>): boolean {
  return !!group?.parts.some(({ id }) => parts.has(id));
}

/** Patches the defaults, examples and constants that hold the member. Without `to`, it is removed. */
export function followInValues(
  design: Design,
  parts: ReadonlyMap<string, Part>,
  key: string,
  to?: string,
): Patch[] {
  const visit = (value: Json, field: Field | undefined): Json => {
    if (!field || !isContainer(value)) return value;
    if (Array.isArray(value)) return value.map((item) => visit(item, field.row));
    const isOwner = uses(field, parts) && !(to !== undefined && Object.hasOwn(value, to));
    const entries = Object.entries(value).flatMap(([name, member]) => {
      const next = isOwner && name === key ? to : name;
      return next === undefined ? [] : [[next, visit(member, field.members.get(name))]];
    });
    return Object.fromEntries(entries) as Json;
  };
  // Options that differ only in a removed member would become the same, which no draft allows.
  const keywords = [
    'default',
    'examples',
    'example',
    ...(to === undefined ? [] : ['const', 'enum']),
  ];
  return everyField(design).flatMap((field) =>
    field.parts.flatMap(({ at, node }) =>
      keywords.flatMap((keyword): Patch[] => {
        const before = node[keyword];
        if (!isContainer(before)) return [];
        const isList = /^(examples|enum)$/.test(keyword) && !isObject(before);
        const after: Value = isList
          ? asList<Json>(before).map((each) => visit(each, field))
          : visit(before, field);
        return identical(before, after) ? [] : [{ at: [...at, keyword], change: () => after }];
      }),
    ),
  );
}

/** The other fields that change along with this one, because a `$ref` gives them one definition. */
export function sharedWith(field: Field): Field[] {
  const { design, parent, parts, path, relation, key } = field;
  const own = new Map(parts.filter(({ role }) => role === 'always').map((part) => [part.id, part]));
  // `everyField` leaves out what is inside a repeated group.
  const cousins = (parent ? sharedWith(parent) : []).flatMap(
    (other) => (relation === 'row' ? other.row : other.members.get(key)) ?? [],
  );
  const others = [...everyField(design), ...cousins].filter(
    (other) => other.path !== path && uses(other, own) && other.trail[0]!.relation === 'root',
  );
  return [...new Map(others.map((other) => [other.path, other])).values()];
}
