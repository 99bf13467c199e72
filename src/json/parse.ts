import type { Json } from './values.js';
import { SchemaError } from './schema-error.js';
import { yaml } from './yaml-reader.js';

const TOKEN =
  /[ \t\r\n]*("(?:[^"\\\r\n]|\\.)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|[A-Za-z]+|[^]|$)/y;

/** Decodes a file: UTF-8, or UTF-16 when a byte-order mark or the zero bytes say so. */
export function decode(bytes: Uint8Array, name: string): string {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeOf(text, text.indexOf('\ufffd'), name);
    throw new SchemaError('The text is not UTF-8 or UTF-16. Save it as UTF-8', place);
  }
}

/** The significant digits of a decimal, which two spellings of one number have in common. */
function digitsOf(text: string): string {
  return text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

/** Whether a double holds every digit of this decimal text. */
export function isExact(text: string): boolean {
  return Number.isFinite(+text) && digitsOf(text) === digitsOf(String(+text));
}

function placeOf(text: string, offset: number, name: string): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `${name}, line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

function describeFault(token: string, previous: string): string {
  if (token === '') return 'The JSON text ends too early';
  if (token === '/' || token === '#') return 'JSON does not allow comments';
  if (token === '<') return 'Expected JSON, but found an HTML page';
  if (token === '`') return 'Expected JSON, but found Markdown. Remove the lines with ```';
  if (token === '"') return 'A string is not closed';
  if (previous === ',' && /^[\]}]/.test(token)) return 'JSON does not allow a trailing comma';
  return `Unexpected ${token.slice(0, 20)} in the JSON text`;
}

/** Walks the grammar to the first fault, since engines word and place theirs differently. */
function throwFirstFault(text: string, name: string, exact: boolean): void {
  const closers: string[] = [];
  let expected: 'value' | 'key' | ':' | 'next' = 'value';
  let previous = '';
  let previousOffset = 0;
  TOKEN.lastIndex = 0;
  for (;;) {
    const token = TOKEN.exec(text)![1]!;
    let offset = TOKEN.lastIndex - token.length;
    const closer = closers.at(-1);
    if (token === closer && (expected === 'next' || previous === '{' || previous === '[')) {
      closers.pop();
      expected = 'next';
    } else if (expected === 'next' && !closer && token === '') return;
    else if (expected === 'next' && closer && token === ',') {
      expected = closer === '}' ? 'key' : 'value';
    } else if (expected === ':' && token === ':') expected = 'value';
    else if (expected === 'key' && token[0] === '"' && isScalar(token)) expected = ':';
    else if (expected === 'value' && (token === '{' || token === '[')) {
      closers.push(token === '{' ? '}' : ']');
      expected = token === '{' ? 'key' : 'value';
    } else if (expected === 'value' && isScalar(token)) {
      if (exact && (/^-?\d+$/.test(token) ? !isExact(token) : Math.abs(+token) === Infinity)) {
        const cause = `The number ${token} would lose digits. Store it as a string`;
        throw new SchemaError(cause, placeOf(text, offset, name));
      }
      expected = 'next';
    } else {
      if (previous === ',' && token === closer) offset = previousOffset;
      throw new SchemaError(describeFault(token, previous), placeOf(text, offset, name));
    }
    previous = token;
    previousOffset = offset;
  }
}

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** Parses JSON text. With `exact`, a number too long for a double is a fault too. */
export function parseJson(source: string, name: string, exact = false): Json {
  const text = source.replace(/^\ufeff/, '');
  if (exact && /\d{16}|\de\+?\d{3}/i.test(text)) throwFirstFault(text, name, true);
  try {
    return JSON.parse(text) as Json;
  } catch (error) {
    throwFirstFault(text, name, false);
    throw error;
  }
}

/** Whether the first line that is no comment is a directive, a key or an item of a list. */
function looksLikeYaml(text: string): boolean {
  const line = /^[ \t]*([^#\s].{0,200})/m.exec(text)?.[1] ?? '';
  return /^(%YAML|---|-(\s|$)|("[^"]*"|[^"{[</].*):(\s|$))/.test(line);
}

/** Parses a schema or its hints: JSON, or YAML once the entry for that has been loaded. */
export function parseDefinition(source: string, name: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  const isNamedYaml = /\.ya?ml($|\?)/i.test(name) && !/^\s*</.test(text);
  if (!looksLikeYaml(text) && !(isNamedYaml && yaml.read)) return parseJson(text, name);
  if (!yaml.read) {
    const remedy = 'first import "schema-form-element/yaml", or load dist/yaml.min.js';
    throw new SchemaError(`This is not JSON. To read YAML, ${remedy}`, name);
  }
  // In a page the text is indented as a whole, but `---` must start its line.
  const indent = /^([ \t]*)\S/m.exec(text)?.[1] ?? '';
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return yaml.read(lines.join('\n'), (cause, place) => {
    const at = place ? `${name}, line ${place.line}, column ${place.col + indent.length}` : name;
    throw new SchemaError(`The YAML cannot be read: ${cause}`, at);
  });
}
