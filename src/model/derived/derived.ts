import type { Functions } from '../../formulas/functions.js';
import type { Condition } from '../../hints/logic-hints.js';
import type { Translator } from '../../i18n/translator.js';
import { sameItems, type Value } from '../../json/values.js';
import type { Field } from '../tree/field.js';
import type { Blueprint, Tree } from '../tree/tree.js';
import type { FormError } from '../wording/errors.js';
import { messageFor } from '../wording/messages.js';
import { inLanguage } from '../wording/worded-hints.js';
import { conditionHolds } from './conditions.js';
import { Dependencies, type Watch } from './dependencies.js';
import { FieldLogic } from './field-logic.js';
import { formulaEngines, NoFormulas, type FormulaEngine, type Occasion } from './formula-engine.js';
import { Reports } from './reports.js';
import { Rules } from './rules.js';
import type { Report } from './validators.js';

/**
 * Everything that follows from the document: conditions, rules and formulas. Each records what it
 * reads in one `Dependencies`, and runs again only when that has changed.
 */
export class Derived {
  readonly rules: Rules;
  /** Pointers of the fields that `setEditable` has locked. */
  readonly locks = new Set<string>();
  /** Why the formulas of the definition cannot run. */
  failure: Error | undefined;
  readonly #dependencies = new Dependencies();
  readonly #logic = new FieldLogic(this.#dependencies);
  #formulas: FormulaEngine = new NoFormulas();
  readonly #reports = new Reports();
  /** The definition and the names of the functions that the formulas were last checked with. */
  #prepared: unknown[] = [];
  /** The number of fields with logic at which those that have left the tree are next looked for. */
  #sweepAt = 64;

  /** `answered` is called when an async rule has. */
  constructor(answered: () => void) {
    this.rules = new Rules(this.#dependencies, answered);
  }

  /** For other readers, such as a `ui:source`. Stop the watch when it is no longer wanted. */
  watch(onStale: () => void): Watch {
    return this.#dependencies.watch(onStale);
  }

  /** Tests a condition that belongs to no field's hints, such as one in a layout tree. */
  holds(condition: Condition, field: Field, watch: Watch, ifFailed?: boolean): boolean {
    return conditionHolds(condition, { field, watch, formulas: this.#formulas }, ifFailed);
  }

  /** Checks the formulas of a definition, unless that has been done. Never throws; see `failure`. */
  prepare(blueprint: Blueprint | undefined, functions: Functions): void {
    const Engine = formulaEngines.get('formulas');
    if (Engine && this.#formulas instanceof NoFormulas) {
      this.#formulas = new Engine(this.#dependencies);
    }
    const terms = [blueprint, ...Object.keys(functions)];
    this.#formulas.functions = functions;
    if (sameItems(terms, this.#prepared)) return;
    this.#prepared = terms;
    this.failure = undefined;
    try {
      if (blueprint) this.#formulas.prepare(blueprint);
    } catch (error) {
      this.failure = error as Error;
    }
  }

  /** What formulas would store now. Store it and ask again, until there is nothing. */
  nextWrites(tree: Tree, words: Translator, occasion: Occasion): Map<Field, Value> {
    this.#follow(tree, words);
    return this.failure ? new Map() : this.#formulas.nextWrites(tree, occasion);
  }

  /** Brings every field's `derived` state in line with the tree's value. */
  update(tree: Tree, words: Translator, serverReports: Report[]): void {
    this.nextWrites(tree, words, { kind: 'keep' });
    this.#applyLocks(tree);
    if (!this.failure) this.#logic.update(tree, this.#formulas);
    this.rules.update(tree.root.value);
    this.#reports.place(tree, [...this.rules.reports, ...serverReports], this.rules.pendingPaths);
  }

  /** An error for each stored result that is wrong. A form shows none, as nobody could correct it. */
  miscalculations(tree: Tree, words: Translator): FormError[] {
    return this.#formulas.miscalculated(tree).map(([field, expected]) => {
      const like = {
        keyword: expected === undefined ? 'not' : 'const',
        params: { allowedValue: expected },
      };
      const message = messageFor(like, field, words);
      return { path: field.path, keyword: 'compute', params: { expected }, message };
    });
  }

  /** Takes note of the new value, and of the fields that have come, gone, moved or got other hints. */
  #follow(tree: Tree, words: Translator): void {
    const [logic, formulas] = [this.#logic, this.#formulas];
    const count = (): number => logic.fields.size + formulas.fields.size;
    const assign = (field: Field): void => {
      logic.assign(field, inLanguage(field.hints, words));
      formulas.assign(field);
    };
    this.#dependencies.advance(tree.root.value);
    for (const field of tree.moved.splice(0)) if (count()) field.walk(assign);
    tree.rehinted.forEach(assign);
    tree.rehinted.clear();
    if (count() < this.#sweepAt) return;
    for (const keeper of [logic, formulas]) {
      for (const field of keeper.fields.keys()) if (!tree.holds(field)) keeper.release(field);
    }
    this.#sweepAt = 2 * count() + 64;
  }

  #applyLocks(tree: Tree): void {
    for (const path of this.locks) {
      const field = tree.find(path);
      if (field && !field.derived.locked) setLocked(tree, field, true);
    }
  }

  setEditable(tree: Tree | undefined, path: string, editable: boolean): void {
    this.locks[editable ? 'delete' : 'add'](path);
    const field = tree?.find(path);
    if (field) setLocked(tree!, field, !editable);
  }
}

function setLocked(tree: Tree, field: Field, locked: boolean): void {
  field.setDerived({ locked });
  tree.refreshAll(field);
}
