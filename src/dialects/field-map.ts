/** The field maps of vue-form-base and of its successor, vuetify-form-base. */
import { humanize } from '../i18n/humanize.js';
import { toPointer } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { childOf, isContainer, isObject, unique, type Loose, type Value } from '../json/values.js';
import { objectOf, type Conversion } from './conversion.js';
import { runCallbacks, shower } from './field-map-callbacks.js';
import { fieldSchema, frameHints, isInactive } from './field-map-field.js';
import { FIELD_TYPE } from './input-types.js';
import { fromVuetify, isVuetify } from './vuetify.js';

/** A field map for a value that came without one. Arrays are left to JSON Schema. */
function infer(value: Value, name = ''): unknown {
  if (isObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, infer(member, `${name} ${key}`)]),
    );
  }
  const type = { number: 'number', boolean: 'checkbox' }[typeof value as string];
  return { type: Array.isArray(value) ? 'array' : (type ?? 'text'), label: humanize(name) };
}

const isShorthand = (node: unknown): boolean => typeof node === 'string' && FIELD_TYPE.test(node);

/** A `type` makes a field, unless the data shows it to be the shorthand for a member of that name. */
function isField(entry: Loose, data: Value): boolean {
  const isGroup =
    childOf(data, 'type') !== undefined &&
    isShorthand(entry.type) &&
    Object.values(entry).every((member) => isShorthand(member) || isObject(member));
  return typeof entry.type === 'string' && !isGroup;
}

/** Where an entry is. */
interface Place {
  /** From the root, or from the nearest row. */
  path: string[];
  data: Value;
  isInactive: boolean;
  /** The items of the layout that it goes into, and its keys from the object that has that layout. */
  items: Item[];
  keys: string[];
}

interface Item {
  item: unknown;
  order: unknown;
}

type Converted = [schema: Loose, isRequired: boolean];
type Member = [key: string, ...Converted];

function sorted(items: Item[]): unknown[] {
  const rank = ({ order }: Item): number => (typeof order === 'number' ? order : Number.MAX_VALUE);
  return items.sort((left, right) => rank(left) - rank(right)).map(({ item }) => item);
}

function objectFrom(members: Member[]): Converted {
  const required = members.filter(([, , isRequired]) => isRequired).map(([key]) => key);
  const schema = objectOf(members.map(([key, member]) => [key, member]));
  return [{ ...schema, required }, required.length > 0];
}

export function convertFieldMap(given: unknown, { value }: { value: Value }): Conversion {
  const definition = given ?? infer(value);
  if (!isObject(definition)) throw new SchemaError('A field map must be an object', '#');
  const showOf = shower(definition, value);
  const followsData = !isVuetify(definition);
  let redrawsAll = false;

  /** An object with a layout of its own. In it, `order` and the grid reach across plain groups. */
  function convertObject(group: unknown, outer: Omit<Place, 'items' | 'keys'>): Converted {
    const place = { ...outer, items: [], keys: [] };
    const [schema, isRequired] = objectFrom(convertMembers(group, place));
    return [{ ...schema, 'ui:layout': { items: sorted(place.items), rest: false } }, isRequired];
  }

  function convertMembers(group: unknown, outer: Place): Member[] {
    const keys = [followsData && outer.data, group].flatMap((each) =>
      isContainer(each) ? Object.keys(each) : [],
    );
    return unique(keys).flatMap((key): Member[] => {
      const node = childOf(group, key);
      if (node === undefined) return [];
      if (childOf(node, 'type') === 'wrap') return convertWrap(node as Loose, outer);
      const data = childOf(outer.data, key);
      const place = { ...outer, data, path: [...outer.path, key], keys: [...outer.keys, key] };
      return [[key, ...convertEntry(node, place)]];
    });
  }

  /** A box around fields whose values lie beside it. */
  function convertWrap(wrap: Loose, outer: Place): Member[] {
    const place = { ...outer, items: [], isInactive: outer.isInactive || isInactive(wrap) };
    const members = convertMembers(wrap.schema, place);
    const { title = wrap.label, subtitle: description, hidden } = wrap;
    const box = { type: 'group', title, description, showIf: !hidden, items: sorted(place.items) };
    outer.items.push({ item: box, order: wrap.sort });
    return members;
  }

  function convertEntry(node: unknown, outer: Place): Converted {
    const { path, data } = outer;
    if (Array.isArray(node)) return convertTuple(node, outer);
    const entry = isShorthand(node) ? { type: node } : node;
    if (!isObject(entry)) {
      const cause = `"${path.join('.')}" is not a field: give it a "type", or use a JSON Schema`;
      throw new SchemaError(cause, `#${toPointer(path)}`);
    }
    if (entry === node && !isField(entry, data)) return objectFrom(convertMembers(entry, outer));
    const place = { ...outer, isInactive: outer.isInactive || isInactive(entry) };
    outer.items.push({ item: toPointer(outer.keys), order: entry.order ?? entry.sort });
    if (entry.type === 'group') {
      const [schema, isRequired] = convertObject(entry.schema, place);
      const hints = { title: entry.title ?? entry.label, description: entry.subtitle };
      return [{ ...schema, 'ui:options': { ...frameHints(entry, path), ...hints } }, isRequired];
    }
    const field = fromVuetify(entry, path.join('.'), data);
    const show = showOf(field, path);
    redrawsAll ||= !!show;
    const [schema, isRequired] = fieldSchema(field, { ...place, show });
    if (entry.type === 'array' && entry.schema) schema.items = convertRow(entry.schema, place);
    return [schema, isRequired];
  }

  function convertRow(row: unknown, list: Place): Loose {
    const place = { ...list, data: childOf(list.data, 0), items: [] };
    const isOne = isShorthand(row) || (isObject(row) && isField(row, place.data));
    const [schema] = isOne ? convertEntry(row, place) : convertObject(row, { ...place, path: [] });
    return { ...schema, 'ui:blankIsEmpty': isOne };
  }

  /** A list of fields stands for a list of as many values. */
  function convertTuple(fields: unknown[], outer: Place): Converted {
    outer.items.push({ item: toPointer(outer.keys), order: undefined });
    const prefixItems = fields.map((node, index) => {
      const place = {
        ...outer,
        path: [...outer.path, `${index}`],
        data: childOf(outer.data, index),
      };
      return { ...convertEntry(node, { ...place, items: [] })[0], 'ui:blankIsEmpty': true };
    });
    return [{ type: 'array', prefixItems, 'ui:addable': false }, false];
  }

  return {
    schema: convertObject(definition, { path: [], data: value, isInactive: false })[0],
    ui: { 'ui:classes': { fields: 'collection', error: 'error' } },
    readsValue: true,
    intercept: given == null ? undefined : (edit) => runCallbacks(definition, edit, redrawsAll),
  };
}
