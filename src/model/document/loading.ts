/** How a value that the page assigns becomes the open document: value rules 1, 2, 9 and 10. */
import { clone, importValue, share } from '../../json/copy.js';
import { childOf, equal, isEmptyObject, NONE, type Value } from '../../json/values.js';
import { withDefaults } from '../tree/defaults.js';
import { emptyDocument, newDocument } from '../tree/new-document.js';
import { Tree } from '../tree/tree.js';
import type { Definition } from './definition.js';
import type { OpenDocument } from './document.js';

/** A `new` document gets its defaults. A `loaded` one comes back unchanged. */
type Origin = 'new' | 'loaded';

/** A value and its schema may arrive in either order, so a value waits until both are there. */
type Phase =
  /** With `wipes`, the screen starts afresh even if the value turns out to be the same. */
  | { name: 'waiting'; origin: Origin; wipes?: boolean }
  /** `given` is the part of the baseline that came from the page. */
  | { name: 'open'; origin: Origin; given: Value };

/** A value that JSON cannot hold. The page can still read it back. */
export interface Refusal {
  error: Error;
  given: unknown;
}

/** What became of an assigned value. */
export type Receipt = 'refused' | 'same' | 'amended' | 'another';

export class Loading {
  refusal: Refusal | undefined;
  #phase: Phase = { name: 'waiting', origin: 'new' };
  /** The last assignment, if it was one of the ways to say "no value". */
  #lastBlank: [Value] | undefined;
  readonly #document: OpenDocument;

  constructor(document: OpenDocument) {
    this.#document = document;
  }

  get isWaiting(): boolean {
    return this.#phase.name === 'waiting';
  }

  /** Loads the value again when the next definition arrives. */
  wait(): void {
    if (!this.isWaiting) this.#phase = { name: 'waiting', origin: this.#phase.origin };
  }

  receive(given: unknown): Receipt {
    try {
      const value = importValue(given);
      this.refusal = undefined;
      return this.#accept(value);
    } catch (error) {
      this.refusal = { error: error as Error, given: childOf(given, 'toJSON') ? undefined : given };
      return 'refused';
    }
  }

  #accept(value: Value): Receipt {
    const document = this.#document;
    const { briefing, settings } = document;
    if (settings.blankIsNew && briefing.isOutdated(value)) return 'same';
    briefing.settle();
    const isBlank =
      value === undefined || (settings.blankIsNew && (value === null || value === ''));
    // Vue assigns an empty model again at each render, which must not wipe the screen.
    const wipes = isBlank && (value === null || this.#lastBlank?.[0] !== value || !this.#lastBlank);
    this.#lastBlank = isBlank ? [value] : undefined;
    if (!this.isWaiting && !wipes && equal(isBlank ? undefined : value, document.value)) {
      // The same document, at most with its keys in another order.
      const pass = { kind: 'edit', trail: NONE, changes: 'members', invents: false } as const;
      if (!isBlank) document.sync(share(document.value, value), pass);
      return 'same';
    }
    document.dropCopy();
    const origin = isBlank || isEmptyObject(value) ? 'new' : 'loaded';
    if (briefing.isBeingHeard && origin === 'loaded' && document.tree) {
      document.sync(share(document.value, value), { kind: 'follow' });
      document.calculate({ kind: 'edit', whole: document.tree.root });
      return 'amended';
    }
    const isRepeat = origin === 'new' && this.#phase.origin === 'new' && !document.history.canUndo;
    this.#phase = { name: 'waiting', origin, wipes };
    document.value = document.baseline = isBlank ? undefined : share(document.value, value);
    return isRepeat && !wipes ? 'same' : 'another';
  }

