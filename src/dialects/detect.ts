/** Tells the built-in dialects apart, without the code that converts them. */
import { memo } from '../json/memo.js';
import { childOf, isContainer, isHostObject, isObject, type Loose } from '../json/values.js';
import { lowerKeys, type Dialect } from './conversion.js';
import { FIELD_TYPE } from './input-types.js';
import type { DialectDefinition } from './registry.js';

/** Keywords whose value is a schema or a map of schemas. A field may have any of these names. */
const NESTING =
  /^((pattern|additional|unevaluated)?[pP]roperties|(additional|unevaluated)?[iI]tems|propertyNames|contains|not|if|then|else|definitions|depend\w+|contentSchema)$/;
/** Keywords whose value may be any text. */
const WORDED = /^(type|title|description|id|pattern|format|default|const|example|content\w+)$/;
const LISTS = /^(allOf|anyOf|oneOf|enum|required|prefixItems|examples|type|items)$/;
const FLAGS =
  /^((exclusive)?m(in|ax)|multipleOf|uniqueItems|readOnly|writeOnly|nullable|deprecated)/i;

/** Whether this entry could not be anything but JSON Schema. */
function provesSchema([key, value]: [string, unknown]): boolean {
  if (key === 'type' && /^(object|array|string|integer|boolean|null)$/.test(`${value}`))
    return true;
  return Array.isArray(value) ? LISTS.test(key) : /^(\$|ui:)/.test(key);
}

function couldBeKeyword([key, value]: [string, unknown]): boolean {
  if (/^(default|const|example|x-.*)$/.test(key)) return true;
  if (typeof value === 'string') return WORDED.test(key) || (FLAGS.test(key) && /\d/.test(value));
  return NESTING.test(key) || (!isObject(value) && FLAGS.test(key));
}

/** Whether this is, or holds, a field that would be no valid subschema. */
function holdsField(node: unknown): boolean {
  if (!isObject(node)) return false;
  const { type, label } = node;
  if (typeof type !== 'string') return Object.values(node).some(holdsField);
  if (/^(array|group|wrap)$/.test(type))
    return type !== 'array' || (!node.items && holdsField(node.schema));
  return FIELD_TYPE.test(type) && (type !== 'number' || typeof label === 'string');
}

function provesFieldMap(entry: [string, unknown], definition: Loose): boolean {
  const [key, value] = entry;
  if (typeof value === 'string') {
    const isAnnotation = key === 'format' || (definition.type === 'number' && WORDED.test(key));
    return FIELD_TYPE.test(value) && !isAnnotation;
  }
  // The members of `properties` are schemas, so text among them belongs to a field.
  const isField = key === 'properties' && isObject(value) && typeof value.type === 'string';
  return couldBeKeyword(entry)
    ? NESTING.test(key) && (isField || holdsField(value))
    : isObject(value);
}

/** A plain value that is not the shorthand for a field. */
const isName = (given: unknown): boolean =>
  given != null && !isContainer(given) && !FIELD_TYPE.test(`${given}`);

function isListEntry(node: unknown): boolean {
  const { key, keyname, schema } = isObject(node) ? lowerKeys(node) : ({} as Loose);
  // An array in a field map has a `key` too, beside its `schema`.
  return !schema && [key, keyname].some(isName);
}

function isWrapper({ id, name, values }: Loose): boolean {
  return Array.isArray(values) || (isContainer(values) && [id, name].some(isName));
}

function hasTag(node: unknown): boolean {
  const tag = isObject(node) && node.tag;
  return typeof tag === 'string' && !FIELD_TYPE.test(tag);
}

/** A page of a Backstage template is the schema of an object, often without its `type`. */
function isPage(node: unknown): boolean {
  if (!isObject(node) || isListEntry(node)) return false;
  return node.type === 'object' || [node.properties, node.dependencies].some(isObject);
}

/** Homebridge lets the `properties` of a schema stand for the whole of it. */
function isPropertyMap(members: unknown[]): boolean {
  const types = members.map((member) => childOf(member, 'type'));
  return (
    members.every((member) => isObject(member) && !('label' in member) && !('schema' in member)) &&
    types.every((type) => type === 'number' || !FIELD_TYPE.test(`${type}`)) &&
    types.some((type) => /^(string|integer|boolean|object)$/.test(`${type}`))
  );
}

const dialectOfObject = memo((definition: Loose): Dialect => {
  if (typeof definition.pluginAlias === 'string' && isObject(definition.schema))
    return 'homebridge';
  const entries = Object.entries(definition);
  if (entries.some(provesSchema)) return 'json-schema';
  const members = entries
    .filter(([key]) => !/^(default|const|example)$/.test(key))
    .map(([, value]) => value);
  if (isWrapper(lowerKeys(definition)) || isListEntry(definition)) return 'field-list';
  if (members.some(hasTag)) return 'tag-map';
  if (members.length && members.every(isObject) && members.some(isListEntry)) return 'field-list';
  if (entries.some((entry) => provesFieldMap(entry, definition))) {
    return isPropertyMap(members) ? 'homebridge' : 'field-map';
  }
  return !entries.length || entries.some(couldBeKeyword) ? 'json-schema' : 'field-map';
});

export function detect(definition: unknown): Dialect {
  // A field map can be inferred from the value.
  if (definition === undefined) return 'field-map';
  if (Array.isArray(definition)) return definition.some(isPage) ? 'backstage' : 'field-list';
  return isObject(definition) ? dialectOfObject(definition) : 'json-schema';
}

const JSON_FORMS_TYPE =
  /^(Control|ListWithDetail|Label|(Vertical|Horizontal)Layout|Group|Categor(y|ization))$/;

function isJsonForms(ui: unknown): boolean {
  if (!isObject(ui) || typeof ui.type !== 'string') return false;
  return JSON_FORMS_TYPE.test(ui.type) || Array.isArray(ui.elements);
}

/** A `ui` tree is RJSF's `uiSchema` already. Only these parts of one need converting. */
function hasRjsfField(ui: unknown): boolean {
  if (!isContainer(ui) || isHostObject(ui)) return false;
  return Object.entries(ui).some(
    ([key, member]) => /^(ui:field|(ui:)?layoutGrid)$/.test(key) || hasRjsfField(member),
  );
}

type Detector = Pick<DialectDefinition, 'input' | 'detect'>;

const schemaNamed = (name: Dialect): Detector => ({ detect: (given) => detect(given) === name });

export const DETECTORS = {
  'field-list': schemaNamed('field-list'),
  'tag-map': schemaNamed('tag-map'),
  'field-map': schemaNamed('field-map'),
  backstage: schemaNamed('backstage'),
  homebridge: schemaNamed('homebridge'),
  'json-forms': { input: 'ui', detect: isJsonForms },
  'homebridge-layout': { input: 'ui', detect: Array.isArray },
  rjsf: { input: 'ui', detect: hasRjsfField },
} satisfies Record<string, Detector>;

export type BuiltInDialect = keyof typeof DETECTORS;
