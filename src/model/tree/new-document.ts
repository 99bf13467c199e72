import { clone } from '../../json/copy.js';
import type { Value } from '../../json/values.js';
import type { SchemaNode } from '../../schema/node.js';
import { shapeFor, withDefaults } from './defaults.js';

/**
 * What a new document is before any default: `{}`, `[]` or nothing, by the type of the root.
 * A given `{}` is kept where the schema takes an object, and always when it is `literal`.
 */
export function emptyDocument(root: SchemaNode, given: Value, literal: boolean): Value {
  if (given !== undefined && (literal || shapeFor([root], given).fits(given))) return given;
  return { object: {}, array: [] }[shapeFor([root]).type as 'object'];
}

/** A new document with its defaults. A `default` at the root counts, if it is of the same kind. */
export function newDocument(root: SchemaNode, empty: Value): Value {
  const place = { roots: [root], required: true };
  const created = withDefaults(place, undefined);
  const isSameKind = created?.constructor === empty?.constructor;
  return clone(empty === undefined || isSameKind ? created : withDefaults(place, empty));
}
