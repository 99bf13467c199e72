import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import type { Field } from '../model/tree/field.js';
import type { FieldView } from './field-view.js';
import { focusedIn } from './focus.js';
import { lineStarts, setOffset } from './grid.js';

/** About this many fields go in one run, which the browser skips while it is off screen. */
const RUN_LENGTH = 25;

/** A short list is split into runs too, if it holds more fields than this in all. */
const HEAVY = 200;

/** A grid has more fields than this before it is split, since a new member may then move the rest. */
const LONG_GRID = 100;

/** How many fields these are with all that is in them. It stops looking deeper at `limit`. */
function countUpTo(limit: number, fields: readonly Field[]): number {
  let count = fields.length;
  for (const { children } of fields) if (count < limit) count += countUpTo(limit - count, children);
  return count;
}

/**
 * Keeps the elements of some fields in a container, in order. It moves only those that are out of
 * place, and builds a long list over several tasks.
 */
class FieldList extends Directive {
  #container!: Element;
  #owner!: FieldView;
  #fields: readonly Field[] = [];
  #placed = new Map<Field, Element>();
  /** How far the list has been put in order, and the element at that point. */
  #next = 0;
  #previous: Element | undefined;
  #runLength = RUN_LENGTH;
  /** In a grid, the fields that may start a run. */
  #starts: ReadonlySet<Field> | undefined;

  render(_owner: FieldView, _fields: readonly Field[]): unknown {
    return noChange;
  }

  override update(
    { element }: ElementPart,
    [owner, fields]: [FieldView, readonly Field[]],
  ): unknown {
    const isFresh = !this.#placed.size;
    const focused = isFresh ? undefined : focusedIn(element);
    if (focused) owner.stage.isMovingFocus = true;
    const wanted = new Set(isFresh ? [] : fields);
    for (const [field, placed] of this.#placed) {
      if (wanted.has(field) && owner.stage.existingView(field)?.element === placed) continue;
      if (placed.parentNode?.parentNode === element) placed.remove();
      this.#placed.delete(field);
    }
    const isGrid = fields.some(({ hints }) => hints.span ?? hints.offset);
    // A compact form draws few of the fields that lie deeper, and each group takes one line.
    const isCompact = owner.stage.host.setting('compact');
    const total = isCompact ? fields.length : countUpTo(HEAVY * fields.length, fields);
    const isMany = !isCompact && fields.length > (isGrid ? LONG_GRID : 2 * RUN_LENGTH);
    const isLong = isMany || (fields.length > 1 && total > HEAVY);
    this.#runLength = Math.ceil((RUN_LENGTH * fields.length) / total);
    this.#starts = isGrid ? lineStarts(isLong ? fields : []) : undefined;
    element.toggleAttribute('data-grid', isGrid);
    element.toggleAttribute('data-long', isLong);
    this.#container = element;
    this.#owner = owner;
    this.#fields = fields;
    this.#next = 0;
    this.#previous = undefined;
    if (!isFresh) this.#dropEmptyRuns();
    this.#arrange();
    if (!isFresh) this.#dropEmptyRuns();
    // Moving an element takes focus from it.
    if (focused?.isConnected && !focusedIn(focused)) focused.focus({ preventScroll: true });
    if (focused) owner.stage.isMovingFocus = false;
    return noChange;
  }

  #dropEmptyRuns(): void {
    for (const run of [...this.#container.children]) {
      if (!run.firstChild && run.matches('.sf-run')) run.remove();
    }
  }

  readonly #arrange = (): void => {
    const { stage } = this.#owner;
    const tag = this.#container.localName === 'table' ? 'tr' : undefined;
    for (; this.#next < this.#fields.length; this.#next++) {
      const field = this.#fields[this.#next]!;
      if (!this.#placed.has(field) && stage.isSliceOver) return stage.later(this.#arrange);
      const { element } = stage.viewOf(field, tag);
      this.#placed.set(field, element);
      if (this.#starts) setOffset(element, field.hints);
      if (this.#starts && this.#previous) this.#placeInGrid(element, this.#starts.has(field));
      else this.#place(element, tag ? 'tbody' : 'div');
      this.#previous = element;
    }
  };

  #place(element: Element, runTag: string): void {
    const previous = this.#previous;
    const run = previous ? previous.parentElement : this.#container.querySelector(':scope>.sf-run');
    const following = previous
      ? (previous.nextElementSibling ?? run!.nextElementSibling?.firstElementChild)
      : run?.firstElementChild;
    if (following === element) return;
    if (run && (following || run.childElementCount < this.#runLength)) {
      run.insertBefore(element, previous ? previous.nextSibling : run.firstChild);
    } else this.#container.append(this.#runOf(element, runTag));
  }

  /** Fields that share a line must share a run, since each run is a grid of its own. */
  #placeInGrid(element: Element, mayStartRun: boolean): void {
    const previous = this.#previous!;
    const run = previous.parentElement!;
    if (mayStartRun && run.nextElementSibling?.firstElementChild === element) return;
    const isFull = mayStartRun && [...run.children].indexOf(previous) >= this.#runLength - 1;
    if (isFull) run.after(this.#runOf(element, run.localName));
    else if (previous.nextElementSibling !== element) previous.after(element);
  }

  #runOf(first: Element, tag: string): Element {
    const run = this.#container.ownerDocument.createElement(tag);
    run.className = 'sf-run';
    run.append(first);
    return run;
  }
}

export const fieldList = directive(FieldList);
