import { PATH, STATE, VALUE, type Changes, type Field } from '../model/tree/field.js';
import type { Form } from '../model/document/form.js';
import { FieldView } from './field-view.js';
import type { Widget } from './widget.js';

/** What the views need from the element that they are drawn in. */
export interface Host {
  readonly form: Form;
  /** The document or shadow root that the element is in. */
  readonly root: Document;
  readonly disabled: boolean;
  readonly readonly: boolean;
  /** The element's `classes`, `sources` or `upload`. */
  setting(name: 'classes' | 'sources' | 'upload'): unknown;
  widgetFor(view: FieldView): [name: string, widget: Widget];
  /** Runs a user's edit, and fires the events for it. */
  edit(field: Field, run: (form: Form) => boolean, typing?: boolean): void;
  /** Fires `change`, if there has been typing since the last one. */
  commit(): void;
  /** Shows the field, and moves focus to it. */
  reveal(field: Field): void;
}

/** Something that a widget keeps running, such as a request. */
export interface Watcher {
  view: FieldView;
  /** Called after each change to the form. */
  check?(): void;
  stop(): void;
}

/** A first screen's worth of fields is always built at once. */
const FIRST_SCREEN = 60;
const AUTOFILLED = 100;
const FIRST_SLICE_MS = 10;
const SLICE_MS = 50;

/** The views of one element, and the work that is waiting to be done on them. */
export class Stage {
  readonly host: Host;
  /** Keeps ids unique, also beside another copy of this script. */
  readonly prefix = `sf${Math.random().toString(36).slice(2, 8)}`;
  readonly watchers = new Set<Watcher>();
  /** Fields that a layout further up has placed, so that their own parent leaves them out. */
  readonly claims = new WeakMap<Field, FieldView>();
  /** Resolves once no view is left to build. */
  building: Promise<void> | undefined;
  /** Set while fields are rearranged, when a blur or a `change` is not the user's doing. */
  isMovingFocus = false;
  readonly #views = new WeakMap<Field, FieldView>();
  readonly #stale = new Set<FieldView>();
  readonly #unfinished = new Set<() => void>();
  #serial = 0;
  #builtInSlice = 0;
  /** Counts on across the slices of one build. */
  #builtInPass = 0;
  #deadline = 0;

  constructor(host: Host) {
    this.host = host;
  }

  existingView(field: Field): FieldView | undefined {
    return this.#views.get(field);
  }

  /** The view of a field, drawn when it is first asked for. */
  viewOf(field: Field, tag = 'sf-field'): FieldView {
    let view = this.#views.get(field);
    if (view?.element.localName !== tag) {
      view = new FieldView(this, field, `${this.prefix}-${this.#serial++}`, tag);
      if (this.#builtInPass++ > AUTOFILLED) view.isFarDown = true;
      this.#views.set(field, view);
      this.#builtInSlice++;
      view.draw();
    }
    return view!;
  }

  /** Whether building should pause, so that the page can answer. */
  get isSliceOver(): boolean {
    return this.#builtInSlice > FIRST_SCREEN && performance.now() > this.#deadline;
  }

  /** Runs `resume` in a later task. */
  later(resume: () => void): void {
    this.#unfinished.add(resume);
    this.building ??= this.#build();
  }

  async #build(): Promise<void> {
    // The first screen is painted before the rest is built. A hidden tab has no frames to wait for.
    await new Promise((resolve) => {
      requestAnimationFrame(resolve);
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

  /** Builds everything now. */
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
      if (this.host.form.tree?.holds(watcher.view.field)) watcher.check?.();
      else if (this.watchers.delete(watcher)) watcher.stop();
    }
  }

  /** Redraws the views that are out of date, and starts a new slice of time for building. */
  flush(milliseconds = FIRST_SLICE_MS): void {
    if (!this.building) this.#builtInPass = 0;
    this.#builtInSlice = 0;
    this.#deadline = performance.now() + milliseconds;
    for (const view of this.#stale) {
      const isCurrent = this.#views.get(view.field) === view;
      if (isCurrent && this.host.form.tree?.holds(view.field)) view.draw();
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
  document.createElement('select').append(new Option());
}

/** Unlike a timer, a message is neither delayed nor throttled. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}
