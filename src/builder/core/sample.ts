/** Starts a design from pasted JSON: a schema, an exported pair, a Homebridge file, or a sample document. */
import {
  asList,
  childOf,
  isContainer,
  isObject,
  typeOf,
  type Json,
  type JsonObject,
} from '../../json/values.js';
import { mapMembers, type Design } from './design.js';
import { isSchema } from './is-schema.js';
import { labelFor } from './names.js';

const FORMATS: [format: string, shape: RegExp][] = [
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['date-time', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/],
  ['email', /^[\w.+-]+@[\w-]+(\.[\w-]+)+$/],
  ['uri', /^https?:\/\/[!-~]+$/],
];

/** A schema that all of these values meet, and the hints that suit them. */
function describe(samples: Json[]): [schema: JsonObject, ui: JsonObject] {
  const values = samples.filter((value) => value !== null);
  const types = [...new Set(values.map(typeOf))];
  const all =
    values.length < samples.length ? [...(types.length ? types : ['string']), 'null'] : types;
  const schema: JsonObject = { type: all.length > 1 ? all : (all[0] ?? 'string') };
  if (types.length !== 1) return [schema, {}];
  if (types[0] === 'string') {
    const texts = values as string[];
    const format = FORMATS.find(([, shape]) => texts.every((text) => shape.test(text)))?.[0];
    if (format) return [{ ...schema, format }, {}];
    return [
      schema,
      texts.some((text) => /\n|.{100}/.test(text)) ? { 'ui:widget': 'textarea' } : {},
    ];
  }
  if (types[0] === 'array') {
    const rows = (values as Json[][]).flat();
    const [items, ui] = describe(rows);
    const isFlat = (row: Json): boolean =>
      isObject(row) && Object.values(row).every((cell) => typeof cell !== 'object' || !cell);
    const layout: JsonObject = rows.length && rows.every(isFlat) ? { 'ui:layout': 'table' } : {};
    return [
      { ...schema, items },
      { ...layout, ...filled({ items: ui }) },
    ];
  }
  if (types[0] !== 'object') return [schema, {}];
  const keys = new Set(values.flatMap((value) => Object.keys(value!)));
  const members = [...keys].map((key) => {
    const found = values.map((value) => childOf(value, key)).filter((each) => each !== undefined);
    return [key, describe(found)] as const;
  });
  const properties = members.map(([key, [member]]) => [key, { title: labelFor(key), ...member }]);
  const uis = Object.fromEntries(members.map(([key, [, ui]]) => [key, ui]));
  return [{ ...schema, properties: Object.fromEntries(properties) as Json }, filled(uis)];
}

const filled = (uis: JsonObject): JsonObject =>
  mapMembers(uis, (ui) => (Object.keys(ui!).length ? ui : undefined));

const isHomebridgeFile = (json: Json): json is JsonObject & { schema: JsonObject } =>
  isObject(json) && typeof json.pluginAlias === 'string' && isObject(json.schema);

/** A document may have a `type` or a `title` too, so this asks for more than one keyword. */
export function looksLikeSchema(json: Json): boolean {
  if (!isObject(json)) return false;
  if (isHomebridgeFile(json)) return true;
  if (isObject(json.schema)) return looksLikeSchema(json.schema);
  const isMapOfSchemas =
    isObject(json.properties) &&
    Object.values(json.properties).every((each) => isObject(each) || each === true);
  return (
    typeof json.$ref === 'string' ||
    /json-schema\.org/.test(`${json.$schema as string}`) ||
    isMapOfSchemas ||
    asList(json.type).some((type) => type === 'object' || type === 'array') ||
    ['allOf', 'anyOf', 'oneOf'].some((keyword) => Array.isArray(json[keyword]))
  );
}

export function designFrom(json: Json, isSample: boolean): Design {
  if (isSample) {
    const [schema, ui] = describe([json]);
    return { schema, ui };
  }
  if (isHomebridgeFile(json)) {
    const { schema, layout = json.form } = json;
    return {
      schema: isSchema(schema) ? schema : { type: 'object', properties: schema },
      ui: Array.isArray(layout) ? layout : {},
    };
  }
  const schema = childOf(json, 'schema');
  const ui = childOf(json, 'ui') ?? childOf(json, 'uiSchema');
  const isPair = isObject(schema) && childOf(json, 'properties') === undefined;
  return isPair ? { schema, ui: isContainer(ui) ? ui : {} } : { schema: json, ui: {} };
}
