/** What one compact form has put on show, and what it holds back. */
import { STATE, type Changes, type Field } from '../../model/tree/field.js';
import type { Watcher } from '../../view/contracts.js';
import { viewAround, type FieldView } from '../../view/field-view.js';
import { focusedIn } from '../../view/focus.js';
import type { Fold } from '../box.js';
import { isGroup } from '../members.js';
import { Plan } from './plan.js';

/** All that starts again with another document. */
class Showing {
  readonly plan: Plan;
  /** Fields that have been on show. They stay, also when they are cleared. */
  readonly kept = new WeakSet<Field>();
  /** Groups that the user has just added. They start open. */
  readonly added = new WeakSet<Field>();
  /** The members that each group had when it was last drawn. */
  readonly members = new WeakMap<Field, Set<Field>>();
  /** The folds that have been set by the plan. */
  readonly planned = new WeakSet<Fold>();

  constructor(root: Field) {
    this.plan = new Plan(root);
  }
}

export class Disclosure implements Watcher {
  /** The root's view. */
  readonly view: FieldView;
  showing: Showing;
  /** Fields that are held back → the view that must look again when they change. */
  readonly heldBack = new WeakMap<Field, FieldView>();
  /** The way to the field that is being revealed. */
  #sought: readonly Field[] = [];
  #document: unknown;

  constructor(view: FieldView) {
    this.view = view;
    this.#document = view.form.history;
    this.showing = new Showing(view.field);
    view.stage.watchers.add(this);
  }

  get #isOn(): boolean {
    return this.view.stage.host.setting('compact');
  }

  /**
   * Opens or closes the fold around `fields`. What the user chose holds, until one of them is
   * revealed. Otherwise an error opens it.
   */
  decide(fold: Fold, fields: readonly Field[], startsOpen: () => boolean): Fold {
    const { planned } = this.showing;
    if (this.#sought.some((field) => fields.includes(field))) fold.open = fold.chosen = true;
    if (!fold.chosen) {
      if (!planned.has(fold)) fold.open = fields.some((field) => field.blocking) || startsOpen();
      fold.open ||= fields.some((field) => field.showing && !field.hideError);
    }
    planned.add(fold);
    return fold;
  }

  seek(field: Field): void {
    if (!this.#isOn) return;
    const { stage } = this.view;
    const { kept, added } = this.showing;
    if (field.parent && field.value === undefined && !kept.has(field)) added.add(field);
    this.#sought = field.trail;
    for (const each of this.#sought) {
      kept.add(each);
      stage.existingView(each)?.update();
    }
    stage.finish();
    this.#sought = [];
  }

  check(changes: Changes): void {
    const { form, stage } = this.view;
    if (form.history !== this.#document) this.#startAgain();
    if (!this.#isOn) return;
    for (const [field, bits] of changes) {
      this.heldBack.get(field)?.update();
      if (!field.children.length && !isGroup(field)) continue;
      // The line of a closed group follows its value, and the outline its two levels of groups.
      const view = stage.existingView(field);
      if (view?.state(ownFold).open === false) view.update();
      if (bits & STATE && !field.parent?.parent?.parent) this.view.update();
    }
  }

  #startAgain(): void {
    const { form, stage, field, element } = this.view;
    this.#document = form.history;
    this.showing = new Showing(field);
    // A page may assign a value while the user is at a field, which must not go from under them.
    for (const each of viewAround(focusedIn(element) ?? null)?.field.trail ?? []) {
      this.showing.kept.add(each);
      const fold = stage.existingView(each)?.state(ownFold);
      if (fold?.open) fold.chosen = true;
    }
    field.walk((each) => each.children.length && stage.existingView(each)?.update());
  }

  stop(): void {}
}

/** The fold of a group itself. The root and a panel have no use for theirs, and it stays open. */
export const ownFold = (): Fold => ({ open: true, built: false });

const newDisclosure = (root: FieldView): Disclosure => new Disclosure(root);

export function disclosureOf({ stage, form }: FieldView): Disclosure {
  return stage.existingView(form.tree!.root)!.state(newDisclosure);
}