  /**
   * Builds or updates the tree, and opens the value if that has been waiting for it. While a later
   * definition `isComing`, the value is shown, but only that definition may adjust it.
   */
  adopt(definition: Definition | undefined, isComing: boolean): void {
    const document = this.#document;
    if (!definition) document.tree = undefined;
    if (!definition || (isComing && !document.tree)) return;
    const tree = (document.tree ??= new Tree(definition));
    const { extraKeys } = document.settings;
    // Its hints may hold formulas, which come with the definition.
    const hintsFor = isComing ? tree.hintsFor : document.settings.hintsFor;
    const terms = { definition, extraKeys: extraKeys ?? 'keep', hintsFor };
    const isOther =
      !tree.isBuilt || Object.entries(terms).some(([name, now]) => now !== Reflect.get(tree, name));
    // What an edit took out of one schema has no place to return to in another.
    if (tree.definition !== definition) tree.root.walk((field) => field.memory.away?.clear());
    Object.assign(tree, terms);
    if (this.isWaiting && !isComing) this.#open(tree, isOther);
    else if (isOther) this.#redefine(tree);
    else if (this.isWaiting) tree.sync(document.value, { kind: 'load', afresh: false });
  }

  #open(tree: Tree, isRedefined: boolean): void {
    const document = this.#document;
    const { settings, history } = document;
    const { root, definition } = tree;
    const { origin } = this.#phase;
    const isNew = origin === 'new';
    const start = isNew
      ? emptyDocument(definition.node, document.value, !settings.blankIsNew)
      : document.value;
    let value = start;
    if (isNew && document.invents) value = newDocument(definition.node, start);
    else if (settings.defaults === 'fill') {
      const field = tree.isBuilt ? root : undefined;
      value = clone(withDefaults({ roots: [definition.node], required: true, field }, start));
    }
    const wipes = this.#phase.name === 'waiting' && this.#phase.wipes;
    const replaces = tree.isBuilt && (wipes || !equal(value, root.value) || history.canUndo);
    if (replaces && isNew) document.forgetAll();
    else if (replaces) document.forgetEdits();

    const afresh = isRedefined || (isNew && !!replaces);
    document.sync(share(root.value, value), { kind: 'load', afresh });
    const shown = document.value;
    this.#calculate();
    if (document.value !== shown) document.sync(document.value, { kind: 'load', afresh: false });
    document.baseline = document.value;
    const given = isNew ? undefined : start;
    if (value !== start) document.markPrefilled(given);
    this.#phase = { name: 'open', origin, given };
    if (!equal(document.value, start)) document.briefing.owe();
  }

  #redefine(tree: Tree): void {
    const document = this.#document;
    const before = document.value;
    const wasPristine = before === document.baseline;
    const fills = this.#phase.origin === 'new' || document.settings.defaults === 'fill';
    if (tree.isBuilt) {
      document.sync(before, { kind: 'redefine', invents: document.invents && fills });
    } else document.sync(before, { kind: 'load', afresh: true });
    this.#calculate();
    if (wasPristine) document.baseline = document.value;
    if (!equal(document.value, before)) document.briefing.owe(before);
  }

  /** A loaded result stays until one of its inputs changes. */
  #calculate(): void {
    const document = this.#document;
    if (this.#phase.origin === 'new' && document.invents) document.calculate({ kind: 'create' });
    else if (document.settings.defaults === 'fill') document.calculate({ kind: 'fill' });
  }

  /** Returns to the baseline, with a clean screen. */
  reopen(): void {
    const document = this.#document;
    document.forgetAll();
    document.sync(document.baseline, { kind: 'load', afresh: true });
    if (this.#phase.name === 'open') document.markPrefilled(this.#phase.given);
  }

  /** Makes the current value the baseline, all of it the page's own. */
  markPristine(): void {
    const document = this.#document;
    document.baseline = document.value;
    if (this.#phase.name === 'open') this.#phase = { ...this.#phase, given: document.value };
    document.tree?.root.walk((field) => {
      field.loaded = field.value;
      if (field.memory.prefilled) field.remember({ prefilled: false });
    });
  }
}
