import { nothing } from 'lit';
import { NONE } from '../json/values.js';
import { PATH, STATE, VALUE, type Changes, type Field } from '../model/tree/field.js';
import type { StageOf, Watcher } from './contracts.js';
import { shownErrors } from './errors.js';
import { FieldView } from './field-view.js';
import { focusedIn, focusInside } from './focus.js';
import { framed } from './frame.js';
import type { Host } from './host.js';
import type { Widget } from './widget.js';

export type { Watcher };

export type Choice = [name: string, widget: Widget];

export interface Chooser {
  choose(view: FieldView): Choice;
  /** Rules out the widget that has just thrown. Returns whether another is worth a try. */
  reject(view: FieldView, error: unknown): boolean;
}

/** A first screen's worth of fields is always built at once. */
const FIRST_SCREEN = 60;
const AUTOFILLED = 100;
const FIRST_SLICE_MS = 10;
const SLICE_MS = 50;

/** Makes the views of one element, and decides when each is drawn. */
export class Stage implements StageOf<FieldView> {
  readonly host: Host;
  readonly prefix = `sf${Math.random().toString(36).slice(2, 8)}`;
  readonly watchers = new Set<Watcher>();
  readonly claims = new WeakMap<Field, FieldView>();
  /** Resolves once no view is left to build. */
  building: Promise<void> | undefined;
  isMovingFocus = false;
  readonly #chooser: Chooser;
  readonly #views = new WeakMap<Field, FieldView>();
  readonly #stale = new Set<FieldView>();
  readonly #unfinished = new Set<() => void>();
  #serial = 0;
  #builtInSlice = 0;
  /** Counts on across the slices of one build. */
  #builtInPass = 0;
  #deadline = 0;

  constructor(host: Host, chooser: Chooser) {
    this.#chooser = chooser;
    this.host = host;
  }

  existingView(field: Field): FieldView | undefined {
    return this.#views.get(field);
  }

  viewOf(field: Field, tag = 'sf-field'): FieldView {
    let view = this.#views.get(field);
    if (view?.element.localName !== tag) {
      view?.release();
      view = new FieldView(this, field, `${this.prefix}-${this.#serial++}`, tag);
      if (this.#builtInPass++ > AUTOFILLED) view.isFarDown = true;
      this.#views.set(field, view);
      this.#builtInSlice++;
      this.#draw(view);
    }
    return view!;
  }

  #draw(view: FieldView): void {
    const { host } = this;
    view.disabled = host.disabled || view.field.disabled;
    view.readonly = host.readonly || view.field.readonly;
    const choice = this.#chooser.choose(view);
    if (view.widget && view.widget !== choice[1])
      this.#keepFocus(view, () => this.#fill(view, choice));
    else this.#fill(view, choice);
  }

  #fill(view: FieldView, choice: Choice): void {
    view.use(...choice);
    try {
      view.errors = shownErrors(view);
      view.show(...framed(view));
    } catch (error) {
      if (!this.#chooser.reject(view, error)) throw error;
      this.#keepFocus(view, () => {
        view.show(NONE, nothing);
        this.#fill(view, this.#chooser.choose(view));
      });
    }
  }

  /** Runs something that replaces a view's controls, and hands the focus on to the new ones. */
  #keepFocus(view: FieldView, replace: () => void): void {
    if (!focusedIn(view.element)) return replace();
    const { isMovingFocus } = this;
    this.isMovingFocus = true;
    replace();
    if (!focusedIn(view.element)) focusInside(view, { preventScroll: true });
    this.isMovingFocus = isMovingFocus;
  }

  get isSliceOver(): boolean {
    return this.#builtInSlice > FIRST_SCREEN && performance.now() > this.#deadline;
  }

  later(resume: () => void): void {
    this.#unfinished.add(resume);
    this.building ??= this.#build();
  }

  async #build(): Promise<void> {
    // The first screen is painted before the rest is built. A hidden tab has no frames to wait for.
    await new Promise((resolve) => {
      globalThis.requestAnimationFrame?.(resolve);
      setTimeout(resolve, 50);
    });
    while (this.#unfinished.size) {
      await nextTask();
      this.#resume(SLICE_MS);
      divertAutofill();
    }
    this.building = undefined;
  }

  #resume(milliseconds: number): void {
    this.flush(milliseconds);
    for (const resume of [...this.#unfinished]) {
      this.#unfinished.delete(resume);
      resume();
    }
  }

  finish(): void {
    this.#resume(Infinity);
  }

  invalidate(view: FieldView | undefined): void {
    if (!view) return;
    if (!this.#stale.size) queueMicrotask(() => this.flush());
    this.#stale.add(view);
  }

  /** Wakes the views of the fields that have changed, and no others. */
  apply(changes: Changes): void {
    for (const [field, bits] of changes) {
      const view = this.#views.get(field);
      if (view && bits & PATH) view.element.dataset.path = field.path;
      if (bits & STATE || (bits & VALUE && !view?.widget.hasMembers)) this.invalidate(view);
      for (let above = field.parent; above && bits & STATE; above = above.parent) {
        const outer = this.#views.get(above);
        if (outer?.arrangesDeeply) this.invalidate(outer);
      }
    }
    for (const watcher of this.watchers) {
      if (this.host.form.tree?.holds(watcher.view.field)) watcher.check?.(changes);
      else if (this.watchers.delete(watcher)) watcher.stop();
    }
  }

  /** Stops all that the views keep running. */
  release(): void {
    for (const watcher of this.watchers) watcher.stop();
  }

  flush(milliseconds = FIRST_SLICE_MS): void {
    if (!this.building) this.#builtInPass = 0;
    this.#builtInSlice = 0;
    this.#deadline = performance.now() + milliseconds;
    for (const view of this.#stale) {
      const isCurrent = this.#views.get(view.field) === view;
      if (isCurrent && this.host.form.tree?.holds(view.field)) this.#draw(view);
      this.#stale.delete(view);
    }
  }
}

/**
 * When a task has set a `<select>`, Chromium's autofill examines the last one, and lays out the
 * skipped fields around it. That can take a fifth of a long build. A select that is in no
 * document needs no examining.
 */
function divertAutofill(): void {
  document.createElement('select').append(document.createElement('option'));
}

/** Unlike a timer, a message is neither delayed nor throttled. */
function nextTask(): Promise<unknown> {
  if (!globalThis.MessageChannel) return new Promise((resolve) => setTimeout(resolve));
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}
