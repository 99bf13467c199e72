/** What fields and their rows are called. */
import { capitalized, humanize, singularOf, spelledAsIn } from '../../i18n/humanize.js';
import type { Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import { flatten, type SchemaNode } from '../../schema/node.js';
import { definitionName } from '../../schema/open-api.js';
import { hintsOf, memberUis } from '../tree/field-hints.js';
import type { Field } from '../tree/field.js';
import { branchHints } from './branches.js';
import { ownNodes } from './own-nodes.js';
import { authorText, inLanguage, keyedText, wordedHints } from './worded-hints.js';

/** A longer name does not suit a button or a heading. */
const SHORT_NAME = /^(?=.{1,32}$)[^\s.:?]+( [^\s.:?]+){0,3}$/;

function writtenTitle({ source: { title } }: SchemaNode): string | undefined {
  return title && typeof title === 'string' ? title : undefined;
}

/** The `ui:title` of a field. That of a branch names the branch, so the field's own counts. */
function hintedTitle(field: Field, words: Translator): string | undefined {
  const { choosers, shape, slot } = field;
  const isOfBranch = choosers.some(({ union, index }) => {
    const { title } = branchHints(field, union, index, words);
    return title && title === inLanguage(field.hints, words).title;
  });
  if (!isOfBranch || field.derived.texts?.title) return wordedHints(field, words).title;
  const { title } = inLanguage(hintsOf(shape.fixedNodes, slot.uis), words);
  return title && authorText(field, words, title, 'title');
}

/** The title that the schema or the hints give to a field. A branch's title names the branch. */
export function titleOf(field: Field, words: Translator): string | undefined {
  const { shape, choosers, slot } = field;
  const hinted = keyedText(field, words, 'label', 'title') ?? hintedTitle(field, words);
  if (hinted !== undefined) return hinted || undefined;
  const node = ownNodes(choosers.length ? shape.fixedNodes : shape.nodes).find(writtenTitle);
  if (!node) return undefined;
  const title = writtenTitle(node)!;
  // Generators title each definition with its class name, which two fields may share.
  const isClassName =
    slot.role === 'listed' && !slot.roots.includes(node) && title === definitionName(node.at);
  return isClassName ? undefined : authorText(field, words, title, 'title');
}

/** Key → label, for the members of one subschema. The rows of a list all ask for the same ones. */
const keyLabels = memo<SchemaNode, Map<string, string>>(() => new Map());

function keyLabel(field: Field, key: string, words: Translator): string {
  const labels = keyLabels(field.parent!.shape.nodes[0]!);
  if (!labels.has(key))
    labels.set(key, spelledAsIn(String(field.shape.annotation('description')), humanize(key)));
  return authorText(field, words, labels.get(key)!, 'label');
}

export function labelOf(field: Field, words: Translator): string {
  const { key, slot } = field;
  const title = titleOf(field, words);
  if (slot.role === 'root') return title ?? words.text('value');
  if (typeof key === 'string') {
    return slot.role === 'listed' ? (title ?? keyLabel(field, key, words)) : key || '""';
  }
  if (slot.role === 'position') return title ?? `${words.text('item')} ${key + 1}`;
  return `${title ?? rowName(field.parent!, words)} ${key + 1}`;
}

/** The label that a list had when its rows last asked, and the name that this gives them. */
const rowNames = memo<Field, { label?: string; name?: string }>(() => ({}));

/** In English, the rows of "Mirrors" are "Mirror 1" and so on, unless the page has its own word. */
function rowName(list: Field, words: Translator): string {
  const item = words.text('item');
  if (item !== 'Item' || !words.locale.startsWith('en') || list.slot.role !== 'listed') return item;
  const known = rowNames(list);
  const label = labelOf(list, words);
  if (label !== known.label) {
    const singular = singularOf(label);
    const name = singular && SHORT_NAME.test(singular) ? capitalized(singular) : item;
    Object.assign(known, { label, name });
  }
  return known.name!;
}

/** The title that the next row of a list, or entry of a map, would have. */
function rowTitle(field: Field, words: Translator): string | undefined {
  const { shape, uis } = field;
  const isList = shape.type === 'array';
  const key = isList ? shape.tupleLength : '';
  const nodes = shape.member(key).flatMap(flatten);
  const hints = hintsOf(nodes, memberUis(uis, key, isList ? 'row' : 'entry'));
  const title = inLanguage(hints, words).title ?? nodes.map(writtenTitle).find(Boolean);
  return title && authorText(field, words, title, 'title');
}

/**
 * What one row of a list or map is, as it reads inside a sentence: "mirror", "API key". It comes
 * from the title of the rows, or in English from the singular of the label.
 */
export function itemName(field: Field, words: Translator): string | undefined {
  const title = rowTitle(field, words);
  if (!words.locale.startsWith('en')) return title && SHORT_NAME.test(title) ? title : undefined;
  const label = field.slot.role === 'listed' ? labelOf(field, words) : titleOf(field, words);
  // An object with fields of its own is not named after its extra entries.
  const isNamedByRows = label && (field.shape.type === 'array' || !field.shape.listed.size);
  const names = [
    title && humanize(singularOf(title) ?? title),
    isNamedByRows ? singularOf(label) : undefined,
  ];
  const name = names.find((each) => each && SHORT_NAME.test(each));
  return name?.replace(/(?<![^ ])\p{Lu}\p{Ll}+(?![^ ])/gu, (word) => word.toLowerCase());
}
