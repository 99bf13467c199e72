import { asList, equal, isObject, type Json, type JsonType, type Loose } from '../json/values.js';
import { warnOnce } from '../json/warn.js';
import type { SchemaNode } from './node.js';
import { readPattern, type Pattern } from './patterns/pattern.js';
import { appendKey } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';

/** Turns a keyword's value into a node. `keys` lead from the current node to it. */
export type Subschema = (source: unknown, keyword: string, key?: string | number) => SchemaNode;

export const TYPES: JsonType[] = [
  'string',
  'number',
  'integer',
  'boolean',
  'object',
  'array',
  'null',
];

/** The standard keywords that most fields have, and that judge nothing. */
const ANNOTATIONS = new Set(['title', 'description', 'default', 'examples']);

/** A pattern that cannot be read is skipped, since a guess could refuse what its author allows. */
function patternOf(source: unknown, at: string): Pattern | undefined {
  const quoted = JSON.stringify(source);
  if (typeof source !== 'string')
    throw new SchemaError(`${quoted} is not a valid regular expression`, at);
  const pattern = readPattern(source);
  if (!pattern)
    warnOnce(`The regular expression ${quoted} cannot be read. It is skipped (at ${at}).`);
  return pattern;
}

function expect(node: SchemaNode, keyword: string, holds: unknown, what: string): void {
  if (!holds) throw new SchemaError(`"${keyword}" must be ${what}`, `${node.at}/${keyword}`);
}

/** Reads a limit. Templates and YAML often put one in quotes. */
function numberOf(node: SchemaNode, keyword: string): number {
  const given = node.source[keyword];
  const isQuoted =
    typeof given === 'string' && /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(given);
  expect(
    node,
    keyword,
    typeof given === 'number' || (isQuoted && Number.isFinite(+given)),
    'a number',
  );
  if (isQuoted)
    warnOnce(`"${keyword}" is the text "${given}". It is read as a number (at ${node.at}).`);
  return Number(given);
}

function assert(node: SchemaNode, keyword: string, limit: unknown): void {
  (node.assertions ??= {})[keyword] = limit;
}

/** Kubernetes has two ways to say it, and writes the older one beside `type: string`. */
function isIntOrString(source: Loose): boolean {
  return source.format === 'int-or-string' || source['x-kubernetes-int-or-string'] === true;
}

function listOf(node: SchemaNode, keyword: string, subschema: Subschema): SchemaNode[] {
  const value = node.source[keyword];
  expect(node, keyword, Array.isArray(value), 'an array');
  return (value as unknown[]).map((item, index) => subschema(item, keyword, index));
}

function keysOf(node: SchemaNode, keyword: string): string[] {
  const value = node.source[keyword];
  // PHP writes an empty object as `[]`.
  expect(node, keyword, isObject(value) || equal(value, []), 'an object');
  return Object.keys(value as Loose);
}

