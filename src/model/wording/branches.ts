/** Names for the branches of a union, which tell them apart. */
import type { Hints } from '../../hints/hints.js';
import { humanize } from '../../i18n/humanize.js';
import type { Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import { childOf, isObject, unique } from '../../json/values.js';
import { TYPES } from '../../schema/keywords.js';
import { displayNode, flatten, type Union } from '../../schema/node.js';
import { isNull, staticOutline, tagsOf } from '../../schema/outline.js';
import { keysOf, readUnion } from '../../schema/union.js';
import { hintsOf } from '../tree/field-hints.js';
import type { Field } from '../tree/field.js';
import {
  constantsName,
  detailsOf,
  few,
  keysIn,
  kindOf,
  referenceName,
  requiredIn,
  textIn,
  typeName,
} from './kinds.js';
import { authorText, inLanguage } from './worded-hints.js';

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

/** The ways to name each branch, best first. */
function candidatesOf(union: Union, words: Translator): string[][] {
  const { real, tags } = readUnion(union);
  const tagSet = new Set(tags);
  const listings = counted(real.flatMap((branch) => [...keysOf(branch)]));
  const demands = counted(real.flatMap((branch) => [...requiredIn(branch)]));
  const pins = counted(real.flatMap((branch) => [...tagsOf(branch).keys()]));
  return union.branches.map((branch) => {
    const outline = staticOutline(branch);
    // A title such as "string" is a generator's, and says less than our own name for the type.
    const written = textIn(branch, 'title');
    const title = TYPES.some((type) => type === written) ? undefined : written;
    const kind = kindOf(branch, words);
    if (isNull(outline)) return [title ?? kind];
    const required = requiredIn(branch);
    const keys = keysIn(branch);
    const ownKeys = keys.filter(
      (key) => listings.get(key) === 1 || (required.has(key) && demands.get(key) === 1),
    );
    // A choice that only one branch has is just one of its fields. Only text speaks without its key.
    const tagNames = [...tagsOf(branch)]
      .filter(
        ([key, values]) =>
          tagSet.has(key) && (pins.get(key)! > 1 || (required.has(key) && values.length === 1)),
      )
      .map(
        ([key, values]) =>
          (typeof values[0] === 'string' ? '' : `${humanize(key)}: `) +
          constantsName(values, words),
      );
    return [
      title,
      ...tagNames,
      tagNames.join(', '),
      outline.values && constantsName(outline.values, words),
      referenceName(branch),
      few(ownKeys.map(humanize)),
      few(keys.filter((key) => listings.get(key) !== real.length).map(humanize)),
      kind,
      ...detailsOf(branch, words).map((detail) => (kind ? `${kind} (${detail})` : detail)),
    ].filter((name): name is string => !!name);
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

/** The branches of a list of types are bare, so the field says what its object or list holds. */
function typeNames({ branches }: Union, words: Translator, { shape }: Field): string[] {
  const whole = displayNode({ allOf: shape.fixedNodes });
  return branches.map(({ types }) => typeName(whole, types![0]!, words));
}

/** A different name for each branch. */
export function branchLabels(union: Union, words: Translator, field: Field): string[] {
  if (union.keyword === 'type') {
    const hasMembers = field.shape.has('properties') || field.shape.has('items');
    return hasMembers ? typeNames(union, words, field) : schemaNames(words)(union);
  }
  const seen = new Set<string>();
  return schemaNames(words)(union).map((given, index) => {
    const { title } = branchHints(field, union, index, words);
    const name = authorText(field, words, title || given, 'branch');
    const label = seen.has(name) ? `${name} ${index + 1}` : name;
    seen.add(name);
    return label;
  });
}
