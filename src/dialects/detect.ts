import { isContainer, isObject, type Loose } from '../json/values.js';
import type { Dialect } from './conversion.js';
import { lowerKeys } from './field-list.js';
import { INPUT_TYPE } from './input-types.js';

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
  if (typeof value === 'string') return WORDED.test(key);
  return NESTING.test(key) || (!isObject(value) && FLAGS.test(key));
}

/** Whether this is, or holds, a field that would be no valid subschema. */
function holdsField(node: unknown): boolean {
  if (!isObject(node)) return false;
  const { type, label } = node;
  if (typeof type !== 'string') return Object.values(node).some(holdsField);
  return INPUT_TYPE.test(type) && (type !== 'number' || typeof label === 'string');
}

function provesFieldMap(entry: [string, unknown], definition: Loose): boolean {
  const [key, value] = entry;
  if (typeof value === 'string') {
    const isAnnotation = key === 'format' || (definition.type === 'number' && WORDED.test(key));
    return INPUT_TYPE.test(value) && !isAnnotation;
  }
  // The members of `properties` are schemas, so text among them belongs to a field.
  const isField = key === 'properties' && isObject(value) && typeof value.type === 'string';
  return couldBeKeyword(entry)
    ? NESTING.test(key) && (isField || holdsField(value))
    : isObject(value);
}

function isListEntry(node: unknown): boolean {
  const { key, keyname } = isObject(node) ? lowerKeys(node) : ({} as Loose);
  const name = key ?? keyname;
  return name != null && !isContainer(name) && !INPUT_TYPE.test(`${name}`);
}

function isWrapper({ id, name, values }: Loose): boolean {
  const isNamed = [id, name].some(
    (each) => each != null && !isContainer(each) && !INPUT_TYPE.test(`${each}`),
  );
  return Array.isArray(values) || (isContainer(values) && isNamed);
}

function hasTag(node: unknown): boolean {
  const tag = isObject(node) && node.tag;
  return typeof tag === 'string' && !INPUT_TYPE.test(tag);
}

export function detect(definition: unknown): Dialect {
  if (Array.isArray(definition)) return 'field-list';
  if (!isObject(definition)) return 'json-schema';
  const entries = Object.entries(definition);
  if (entries.some(provesSchema)) return 'json-schema';
  const members = entries
    .filter(([key]) => !/^(default|const|example)$/.test(key))
    .map(([, value]) => value);
  if (isWrapper(lowerKeys(definition)) || isListEntry(definition)) return 'field-list';
  if (members.some(hasTag)) return 'tag-map';
  if (members.length && members.every(isObject) && members.some(isListEntry)) return 'field-list';
  if (entries.some((entry) => provesFieldMap(entry, definition))) return 'field-map';
  return !entries.length || entries.some(couldBeKeyword) ? 'json-schema' : 'field-map';
}
