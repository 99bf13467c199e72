import type { Checks } from './checks.js';
import { controlChecks, type ControlHints } from './control-hints.js';
import { fieldChecks, type FieldHints } from './field-hints.js';
import { layoutChecks, type LayoutHints } from './layout-hints.js';
import { logicChecks, type LogicHints } from './logic-hints.js';

/** The hints that a page can write, without their `ui:` prefix. */
export interface DeclaredHints extends FieldHints, ControlHints, LayoutHints, LogicHints {}

export const CHECKS: Checks<DeclaredHints> = {
  ...fieldChecks,
  ...controlChecks,
  ...layoutChecks,
  ...logicChecks,
};

/** The hints that take `{ formula }` in place of their text. */
export const TEXT_HINTS = ['title', 'description', 'help', 'summary'] as const;
export type TextHint = (typeof TEXT_HINTS)[number];

/**
 * The checked hints of one field. The object also holds the keys that are not declared, which a
 * page's own widget may know. It is shared between fields, and never changed.
 */
export interface Hints extends Readonly<DeclaredHints> {
  /** The texts that were given as formulas. Their results take the place of those hints. */
  readonly textFormulas?: Partial<Record<TextHint, string>>;
}

export const NO_HINTS: Hints = {};

/** The keys of `hints` that no built-in widget or layout knows. */
export function unknownHints(hints: Hints): string[] {
  return Object.keys(hints).filter(
    (name) => !Object.hasOwn(CHECKS, name) && name !== 'options' && name !== 'textFormulas',
  );
}
