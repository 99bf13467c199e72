/** What the options of a choice are called. */
import type { Hints } from '../../hints/hints.js';
import { hintsOfNode } from '../../hints/schema-hints.js';
import type { Translator } from '../../i18n/translator.js';
import { childOf, display, type Json, type Loose, type Value } from '../../json/values.js';
import { indexIn } from '../../schema/equality.js';
import { flatten } from '../../schema/node.js';
import { staticOutline } from '../../schema/outline.js';
import type { Shape } from '../../schema/shape.js';
import { constantFor } from '../../schema/union.js';
import { rowShape } from '../tree/defaults.js';
import { hintsOf, memberUis } from '../tree/field-hints.js';
import type { Field } from '../tree/field.js';
import { branchHints } from './branches.js';
import { authorText, inLanguage, keyedText } from './worded-hints.js';

type ListHint = 'enumNames' | 'enumDescriptions';

const BOOLEANS = [true, false];

/** One choice: a field, or the rows of a field that is a set of choices. */
interface Choice {
  shape: Shape;
  uis: readonly Loose[];
  hints: Hints;
}

function choicesOf(field: Field): [own: Choice, rows?: Choice] {
  if (field.shape.type !== 'array' || field.shape.values) return [field];
  const shape = rowShape(field.shape);
  const uis = memberUis(field.uis, 0, 'row');
  return [field, { shape, uis, hints: hintsOf(shape.nodes, uis) }];
}

/**
 * The values that a list of texts was written for: those beside it in the schema, or else those
 * that the field has before any condition narrows them.
 */
function valuesFor(shape: Shape, isItsList: (hints: Hints) => boolean): Json[] {
  const { nodes } = shape;
  const owner = nodes.find((node) => node.values && isItsList(hintsOfNode(node)));
  const first = nodes.find((node) => staticOutline(node).values);
  return owner?.values ?? (first && staticOutline(first).values) ?? BOOLEANS;
}

/** The text that the hints give to one value: in a list or a map, or on the branch of a constant. */
function hintedText(
  field: Field,
  value: Json,
  words: Translator,
  name: ListHint,
): string | undefined {
  const [own, rows = own] = choicesOf(field);
  const { shape, uis } = rows;
  const texts = inLanguage(own.hints, words)[name] ?? inLanguage(rows.hints, words)[name];
  const key = Array.isArray(texts)
    ? indexIn(
        valuesFor(shape, (hints) => inLanguage(hints, words)[name] === texts),
        value,
      )
    : display(value);
  const listed = childOf(texts, key) as Value;
  if (listed != null) return display(listed);
  for (const { unions = [] } of shape.nodes) {
    for (const union of unions) {
      const { index, branch } = constantFor(union, value) ?? {};
      if (!branch) continue;
      const isNested = branch !== union.branches[index!];
      const hints = isNested
        ? inLanguage(hintsOf(flatten(branch), []), words)
        : branchHints(field, union, index!, words, [...uis, ...own.uis]);
      const text =
        name === 'enumNames' ? hints.title : (hints.description ?? branch.source.description);
      if (text && typeof text === 'string') return text;
    }
  }
  return undefined;
}

/** The label of one option of a choice, or of a set of choices. */
export function optionLabel(field: Field, value: Json, words: Translator): string {
  const { shape } = choicesOf(field).at(-1)!;
  const keyed = words.translate && keyedText(field, words, display(value), 'option');
  if (keyed) return keyed;
  const name = hintedText(field, value, words, 'enumNames') ?? shape.nameOf(value);
  if (name === undefined && value === null) return words.text('nullType');
  if (name === undefined && typeof value === 'boolean') return words.text(value ? 'yes' : 'no');
  return authorText(field, words, name ?? (display(value) || words.text('empty')), 'option');
}

/** The note on one option, if it has any. */
export function optionDescription(
  field: Field,
  value: Json,
  words: Translator,
): string | undefined {
  const text = hintedText(field, value, words, 'enumDescriptions');
  return text && authorText(field, words, text, 'description');
}
