/** Says what a subschema holds, for a branch that its author has not named. */
import { humanize } from '../../i18n/humanize.js';
import type { Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import { asList, display, unique, type Json, type JsonType } from '../../json/values.js';
import { flatten, type SchemaNode } from '../../schema/node.js';
import { definitionName } from '../../schema/open-api.js';
import { isNull, staticOutline } from '../../schema/outline.js';
import { keysOf, typesOf } from '../../schema/union.js';

/** Longer than this, a description or a list of names is no name. */
const LONGEST = 48;

const SIGNS = Object.entries({
  minimum: '≥',
  exclusiveMinimum: '>',
  minItems: '≥',
  maximum: '≤',
  exclusiveMaximum: '<',
  maxItems: '≤',
});

/** The first text that a node, or what it always brings along, has under `keyword`. */
export function textIn(node: SchemaNode, keyword: string): string | undefined {
  return flatten(node)
    .map(({ source }) => source[keyword])
    .find((given): given is string => !!given && typeof given === 'string');
}

/** The first few of some names. */
export function few(names: string[]): string {
  const shown = names.slice(0, 3);
  while (shown.length > 1 && shown.join().length > LONGEST) shown.pop();
  return shown.join(', ') + (shown.length < names.length ? ', …' : '');
}

export function constantsName(values: Json[], words: Translator): string {
  return few(
    values.map((value) =>
      typeof value === 'boolean' ? words.text(value ? 'yes' : 'no') : display(value),
    ),
  );
}

export const requiredIn = memo(
  (node: SchemaNode): Set<string> => new Set(flatten(node).flatMap((part) => part.required ?? [])),
);

/** The keys of an object, the required ones first. */
export const keysIn = memo((node: SchemaNode): string[] =>
  unique([...requiredIn(node), ...keysOf(node)]),
);

/** Generators call a definition `io.k8s.api.core.v1.Probe`, of which the end says what it is. */
export function referenceName({ source: { $ref } }: SchemaNode): string | undefined {
  const name = typeof $ref === 'string' && definitionName($ref).replace(/.*\.(?=[A-Z])/, '');
  return name && !/^\d+$/.test(name) ? humanize(name) : undefined;
}

function rowsOf(node: SchemaNode): SchemaNode | undefined {
  return flatten(node).find((part) => part.items)?.items;
}

/** The name of one of the types that a node allows: "Text", "List of texts", "Host, Port". */
export function typeName(node: SchemaNode, type: JsonType, words: Translator): string {
  let key: Parameters<Translator['text']>[0] = `${type}Type`;
  const rows = type === 'array' && rowsOf(node);
  if (type === 'object') {
    if (keysIn(node).length) return few(keysIn(node).map(humanize));
    const isClosed = flatten(node).some(
      (part) => part.additionalProperties?.never && !part.patternProperties,
    );
    key = isClosed ? 'emptyType' : 'mapType';
  } else if (rows) {
    const [row, other] = typesOf(rows).filter((each) => each !== 'null');
    if (staticOutline(rows).values) key = 'choiceList';
    else if (row && !other && row !== 'boolean') key = `${row === 'integer' ? 'number' : row}List`;
  }
  return words.text(words.prefers(key, `${type}Type`) ? key : `${type}Type`);
}

export function kindOf(node: SchemaNode, words: Translator): string {
  if (isNull(staticOutline(node))) return words.text('nullType');
  const types = typesOf(node).filter((type) => type !== 'null');
  const names = unique(types.map((type) => typeName(node, type, words)));
  // "Yes or no or Text" would read as three.
  return types.includes('boolean')
    ? names.join(', ')
    : words.list(names, 'disjunction', 'stringType');
}

/** What may set a node apart from another of its kind, best first. */
export function detailsOf(node: SchemaNode, words: Translator): string[] {
  const parts = flatten(node);
  const format = textIn(node, 'format');
  const rows = parts.find((part) => part.prefixItems)?.prefixItems ?? asList(rowsOf(node));
  const rowName = (row: SchemaNode): string => {
    const { values } = staticOutline(row);
    return (
      textIn(row, 'title') ??
      referenceName(row) ??
      (values ? constantsName(values, words) : kindOf(row, words))
    );
  };
  const limits = parts.flatMap(({ assertions = {} }) =>
    SIGNS.flatMap(([keyword, sign]) =>
      keyword in assertions ? `${sign} ${assertions[keyword]}` : [],
    ),
  );
  return [
    format && humanize(format),
    few(rows.map(rowName).filter(Boolean)),
    textIn(node, 'description')?.split(/\.(?:\s|$)|\n/)[0],
    display(parts.flatMap((part) => asList(part.source.examples as Json[]))[0]),
    limits.join(', '),
    textIn(node, 'pattern'),
  ].filter((text): text is string => !!text && text.length <= LONGEST + 10);
}