/** Reads one keyword of `node.source` into the node, mending the spellings of older drafts. */
export function readKeyword(node: SchemaNode, keyword: string, subschema: Subschema): void {
  const { source } = node;
  const value = source[keyword];
  if (value === undefined || (value === null && keyword !== 'const')) return;

  switch (keyword) {
    case 'type': {
      const types = asList(value as JsonType[]);
      if (value === 'any') break;
      const unknown = types.find((type) => !TYPES.includes(type));
      if (unknown !== undefined) {
        expect(node, keyword, false, `one of ${TYPES.join(', ')}, not ${JSON.stringify(unknown)}`);
      }
      if (value === 'string' && isIntOrString(source)) types.push('integer');
      if (source.nullable === true && !types.includes('null')) types.push('null');
      assert(node, 'type', (node.types = types).length === 1 ? types[0] : types);
      break;
    }
    case 'enum':
      expect(node, keyword, Array.isArray(value), 'an array');
      assert(node, keyword, value);
      node.values ??= value as Json[];
      break;
    case 'ui:choices':
      // Offered like an `enum`, but not enforced, since a mapping may store something else.
      node.values = asList(value as Json[]);
      node.isAnnotated = true;
      break;
    case 'const':
      assert(node, keyword, value);
      node.values = [value as Json];
      break;
    case 'minimum':
    case 'maximum': {
      const exclusive = `exclusiveM${keyword.slice(1)}`;
      assert(node, source[exclusive] === true ? exclusive : keyword, numberOf(node, keyword));
      break;
    }
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      if (typeof value === 'boolean' && keyword.startsWith('exclusive')) break;
      assert(node, keyword, numberOf(node, keyword));
      break;
    case 'multipleOf':
      node.multipleOf = numberOf(node, keyword);
      expect(node, keyword, node.multipleOf > 0, 'a number above 0');
      break;
    case 'minContains':
    case 'maxContains':
      node[keyword] = numberOf(node, keyword);
      break;
    case 'x-kubernetes-int-or-string':
      if (isIntOrString(source)) node.types ??= ['integer', 'string'];
      break;
    case 'x-kubernetes-preserve-unknown-fields':
      if (value === true && source.properties) {
        node.additionalProperties ??= subschema(true, keyword);
      }
      node.isAnnotated = true;
      break;
    case 'format':
      if (isIntOrString(source)) node.types ??= ['integer', 'string'];
      assert(node, keyword, value);
      break;
    case 'pattern':
      node.pattern = patternOf(value, `${node.at}/pattern`);
      break;
    case 'uniqueItems':
      node.uniqueItems = value === true;
      break;
    case 'required':
      if (typeof value === 'boolean') break;
      expect(node, keyword, Array.isArray(value), 'an array of property names');
      node.required = [...(node.required ?? []), ...(value as unknown[]).map(String)];
      break;
    case 'properties':
      node.properties = new Map();
      for (const key of keysOf(node, keyword)) {
        const property = subschema((value as Loose)[key], keyword, key);
        node.properties.set(key, property);
        if (property.source.required === true) (node.required ??= []).push(key);
      }
      break;
    case 'patternProperties':
      node.patternProperties = keysOf(node, keyword).map((key) => {
        const pattern = patternOf(key, appendKey(`${node.at}/${keyword}`, key));
        // Any key may be one that a skipped pattern allows.
        return [
          pattern ?? readPattern('')!,
          subschema(!pattern || (value as Loose)[key], keyword, key),
        ];
      });
      break;
    case 'dependencies':
    case 'dependentRequired':
    case 'dependentSchemas':
      for (const key of keysOf(node, keyword)) {
        const given = (value as Loose)[key];
        const isNames = Array.isArray(given) || typeof given === 'string';
        const dependent = isNames ? { required: asList(given) } : given;
        (node.dependents ??= []).push([key, subschema(dependent, keyword, key)]);
        node.conditional = true;
      }
      break;
    case 'allOf':
      (node.allOf ??= []).push(...listOf(node, keyword, subschema));
      break;
    case 'anyOf':
    case 'oneOf':
      (node.unions ??= []).push({
        id: `${node.at}/${keyword}`,
        keyword,
        branches: listOf(node, keyword, subschema),
      });
      node.conditional = true;
      break;
    case 'prefixItems':
      node.prefixItems = listOf(node, keyword, subschema);
      break;
    case 'items':
      if (Array.isArray(value)) node.prefixItems = listOf(node, keyword, subschema);
      else node.items = subschema(value, keyword);
      break;
    case 'additionalItems':
      if (Array.isArray(source.items)) node.items = subschema(value, keyword);
      break;
    case 'if':
    case 'then':
    case 'else':
      if (source.if == null) break;
      node[keyword] = subschema(value, keyword);
      node.conditional = true;
      break;
    case 'not':
    case 'contains':
    case 'propertyNames':
    case 'additionalProperties':
    case 'unevaluatedProperties':
    case 'unevaluatedItems':
      node[keyword] = subschema(value, keyword);
      break;
    default:
      if (!ANNOTATIONS.has(keyword)) node.isAnnotated = true;
  }
}
