import { Translator } from '../../i18n/translator.js';
import { clone, importValue, share } from '../../json/copy.js';
import { childOf, equal, isEmptyObject, type Value } from '../../json/values.js';

import type { Picks } from '../tree/branches.js';
import { withDefaults } from '../tree/defaults.js';
import { DefinitionSource, type SourceOptions } from './definition-source.js';
import type { Changes, Field } from '../tree/field.js';
import { History } from './history.js';
import { errorsOf } from '../wording/messages.js';
import type { FormError, FormOptions } from './options.js';
import { Rules } from '../derived/rules.js';
import { ServerErrorList } from './server-errors.js';
import { emptyDocument, newDocument } from '../tree/new-document.js';
import { Tree, type Reason } from '../tree/tree.js';

export interface Settings extends FormOptions, SourceOptions {
  /** Takes `null` and `""` for a new document, as frameworks assign them to an empty control. */
  blankIsNew?: boolean;
  /** The language around the element, which counts without a `locale`. */
  pageLocale?: string;
}

const DEFINING = ['schema', 'ui', 'dialect', 'schemas', 'resolve', 'base'];

/** The state of one form. `FormStore` is its public face, and `edits.ts` has what a user can do. */
export class Form {
  readonly settings: Settings = {};
  readonly source = new DefinitionSource(() => this.#adoptDefinition(true));
  readonly rules = new Rules(() => this.publish());
  readonly listeners = new Set<(changes: Changes) => void>();
  /** Pointers of the fields that `setEditable` has locked. */
  readonly locks = new Set<string>();
  /** Work that holds back a submit, such as an upload. */
  readonly tasks = new Set<unknown>();
  /** Absent until there is a usable schema. */
  tree: Tree | undefined;
  value: Value;
  baseline: Value;
  history = new History();
  /** For the history, once the user has picked any branch. Fields do not move back with an undo. */
  picks: Picks | undefined;
  words = new Translator();
  /** Why the last value was refused. */
  valueFailure: Error | undefined;
  /** That value, which the page can still read back. */
  #refused: unknown;
  /** Set while a page's listener runs, when an assigned value amends the edit and loads nothing. */
  amending = false;
  /** The form has filled in defaults or dropped keys, and the page has not been told. */
  adjusted = false;
  serverErrors = new ServerErrorList();
  /** The document was new, rather than loaded. */
  #isNew = true;
  #awaitsSchema = true;
  /** The value that the page still holds, until it is told what a new schema did to it. */
  #untold: Value;
  #copy: [source: Value, copy: Value] | undefined;

  get failure(): Error | undefined {
    return this.source.failure ?? this.valueFailure;
  }

  /** A copy of the value for the page, made on the first read after a change. */
  get copy(): Value {
    const { value } = this;
    if (this.valueFailure && this.#refused) return this.#refused as Value;
    if (this.#copy?.[0] !== value) this.#copy = [value, clone(value)];
    return this.#copy?.[1];
  }

  get invents(): boolean {
    return this.settings.defaults !== 'none';
  }

  get pending(): boolean {
    return !!this.source.loading || this.tasks.size > 0 || this.rules.pendingPaths.length > 0;
  }

  get valid(): boolean {
    return !this.failure && !this.tree?.root.blocking && !this.pending;
  }

  get errors(): FormError[] {
    const { failure, tree } = this;
    if (failure) return [{ path: '', keyword: 'schema', params: {}, message: failure.message }];
    return tree ? errorsOf(tree.root, this.words) : [];
  }

  /** Applies the settings that `given` has keys for. Never throws; see `failure`. */
  configure(given: Settings): void {
    const { settings } = this;
    const has = (...names: string[]): boolean => names.some((name) => name in given);
    const retunes = has('extraKeys') && given.extraKeys !== settings.extraKeys;
    Object.assign(settings, given, { value: undefined });
    if (has('value')) settings.blankIsNew = given.blankIsNew;
    if (has('locale', 'pageLocale', 'messages')) {
      const words = new Translator(
        settings.locale || settings.pageLocale,
        settings.messages ?? undefined,
      );
      if (!words.equals(this.words)) {
        this.words = words;
        this.tree?.refreshAll(this.tree.root);
      }
    }
    if (has('validators')) this.rules.define(settings.validators);
    if (has('serverErrors')) this.serverErrors = new ServerErrorList(settings.serverErrors);
    if (has('value')) this.#receive(given.value);
    if (has(...DEFINING)) {
      // A value that was shown by an inferred schema has not met its own yet.
      this.#awaitsSchema ||= this.source.isInferred && !this.history.canUndo;
      this.source.update(settings, this.value);
    }
    if (has('value') && this.#awaitsSchema) this.source.restore(this.value);
    this.#adoptDefinition(false, retunes);
    this.publish();
  }

  #receive(given: unknown): void {
    let value: Value;
    try {
      value = importValue(given);
      this.valueFailure = undefined;
    } catch (error) {
      this.valueFailure = error as Error;
      this.#refused = childOf(given, 'toJSON') ? undefined : given;
      return;
    }
    // A host that assigns a schema may hand back, in the same render, the value that it last saw.
    const isStale = this.adjusted && this.#untold !== undefined && equal(value, this.#untold);
    if (isStale && this.settings.blankIsNew) return;
    this.adjusted = false;
    const isBlank = this.settings.blankIsNew && (value === null || value === '');
    if (
      !this.#awaitsSchema &&
      (equal(value, this.value) || (isBlank && this.value === undefined))
    ) {
      // The same document, at most with its keys in another order.
      if (!isBlank) this.sync(share(this.value, value), { prunes: true });
      return;
    }
    // The page may have changed the copy, so it no longer stands for the value it was made from.
    this.#copy = undefined;
    const isNew = isBlank || value === undefined || isEmptyObject(value);
    if (this.amending && !isNew && this.tree) return this.sync(share(this.value, value), {});
    this.#isNew = isNew;
    this.#awaitsSchema = true;
    this.value = this.baseline = isBlank ? undefined : share(this.value, value);
  }

  /** Builds or updates the tree, and loads the value if that has been waiting for it. */
  #adoptDefinition(publishes: boolean, retunes = false): void {
    const { definition, loading } = this.source;
    if (!definition) this.tree = undefined;
    else if (!loading || this.tree) {
      const tree = (this.tree ??= new Tree());
      const all = retunes || tree.definition !== definition;
      tree.definition = definition;
      tree.extraKeys = this.settings.extraKeys ?? 'keep';
      if (this.#awaitsSchema && !loading) this.#load(tree, all);
      else if (all) this.#redefine(tree);
      // A value that came with the next schema is shown, but only that schema may adjust it.
      else if (this.#awaitsSchema) tree.sync(this.value, { loads: true });
    }
    if (publishes) this.publish();
  }

  #load(tree: Tree, all: boolean): void {
    const {
      root,
      definition: { node },
    } = tree;
    const isNew = this.#isNew;
    this.#untold = undefined;
    const start = isNew ? emptyDocument(node, this.value, !this.settings.blankIsNew) : this.value;
    let value = start;
    if (isNew && this.invents) value = newDocument(node, start);
    else if (this.settings.defaults === 'fill') {
      const place = { roots: [node], required: true, field: root.slot && root };
      value = clone(withDefaults(place, start, 'defaults'));
    }
    const isSame = root.slot && equal(value, root.value) && !this.history.canUndo;
    if (root.slot && !isSame) this.forget(isNew);
    const reason = { loads: true, all: all || (isNew && !isSame) };
    this.#awaitsSchema = false;
    this.value = this.baseline = tree.sync(share(root.value, value), reason);
    this.adjusted ||= !equal(this.value, start);
  }

  #redefine(tree: Tree): void {
    const before = this.value;
    const wasPristine = before === this.baseline;
    const invents = this.invents && (this.#isNew || this.settings.defaults === 'fill');
    if (tree.root.slot) tree.root.walk((field) => (field.away &&= undefined));
    this.value = tree.sync(before, { all: true, invents, loads: !tree.root.slot });
    if (wasPristine) this.baseline = this.value;
    if (!this.adjusted) this.#untold = before;
    this.adjusted ||= !equal(this.value, before);
  }

  /** Drops what belongs to the document that is being replaced. `fully` needs a sync of all. */
  forget(fully: boolean): void {
    this.history = new History();
    if (fully) this.picks = undefined;
    const reset = (field: Field): void => {
      field.inherit();
      if (!fully) return;
      field.draft = field.renameProblem = field.picks = undefined;
      field.touched = field.edited = false;
    };
    this.tree?.root.walk(reset);
  }

  /** Follows a definition that its own callbacks have changed. */
  redefine(schema: unknown): void {
    this.source.replace(schema, this.value);
    this.#adoptDefinition(false);
  }

  /** Returns to the value and the definition that were loaded. */
  reset(): void {
    this.source.restore(this.baseline);
    this.#adoptDefinition(false);
    this.forget(true);
    this.sync(this.baseline, { loads: true, all: true });
    this.serverErrors = new ServerErrorList();
    this.publish();
  }

  /** Gives an absent object its member fields. */
  unfold(field: Field): void {
    field.open = true;
    this.sync(this.value, { trail: field.trail, prunes: true, replaces: false });
    this.publish();
  }

  markPristine(): void {
    this.baseline = this.value;
    this.tree?.root.walk((field) => (field.loaded = field.value));
    this.publish();
  }

  /** Returns the path of the edit that was undone or redone, if there was one. */
  travel(direction: 'undo' | 'redo'): string | undefined {
    const before = { value: this.value, picks: this.picks };
    const step = this.history.travel(direction, before);
    if (!step) return undefined;
    this.picks &&= step.picks ?? new Map();
    this.sync(step.value, { picks: this.picks, all: !!this.picks });
    if (this.tree) this.serverErrors.dropEdited(this.tree);
    this.publish();
    return step.path;
  }

  sync(value: Value, reason: Reason): void {
    this.value = this.tree ? this.tree.sync(value, reason) : value;
  }

  /** Works out what follows from the value, and tells the listeners. Ends every operation. */
  publish(): void {
    const { tree, rules } = this;
    let changes: Changes = new Map();
    if (tree) {
      for (const path of this.locks) {
        const field = tree.find(path);
        if (field && !field.locked) tree.refreshAll(Object.assign(field, { locked: true }));
      }
      tree.applyConditions();
      rules.update(this.value);
      const reports = [...rules.reports, ...this.serverErrors.reports(tree)];
      tree.place(reports, rules.pendingPaths);
      [changes, tree.changes] = [tree.changes, changes];
    }
    for (const listener of [...this.listeners]) listener(changes);
  }
}
