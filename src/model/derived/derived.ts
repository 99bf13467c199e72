import type { Translator } from '../../i18n/translator.js';
import { PATH, type Field } from '../tree/field.js';
import type { Tree } from '../tree/tree.js';
import { inLanguage } from '../wording/worded-hints.js';
import { Dependencies, type Watch } from './dependencies.js';
import { FieldLogic } from './field-logic.js';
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
  readonly #dependencies = new Dependencies();
  readonly #logic = new FieldLogic(this.#dependencies);
  readonly #reports = new Reports();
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

  /** Brings every field's `derived` state in line with the tree's value. */
  update(tree: Tree, words: Translator, serverReports: Report[]): void {
    this.#dependencies.advance(tree.root.value);
    this.#followTree(tree, words);
    this.#applyLocks(tree);
    this.#logic.update(tree);
    this.rules.update(tree.root.value);
    this.#reports.place(tree, [...this.rules.reports, ...serverReports], this.rules.pendingPaths);
  }

  /** Takes note of the fields that have come, gone, moved or been given other hints. */
  #followTree(tree: Tree, words: Translator): void {
    const logic = this.#logic;
    const assign = (field: Field): void => logic.assign(field, inLanguage(field.hints, words));
    if (logic.fields.size) {
      tree.changes.forEach(
        (bits, field) => bits & PATH && logic.fields.has(field) && assign(field),
      );
    }
    tree.rehinted.forEach(assign);
    tree.rehinted.clear();
    if (logic.fields.size < this.#sweepAt) return;
    for (const field of logic.fields.keys()) if (!tree.holds(field)) logic.release(field);
    this.#sweepAt = 2 * logic.fields.size + 64;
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
