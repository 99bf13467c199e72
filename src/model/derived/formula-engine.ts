/** What the form needs of the formulas, which may be loaded on demand. */
import type { Purpose } from '../../formulas/evaluate.js';
import type { Functions } from '../../formulas/functions.js';
import type { Value } from '../../json/values.js';
import { Registry } from '../../registry/registry.js';
import type { Field } from '../tree/field.js';
import type { Blueprint, Tree } from '../tree/tree.js';
import type { Dependencies, Watch } from './dependencies.js';

export type { Purpose };

/** Why computed fields are looked at, which decides which of them may be written. */
export type Occasion =
  /** Those whose inputs have changed. `whole` is the field that was given a whole new value. */
  | { kind: 'edit'; whole?: Field }
  /** All, for a new document. */
  | { kind: 'create' }
  /** Those that a loaded document lacks. */
  | { kind: 'fill' }
  /** None. What they read now is what a later change is measured from. */
  | { kind: 'keep' };

export interface FormulaEngine {
  functions: Functions;
  /** The fields that formulas write to. */
  readonly fields: ReadonlyMap<Field, unknown>;
  /** Checks every formula of a definition, and throws a `SchemaError` for the first that is wrong. */
  prepare(blueprint: Blueprint): void;
  result(text: string, purpose: Purpose, field: Field, watch: Watch, ownFirst?: boolean): Value;
  assign(field: Field): void;
  release(field: Field): void;
  nextWrites(tree: Tree, occasion: Occasion): Map<Field, Value>;
  /** The computed fields that hold something else than their result, each with that result. */
  miscalculated(tree: Tree): [Field, Value][];
}

/** Has one entry, `formulas`. */
export const formulaEngines = new Registry<new (dependencies: Dependencies) => FormulaEngine>(
  'engine for',
);

/** Serves a form that has had no formula yet, where the engine has not been loaded. */
export class NoFormulas implements FormulaEngine {
  functions: Functions = {};
  readonly fields = new Map<Field, unknown>();
  prepare(): void {}
  result(): undefined {}
  assign(): void {}
  release(): void {}
  nextWrites = (): Map<Field, Value> => new Map();
  miscalculated = (): [Field, Value][] => [];
}
