import { childOf, isObject, NONE, type Key, type Loose } from '../../json/values.js';
import { readHints } from '../../schema/keywords.js';
import type { Field, Role } from './field.js';

const NO_HINTS: Loose = {};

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

/** Merges the hints for a field: global options, then those in the schema, then `ui`. */
export function resolveHints(field: Field, rootHints: Loose): void {
  const { slot, shape, choosers } = field;
  const { globalOptions, definitions } = rootHints;
  let uis = slot.uis;
  if (definitions) {
    const shared = shape.nodes.map(({ source }) => childOf(definitions, source.$ref as string));
    uis = [...uis, ...shared.filter(isObject)];
  }
  for (const { union, index } of choosers) {
    uis = [...uis.map((ui) => childOf(ui[union.keyword], index)).filter(isObject), ...uis];
  }
  field.uis = uis;
  if (!uis.length && !globalOptions && !shape.has('hints')) {
    field.hints = NO_HINTS;
    return;
  }
  const hints: Loose = { ...(globalOptions as Loose) };
  for (const node of shape.nodes.toReversed()) Object.assign(hints, node.hints);
  for (const ui of uis.toReversed()) readHints(ui, hints);
  field.hints = hints;
}

/** Sorts keys by `ui:order`, in which `*` stands for all those that it does not name. */
export function ordered(keys: string[], order: unknown): string[] {
  if (!Array.isArray(order)) return keys;
  const ranks = new Map(order.map((key, index) => [key, index]));
  const rank = (key: string): number => ranks.get(key) ?? ranks.get('*') ?? order.length;
  return keys.sort((left, right) => rank(left) - rank(right));
}
