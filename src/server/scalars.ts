/** What the text of one entry stands for. */
import { isExact } from '../json/parse.js';
import { display, typeOf, type Json, type Value } from '../json/values.js';
import { matches } from '../schema/match.js';
import { alongside, type SchemaNode } from '../schema/node.js';
import { impliedType } from '../schema/outline.js';

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** The text that the element sends for a value. */
export function textFor(value: Json): string {
  return value === null ? '' : display(value);
}

function literalOf(text: string): Value {
  if (text === '') return null;
  if (text === 'true' || text === 'false') return text === 'true';
  return NUMBER.test(text) && isExact(text) ? Number(text) : undefined;
}

/** Whether a schema asks for values of this type, rather than merely not ruling them out. */
function asksFor(node: SchemaNode, type: string): boolean {
  const types = node.types ?? node.values?.map(typeOf) ?? [impliedType(node)];
  return (
    types.some((each) => (each === 'integer' ? 'number' : each) === type) ||
    alongside(node).some((other) => asksFor(other, type))
  );
}

/** Text stays text, unless the schema asks for the number, boolean or `null` that it spells. */
export function readScalar(text: string, roots: readonly SchemaNode[]): Json {
  const literal = literalOf(text);
  if (literal === undefined) return text;
  const holds = (value: Json): boolean => roots.every((root) => matches(root, value));
  const isAsked = (type: string): boolean => roots.some((root) => asksFor(root, type));
  if (holds(text)) {
    const isSpelled = textFor(literal) === text;
    return isSpelled && isAsked(typeOf(literal)) && holds(literal) ? literal : text;
  }
  // A row of numbers that nobody has filled in holds `null`.
  return isAsked(typeOf(literal)) || (literal === null && !isAsked('string')) ? literal : text;
}
