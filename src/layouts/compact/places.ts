/** What can be searched for: the fields, and the places in the schema that have no field yet. */
import type { Hints } from '../../hints/hints.js';
import { isSecret } from '../../hints/secret.js';
import { fold } from '../../i18n/fold.js';
import { humanize } from '../../i18n/humanize.js';
import type { Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import { isContainer, NONE, type Key, type Loose } from '../../json/values.js';
import { hintsOf, memberUis } from '../../model/tree/field-hints.js';
import type { Field } from '../../model/tree/field.js';
import { labelOf } from '../../model/wording/labels.js';
import { descriptionOf, inLanguage } from '../../model/wording/worded-hints.js';
import { alongside, flatten, type SchemaNode } from '../../schema/node.js';
import { isHollow } from '../members.js';
import { valueText } from './digest.js';

/** Schemas that refer to each other have no end of places. The shallowest are listed. */
const MOST_UNBUILT = 15_000;

export interface Place {
  /** The field here, or the nearest one above, with the keys that lead on from it. */
  field: Field;
  keys: readonly Key[];
  above: Place | undefined;
  depth: number;
  label: string;
  description: string;
  value: string;
  /** The texts as a search compares them. */
  folded: { label: string; key: string; description: string; value: string };
}

type Texts = Pick<Place, 'label' | 'description' | 'value'>;

/** The rows of a list have the same labels and descriptions, which are folded only once. */
const foldsFor = memo((_words: Translator) => new Map<string, string>());

function place(
  field: Field,
  keys: readonly Key[],
  above: Place | undefined,
  { label, description, value }: Texts,
  words: Translator,
): Place {
  const folds = foldsFor(words);
  const foldOnce = (text: string): string =>
    text && (folds.get(text) ?? folds.set(text, fold(text)).get(text)!);
  const key = keys.at(-1) ?? field.key;
  // A choice is found by what it stores too.
  const stored = value && field.shape.values ? ` ${field.value}` : '';
  const folded = {
    label: fold(label),
    key: typeof key === 'string' ? fold(key) : '',
    description: foldOnce(description),
    value: value && fold(value + stored),
  };
  return { field, keys, above, depth: (above?.depth ?? 0) + 1, label, description, value, folded };
}

export function placeOf(field: Field, words: Translator, above?: Place, value = ''): Place {
  const description = String(descriptionOf(field, words) ?? '');
  return place(field, NONE, above, { label: labelOf(field, words), description, value }, words);
}

/** Key → subschema, for all that a node may list: under a condition, in a branch, or in its rows. */
export const membersOf = memo((top: SchemaNode): Map<string, SchemaNode> => {
  const nodes = new Set([top]);
  const members = new Map<string, SchemaNode>();
  for (const node of nodes) {
    for (const next of alongside(node).concat(node.items ?? [])) nodes.add(next);
    node.properties?.forEach((member, key) => {
      if (!members.has(key) && !member.never) members.set(key, member);
    });
  }
  return members;
});

/** A place without fields below it, whose schema is still to be listed. */
interface Stub {
  place: Place;
  roots: readonly SchemaNode[];
  uis: readonly Loose[];
  outer?: Stub;
}

const recurs = (node: SchemaNode, stub: Stub | undefined): boolean =>
  !!stub && (stub.roots.includes(node) || recurs(node, stub.outer));

function textsOf(key: string, nodes: SchemaNode[], hints: Hints): Texts {
  const given = (name: 'title' | 'description'): string =>
    hints[name] ?? String(nodes.find(({ source }) => source[name])?.source[name] ?? '');
  return { label: given('title') || humanize(key), description: given('description'), value: '' };
}

function unbuiltPlaces(stubs: Stub[], words: Translator): Place[] {
  const places: Place[] = [];
  for (const outer of stubs) {
    if (places.length > MOST_UNBUILT) break;
    const { field, keys } = outer.place;
    for (const [key, node] of new Map(outer.roots.flatMap((root) => [...membersOf(root)]))) {
      const nodes = flatten(node);
      const uis = memberUis(outer.uis, key, 'listed');
      const hints = inLanguage(hintsOf(nodes, uis), words);
      if (hints.hidden || hints.widget === 'hidden') continue;
      const found = place(field, [...keys, key], outer.place, textsOf(key, nodes, hints), words);
      places.push(found);
      if (membersOf(node).size && !recurs(node, outer))
        stubs.push({ place: found, roots: [node], uis, outer });
    }
  }
  return places;
}

/** Every place below `root` that is not hidden, the fields first and in their order. */
export function placesIn(root: Field, words: Translator): Place[] {
  const places: Place[] = [];
  const stubs: Stub[] = [];
  const visit = (field: Field, above: Place | undefined, inSecret: boolean): void => {
    if (field.hidden || isHollow(field)) return;
    const isPrivate = inSecret || (field.value !== undefined && isSecret(field));
    const found = placeOf(field, words, above, isPrivate ? '' : valueText(field, words));
    places.push(found);
    for (const member of field.children) visit(member, found, isPrivate);
    const isStub = !field.children.length && (field.value == null || isContainer(field.value));
    if (isStub && /object|array/.test(field.shape.type))
      stubs.push({ place: found, roots: field.slot.roots, uis: field.uis });
  };
  for (const member of root.children) visit(member, undefined, isSecret(root));
  return places.concat(unbuiltPlaces(stubs, words));
}
