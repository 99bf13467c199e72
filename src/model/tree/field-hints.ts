/** Which hints reach a field, from the schema and from the `ui` tree. */
import { NO_HINTS, type Hints } from '../../hints/hints.js';
import { checkHints, hintsIn, mergeHints } from '../../hints/read.js';
import { hintsOfNode } from '../../hints/schema-hints.js';
import { messageOf } from '../../json/schema-error.js';
import { childOf, isObject, NONE, type Key, type Loose } from '../../json/values.js';
import { warnOnce } from '../../json/warn.js';
import type { SchemaNode } from '../../schema/node.js';
import type { Field, Role } from './field.js';

/** A page's own reading of a schema. `schema` has the keywords of every subschema that applies. */
export type HintsFor = (schema: Loose, path: string) => Loose | null | undefined | void;

/** The `ui` subtrees of one member, from those of its parent. */
export function memberUis(uis: readonly Loose[], key: Key, role: Role): readonly Loose[] {
  if (!uis.length) return NONE;
  const pick = (ui: Loose): unknown[] => {
    if (typeof key === 'string') {
      return [childOf(ui, key), role === 'entry' && ui.additionalProperties];
    }
    return [Array.isArray(ui.items) ? (ui.items[key] ?? ui.additionalItems) : ui.items];
  };
  return uis.flatMap(pick).filter(isObject);
}

/** The hints of these subschemas, then those of these `ui` subtrees. In each list the first wins. */
export function hintsOf(
  nodes: readonly SchemaNode[],
  uis: readonly Loose[],
  weakest: Hints = NO_HINTS,
): Hints {
  let hints = weakest;
  for (let at = nodes.length; at--;) hints = mergeHints(hints, hintsOfNode(nodes[at]!));
  for (let at = uis.length; at--;) hints = mergeHints(hints, hintsIn(uis[at]!));
  return hints;
}

/** The `ui` subtrees that apply to a field now: its branches', its own, then its definitions'. */
function uisOf({ slot, shape, choosers }: Field, { definitions }: Hints): readonly Loose[] {
  let { uis } = slot;
  if (definitions) {
    const shared = shape.nodes.map(({ source }) => childOf(definitions, source.$ref as string));
    uis = [...uis, ...shared.filter(isObject)];
  }
  for (const { union, index } of choosers) {
    uis = [...uis.map((ui) => childOf(ui[union.keyword], index)).filter(isObject), ...uis];
  }
  return uis;
}

/** Gives a field its hints: global options, then those in the schema, then `hintsFor`, then `ui`. */
export function resolveHints(field: Field, rootHints: Hints, hintsFor?: HintsFor | null): void {
  const { globalOptions } = rootHints;
  field.uis = uisOf(field, rootHints);
  let hints = hintsOf(field.shape.nodes, NONE, globalOptions && checkHints(globalOptions));
  if (hintsFor) hints = mergeHints(hints, askPage(hintsFor, field));
  field.hints = hintsOf(NONE, field.uis, hints);
}

/** The answer may have `ui:` keys, or the bare names of hints. */
function askPage(hintsFor: HintsFor, { shape, path }: Field): Hints {
  try {
    const sources = shape.nodes.map((node) => node.source).reverse();
    const answer = hintsFor(Object.assign({}, ...sources), path);
    if (!isObject(answer)) return NO_HINTS;
    // A copy, since what has been read is remembered, and the page may change its object.
    const hints = hintsIn({ ...answer });
    return hints === NO_HINTS ? checkHints({ ...answer }) : hints;
  } catch (error) {
    warnOnce(`hintsFor failed: ${messageOf(error)}`);
    return NO_HINTS;
  }
}

/** Sorts keys by `ui:order`, in which `*` stands for all those that it does not name. */
export function ordered(keys: string[], order: readonly string[] | undefined): string[] {
  if (!order) return keys;
  const ranks = new Map(order.map((key, index) => [key, index]));
  const rank = (key: string): number => ranks.get(key) ?? ranks.get('*') ?? order.length;
  return keys.sort((left, right) => rank(left) - rank(right));
}
