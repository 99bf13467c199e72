import { clone } from '../../json/copy.js';
import { childOf, type Value } from '../../json/values.js';
import type { Occasion } from '../derived/formula-engine.js';
import type { Picks } from '../tree/branches.js';
import type { Field } from '../tree/field.js';
import type { Pass } from '../tree/pass.js';
import type { Tree } from '../tree/tree.js';
import { Briefing } from './briefing.js';
import type { Definition } from './definition.js';
import { History } from './history.js';
import type { Settings } from './options.js';
import { ServerErrorList } from './server-errors.js';

/** The document that a form has open: its value, the fields over it, and its past. */
export abstract class OpenDocument {
  readonly settings: Settings = {};
  readonly briefing = new Briefing();
  /** Absent until there is a usable schema. */
  tree: Tree<Definition> | undefined;
  value: Value;
  /** The value at the last load or `markPristine`. */
  baseline: Value;
  /** Replaced at each load and reset, so it also tells one document from the next. */
  history = new History();
  /** For the history, once the user has picked any branch. Fields do not move back with an undo. */
  picks: Picks | undefined;
  serverErrors = new ServerErrorList();
  #copy: [source: Value, copy: Value] | undefined;

  get invents(): boolean {
    return this.settings.defaults !== 'none';
  }

  /** A copy of the value for the page, made on the first read after a change. */
  get copy(): Value {
    const { value } = this;
    if (this.#copy?.[0] !== value) this.#copy = [value, clone(value)];
    return this.#copy?.[1];
  }

  /** Call when the page may have changed its copy, which then no longer stands for the value. */
  dropCopy(): void {
    this.#copy = undefined;
  }

  /** Makes `value` the document, with all that the kind of pass lets follow from it. */
  sync(value: Value, pass: Pass): void {
    this.value = this.tree ? this.tree.sync(value, pass) : value;
  }

  /** Stores the results of formulas, as far as the occasion allows. */
  abstract calculate(occasion: Occasion): void;

  /** Drops what edits have set aside, and text that gave no value. The rest of the screen stays. */
  forgetEdits(): void {
    this.history = new History();
    this.tree?.root.walk((field) => {
      field.forgetEdits();
      if (!field.screen.draft?.problem && !field.screen.renameProblem) return;
      field.setScreen({ draft: undefined, renameProblem: undefined });
      this.tree!.refresh(field);
    });
  }

  /** Also drops picked branches, half-typed text and shown errors. Follow it with a load `afresh`. */
  forgetAll(): void {
    this.history = new History();
    this.picks = undefined;
    this.tree?.root.walk((field) => field.forgetAll());
  }

  /** Notes which parts of the baseline the page did not give, because the form filled them in. */
  markPrefilled(given: Value, field: Field | undefined = this.tree?.root): void {
    if (!field || field.value === undefined || field.value === given) return;
    if (given === undefined) field.remember({ prefilled: true });
    else for (const child of field.children) this.markPrefilled(childOf(given, child.key), child);
  }
}
