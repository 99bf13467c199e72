import { Translator } from '../../i18n/translator.js';
import type { Value } from '../../json/values.js';
import { Derived } from '../derived/derived.js';
import type { Occasion } from '../derived/formula-engine.js';
import type { Changes, Field } from '../tree/field.js';
import { documentWithAll } from '../tree/write-many.js';
import { errorsOf, type FormError } from '../wording/errors.js';
import { DefinitionSource } from './definition-source.js';
import { OpenDocument } from './document.js';
import { Loading } from './loading.js';
import type { Settings } from './options.js';
import { ServerErrorList } from './server-errors.js';

const DEFINING = ['schema', 'ui', 'dialect', 'schemas', 'resolve', 'base', 'hintsFor'];
/** Ends formulas that keep changing each other in a way that their check could not see. */
const MAX_ROUNDS = 2000;

/**
 * One form: an open document, the definition that it is shown by, and all that follows from the
 * two. `FormStore` is its public face, and `model/edits` has what a user can do to it.
 */
export class Form extends OpenDocument {
  readonly source = new DefinitionSource(() => {
    this.#adoptDefinition();
    this.publish();
  });
  readonly derived = new Derived(() => this.publish());
  readonly listeners = new Set<(changes: Changes) => void>();
  /** Work that holds back a submit, such as an upload. */
  readonly tasks = new Set<unknown>();
  words = new Translator();
  readonly #loading = new Loading(this);

  /** Why the last value was refused. */
  get valueFailure(): Error | undefined {
    return this.#loading.refusal?.error;
  }

  /** Why the schema, its hints or its formulas cannot be used. */
  get schemaFailure(): Error | undefined {
    return this.source.failure ?? this.derived.failure;
  }

  get failure(): Error | undefined {
    return this.schemaFailure ?? this.valueFailure;
  }

  override get copy(): Value {
    return (this.#loading.refusal?.given as Value) || super.copy;
  }

  get pending(): boolean {
    const { source, tasks, derived } = this;
    return !!source.loading || tasks.size > 0 || derived.rules.pendingPaths.length > 0;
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
    const { settings, source } = this;
    const loading = this.#loading;
    const has = (...names: string[]): boolean => names.some((name) => name in given);
    Object.assign(settings, given, { value: undefined });
    if (has('locale', 'pageLocale', 'messages', 'translate')) this.#chooseWords();
    if (has('validators')) this.derived.rules.define(settings.validators);
    if (has('serverErrors')) this.serverErrors = new ServerErrorList(settings.serverErrors);
    if (has('value')) {
      settings.blankIsNew = given.blankIsNew;
      const isAnother = loading.receive(given.value) === 'another';
      if (isAnother && !this.serverErrors.isJustIn) this.serverErrors = new ServerErrorList();
    }
    if (has(...DEFINING)) {
      // A value that was shown by an inferred schema has not met its own yet.
      if (source.isInferred && !this.history.canUndo) loading.wait();
      source.update(settings, this.value);
    }
    if (has('value') && loading.isWaiting) source.restore(this.value);
    this.#adoptDefinition();
    this.publish();
  }

  #chooseWords(): void {
    const { settings, tree, words: before } = this;
    const words = new Translator(
      settings.locale || settings.pageLocale,
      settings.messages ?? undefined,
      settings.translate ?? undefined,
    );
    if (words.equals(before)) return;
    this.words = words;
    tree?.refreshAll(tree.root, (field) => {
      if (field.hints.translations) tree.rehinted.add(field);
      // `1,234` would read as another number in the new locale.
      const isRespelled = typeof field.value === 'number' && words.locale !== before.locale;
      if (isRespelled && field.screen.draft) field.setScreen({ draft: undefined });
      return true;
    });
  }

  #adoptDefinition(): void {
    const { definition, loading } = this.source;
    this.derived.prepare(definition, this.settings.functions ?? {});
    // Hints that name a new field may be assigned just before its schema, so the fields are kept.
    if (this.derived.failure) this.#loading.adopt(this.tree?.definition, true);
    else this.#loading.adopt(definition, !!loading);
  }

  calculate(occasion: Occasion): void {
    const { tree, words, invents } = this;
    for (let round = 0; tree && round < MAX_ROUNDS; round++) {
      const writes = this.derived.nextWrites(tree, words, occasion);
      if (!writes.size) return;
      for (const field of writes.keys())
        if (field.screen.draft) field.setScreen({ draft: undefined });
      const [value, trail] = documentWithAll(tree.root, writes);
      const changes = writes.has(trail.at(-1)!) ? 'whole' : 'members';
      this.sync(value, { kind: 'edit', trail, changes, invents });
    }
  }

  /** Follows a definition that its own callbacks have changed. */
  redefine(schema: unknown): void {
    this.source.replace(schema, this.value);
    this.#adoptDefinition();
  }

  /** Returns to the value and the definition that were loaded. */
  reset(): void {
    this.source.restore(this.baseline);
    this.#adoptDefinition();
    this.#loading.reopen();
    this.serverErrors = new ServerErrorList();
    this.publish();
  }

  /** Gives an absent object its member fields. */
  unfold(field: Field): void {
    field.setScreen({ open: true });
    this.sync(this.value, { kind: 'edit', trail: field.trail, changes: 'members', invents: false });
    this.publish();
  }

  markPristine(): void {
    this.#loading.markPristine();
    this.publish();
  }

  /** Returns the path of the edit that was undone or redone, if there was one. */
  travel(direction: 'undo' | 'redo'): string | undefined {
    const before = { value: this.value, picks: this.picks };
    const step = this.history.travel(direction, before);
    if (!step) return undefined;
    this.picks &&= step.picks ?? new Map();
    this.sync(step.value, { kind: 'travel', picks: this.picks });
    if (this.tree) this.serverErrors.dropEdited(this.tree);
    this.publish();
    return step.path;
  }

  /** Works out what follows from the value, and tells the listeners. Ends every operation. */
  publish(): void {
    const { tree } = this;
    let changes: Changes = new Map();
    if (tree) {
      this.derived.update(tree, this.words, this.serverErrors.reports(tree, this.settings.name));
      [changes, tree.changes] = [tree.changes, changes];
    }
    for (const listener of [...this.listeners]) listener(changes);
  }
}
