import { humanize, type Translator } from '../../i18n/translator.js';
import { childOf, display, unique, type Json, type Value } from '../../json/values.js';
import { memo } from '../../json/memo.js';
import { flatten, type SchemaNode, type Union } from '../../schema/node.js';
import { definitionName } from '../../schema/open-api.js';
import { isNull, staticOutline, tagsOf } from '../../schema/outline.js';
import type { Shape } from '../../schema/shape.js';
import { keysOf, readUnion, typesOf } from '../../schema/union.js';
import type { Field } from '../tree/field.js';
import { wordedHints } from './worded-hints.js';

const text = (value: unknown): string | undefined =>
  value && typeof value === 'string' ? value : undefined;

/** The title that the schema or the hints give to a field. A branch's title names the branch. */
export function titleOf(field: Field, words: Translator): string | undefined {
  const { shape, choosers, slot } = field;
  const hints = wordedHints(field, words);
  if (hints.title !== undefined) return text(hints.title);
  const nodes = choosers.length ? shape.fixedNodes : shape.nodes;
  const node = nodes.find(({ source }) => text(source.title));
  const title = node?.source.title as string | undefined;
  // Generators title each definition with its class name, which two fields may share.
  const isClassName =
    slot.role === 'listed' &&
    !slot.roots.includes(node!) &&
    title === definitionName(node?.at ?? '');
  return isClassName ? undefined : title;
}

/** Key → label, for the members of one subschema. The rows of a list all ask for the same ones. */
const keyLabels = memo<SchemaNode, Map<string, string>>(() => new Map());

function keyLabel(parent: Field, key: string): string {
  const labels = keyLabels(parent.shape.nodes[0]!);
  return labels.get(key) ?? labels.set(key, humanize(key)).get(key)!;
}

export function labelOf(field: Field, words: Translator): string {
  const { key, slot } = field;
  const title = titleOf(field, words);
  if (slot.role === 'root') return title ?? words.text('value');
  if (typeof key === 'string') {
    return slot.role === 'listed' ? (title ?? keyLabel(field.parent!, key)) : key || '""';
  }
  return slot.role === 'position' && title ? title : `${title ?? words.text('item')} ${key + 1}`;
}

/** `names` is `ui:enumNames`: a list in the order of the options, or a map from their values. */
export function choiceLabel(
  value: Json,
  shape: Shape,
  names: unknown,
  words: Translator,
  index = 0,
): string {
  const hinted = childOf(names, Array.isArray(names) ? index : display(value)) as Value;
  if (hinted != null) return display(hinted);
  if (typeof value === 'boolean') return shape.nameOf(value) ?? words.text(value ? 'yes' : 'no');
  return shape.nameOf(value) ?? (value === null ? words.text('nullType') : display(value) || '""');
}

/** The ways to name a branch, best first. */
function branchNames(union: Union, branch: SchemaNode, words: Translator): string[] {
  const { real, tags } = readUnion(union);
  const parts = flatten(branch);
  const outline = staticOutline(branch);
  const few = (items: string[] | undefined): string | undefined =>
    items?.length ? items.slice(0, 3).join(', ') + (items.length > 3 ? ', …' : '') : undefined;
  const keys = unique([...parts.flatMap((part) => part.required ?? []), ...keysOf(branch)]);
  const ownKeys = keys.filter((key) => !real.every((other) => keysOf(other).has(key)));
  const types = isNull(outline) ? ['null' as const] : typesOf(branch);
  const typeName = types.map((type) => words.text(`${type}Type`)).join(' / ');
  const reference = text(branch.source.$ref);
  const rows = parts.find((part) => part.items)?.items;
  const detail =
    text(parts.find((part) => part.source.format)?.source.format) ??
    (rows && few(typesOf(rows).map((type) => words.text(`${type}Type`)))) ??
    text(parts.find((part) => part.pattern)?.source.pattern);
  const isOnlyObject = real.filter((other) => typesOf(other).includes('object')).length < 2;
  return [
    text(parts.find((part) => part.source.title)?.source.title),
    few(
      tags
        .map((key) => tagsOf(branch).get(key))
        .find(Boolean)
        ?.map(display),
    ),
    isNull(outline) ? undefined : few(outline.values?.map(display)),
    reference && reference !== '#' && humanize(definitionName(reference)),
    isOnlyObject ? undefined : few((ownKeys.length ? ownKeys : keys).map(humanize)),
    typeName,
    detail && `${typeName} (${detail})`,
  ].filter((name) => !!name) as string[];
}

const labellerFor = memo((words: Translator) => memo((union: Union) => nameBranches(union, words)));

/** A name for each branch: the best one that no other branch has. */
export function branchLabels(union: Union, words: Translator): string[] {
  return labellerFor(words)(union);
}

function nameBranches(union: Union, words: Translator): string[] {
  const names = union.branches.map((branch) => branchNames(union, branch, words));
  const labels = names.map(
    (own) =>
      own.find((name) => names.every((other) => other === own || !other.includes(name))) ??
      own[0] ??
      words.text('value'),
  );
  return labels.map((label, index) =>
    labels.indexOf(label) === index ? label : `${label} ${index + 1}`,
  );
}
