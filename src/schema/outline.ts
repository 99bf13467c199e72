import { hasType, unique, type Json, type JsonType } from '../json/values.js';
import { memo } from '../json/memo.js';
import { isAmong } from './equality.js';
import { flatten, type SchemaNode } from './node.js';

/** What a list of nodes, taken together, says about a value. `undefined` means "anything". */
export interface Outline {
  types: JsonType[] | undefined;
  values: Json[] | undefined;
}

/** The type that a node's keywords are written for, when it names none. */
export function impliedType(node: SchemaNode): JsonType | undefined {
  if (node.properties ?? node.patternProperties ?? node.additionalProperties ?? node.required) {
    return 'object';
  }
  if (node.items ?? node.prefixItems ?? node.contains) return 'array';
  const keywords = Object.keys(node.assertions ?? {}).join();
  if (node.pattern ?? /Length|format/.test(keywords)) return 'string';
  if (node.multipleOf ?? /imum/.test(keywords)) return 'number';
  return /Items/.test(keywords) ? 'array' : undefined;
}

function intersectTypes(left: JsonType[], right: JsonType[]): JsonType[] {
  if (left.length === 1 && right.includes(left[0]!) && !right.includes('integer')) return left;
  const allows = (types: JsonType[], type: JsonType): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  return unique([...left, ...right]).filter((type) => allows(left, type) && allows(right, type));
}

// Every row of a list asks about the same long enums, so each answer is kept.
const shared = memo((left: Json[]) =>
  memo((right: Json[]) => left.filter((value) => isAmong(right, value))),
);
const byTypes = memo<Json[], Map<string, Json[]>>(() => new Map());

function ofTypes(values: Json[], types: JsonType[]): Json[] {
  const known = byTypes(values);
  const key = types.join();
  if (!known.has(key)) {
    const allowed = values.filter((value) => allowsType(types, value));
    known.set(key, allowed.length < values.length ? allowed : values);
  }
  return known.get(key)!;
}

export function outlineOf(nodes: readonly Partial<Outline>[]): Outline {
  let types: JsonType[] | undefined;
  let values: Json[] | undefined;
  for (const { types: moreTypes, values: moreValues } of nodes) {
    if (moreTypes) types = types ? intersectTypes(types, moreTypes) : moreTypes;
    if (moreValues) values = values ? shared(values)(moreValues) : moreValues;
  }
  return { types, values: values && types ? ofTypes(values, types) : values };
}

/** Whether these are a whole number and text, and perhaps `null`, which one box can tell apart. */
export function isIntOrString(types: readonly JsonType[]): boolean {
  return (
    types.includes('integer') &&
    types.includes('string') &&
    types.length === (types.includes('null') ? 3 : 2)
  );
}

export function allowsType(types: JsonType[] | undefined, value: Json): boolean {
  return !types || types.some((type) => hasType(value, type));
}

/** The outline of a node before any value is known. Branches add up. */
export const staticOutline: (node: SchemaNode) => Outline = memo((node) => {
  const parts = flatten(node);
  const unions = parts.flatMap((part) => part.unions ?? []);
  const summed = unions.map(({ branches }): Outline => {
    const outlines = branches.map(staticOutline);
    const sum = <Item>(lists: (Item[] | undefined)[]): Item[] | undefined =>
      lists.includes(undefined) ? undefined : unique(lists.flat() as Item[]);
    return {
      types: sum(outlines.map((outline) => outline.types)),
      values: sum(outlines.map((outline) => (isNull(outline) ? [null] : outline.values))),
    };
  });
  return outlineOf([...parts, ...summed]);
});

export function isNull({ types, values }: Outline): boolean {
  return (
    (types?.length === 1 && types[0] === 'null') || (values?.length === 1 && values[0] === null)
  );
}

/** The keys that a node always lists, with their subschemas. */
export function propertiesOf(node: SchemaNode): [string, SchemaNode][] {
  return flatten(node).flatMap((part) => [...(part.properties ?? [])]);
}

/** The keys whose value a branch pins to a few constants. */
export const tagsOf = memo((branch: SchemaNode): Map<string, Json[]> => {
  const tags = new Map<string, Json[]>();
  for (const [key, property] of propertiesOf(branch)) {
    const { values } = staticOutline(property);
    if (values && values.length < (tags.get(key)?.length ?? Infinity)) tags.set(key, values);
  }
  return tags;
});
