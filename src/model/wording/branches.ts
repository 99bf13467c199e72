/** Names for the branches of a union, which tell them apart. */
import type { Hints } from '../../hints/hints.js';
import { humanize } from '../../i18n/humanize.js';
import type { Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import { childOf, display, isObject, unique, type JsonType } from '../../json/values.js';
import { flatten, type SchemaNode, type Union } from '../../schema/node.js';
import { definitionName } from '../../schema/open-api.js';
import { isNull, staticOutline, tagsOf } from '../../schema/outline.js';
import { keysOf, readUnion, typesOf } from '../../schema/union.js';
import { hintsOf } from '../tree/field-hints.js';
import type { Field } from '../tree/field.js';
import { authorText, inLanguage } from './worded-hints.js';

/** Longer than this, a description or a list of names is no name. */
const LONGEST = 48;

function annotation(node: SchemaNode, keyword: string): string | undefined {
  const given = node.source[keyword];
  return given && typeof given === 'string' ? given : undefined;
}

export const writtenTitle = (node: SchemaNode): string | undefined => annotation(node, 'title');

/** The hints that are about one branch: those in its schema, and `oneOf[index]` in `ui`. */
export function branchHints(
  field: Field,
  union: Union,
  index: number,
  words: Translator,
  uis = field.uis,
): Hints {
  const own = uis.map((ui) => childOf(ui[union.keyword], index)).filter(isObject);
  return inLanguage(hintsOf(flatten(union.branches[index]!), own), words);
}

function counted(names: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** The first few of some names. */
function few(names: string[] | undefined): string | undefined {
  if (!names?.length) return undefined;
  const shown = names.slice(0, 3);
  while (shown.length > 1 && shown.join().length > LONGEST) shown.pop();
  return shown.join(', ') + (shown.length < names.length ? ', …' : '');
}

/** The keys of an object, the required ones first. */
const keysIn = memo((branch: SchemaNode): string[] =>
  unique([...flatten(branch).flatMap((part) => part.required ?? []), ...keysOf(branch)]),
);

/** Generators call a definition `io.k8s.api.core.v1.Probe`, of which the end says what it is. */
function referenceName(branch: SchemaNode): string | undefined {
  const reference = annotation(branch, '$ref');
  const name = reference && definitionName(reference).replace(/.*\.(?=[A-Z])/, '');
  return name && !/^\d+$/.test(name) ? humanize(name) : undefined;
}

/** What a branch holds, by its types: "Text or number", "List of texts", "Host, Port". */
function kindOf(branch: SchemaNode, words: Translator): string {
  const parts = flatten(branch);
  const nameOf = (type: JsonType): string => {
    if (type === 'object' && branch.at) {
      const isClosed = parts.some(
        (part) => part.additionalProperties?.never && !part.patternProperties,
      );
      return few(keysIn(branch).map(humanize)) ?? words.text(isClosed ? 'emptyType' : 'mapType');
    }
    const rows = type === 'array' && parts.find((part) => part.items)?.items;
    if (rows && staticOutline(rows).values) return words.text('choiceList');
    const [row, other] = rows ? typesOf(rows).filter((each) => each !== 'null') : [];
    if (!row || other || row === 'boolean') return words.text(`${type}Type`);
    const key = `${row === 'integer' ? 'number' : row}List` as const;
    return words.text(words.prefers(key, 'arrayType') ? key : 'arrayType');
  };
  if (isNull(staticOutline(branch))) return words.text('nullType');
  const types = typesOf(branch).filter((type) => type !== 'null');
  return words.list(types.map(nameOf), 'disjunction', 'stringType');
}

/** What sets a branch apart from another of its kind. */
function detailsOf(branch: SchemaNode): (string | undefined)[] {
  const parts = flatten(branch);
  const first = (keyword: string): string | undefined =>
    parts.map((part) => annotation(part, keyword)).find(Boolean);
  const rows = parts.find((part) => part.items)?.items;
  const format = first('format');
  const sentence = first('description')?.split(/\.(?:\s|$)|\n/)[0];
  return [
    format && humanize(format),
    rows && (writtenTitle(rows) ?? referenceName(rows) ?? few(keysIn(rows).map(humanize))),
    ...[sentence, first('pattern')].filter((text) => text && text.length <= LONGEST),
  ];
}

/** The ways to name each branch, best first. */
function candidatesOf(union: Union, words: Translator): string[][] {
  const { real, tags } = readUnion(union);
  const tagSet = new Set(tags);
  const listings = counted(real.flatMap((branch) => [...keysOf(branch)]));
  const demands = counted(
    real.flatMap((branch) => unique(flatten(branch).flatMap((part) => part.required ?? []))),
  );
  return union.branches.map((branch) => {
    const outline = staticOutline(branch);
    const required = new Set(flatten(branch).flatMap((part) => part.required ?? []));
    const keys = keysIn(branch);
    const ownKeys = keys.filter(
      (key) => listings.get(key) === 1 || (required.has(key) && demands.get(key) === 1),
    );
    const rareKeys = keys.filter((key) => listings.get(key) !== real.length);
    const pins = [...tagsOf(branch)].filter(([key]) => tagSet.has(key));
    // A choice that only some branches have is no tag, and "true" says nothing without its key.
    const tagNames = pins
      .filter(([key, values]) => values.length === 1 || listings.get(key) === real.length)
      .map(([key, values]) => {
        const names = few(values.map(display));
        return typeof values[0] === 'string' ? names : `${humanize(key)}: ${names}`;
      });
    const kind = kindOf(branch, words);
    return [
      flatten(branch).map(writtenTitle).find(Boolean),
      ...tagNames,
      tagNames.length > 1 ? tagNames.join(', ') : undefined,
      isNull(outline) ? undefined : few(outline.values?.map(display)),
      referenceName(branch),
      few(ownKeys.map(humanize)),
      few(rareKeys.map(humanize)),
      kind,
      ...detailsOf(branch).map((detail) => detail && (kind ? `${kind} (${detail})` : detail)),
    ].filter((name) => !!name) as string[];
  });
}

/** For each branch, the best name that no other branch has. */
const schemaNames = memo((words: Translator) =>
  memo((union: Union): string[] => {
    const candidates = candidatesOf(union, words);
    const counts = counted(candidates.flatMap(unique));
    return candidates.map(
      (names) => names.find((name) => counts.get(name) === 1) ?? names[0] ?? words.text('value'),
    );
  }),
);

/** A different name for each branch. */
export function branchLabels(union: Union, words: Translator, field?: Field): string[] {
  const seen = new Set<string>();
  return schemaNames(words)(union).map((given, index) => {
    const name = field
      ? authorText(field, words, branchHints(field, union, index, words).title || given, 'branch')
      : given;
    const label = seen.has(name) ? `${name} ${index + 1}` : name;
    seen.add(name);
    return label;
  });
}
