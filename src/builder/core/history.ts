import type { Design, Outcome } from './design.js';

/** The designs that undo and redo move between. They share whatever an edit has left alone. */
export class History {
  /** Each with the selection that it had when it was last on show. */
  readonly #past: Outcome[] = [];
  readonly #future: Outcome[] = [];

  constructor(public design: Design) {}

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  push(design: Design, selected?: string): void {
    this.#past.push({ design: this.design, select: selected });
    this.#future.length = 0;
    this.design = design;
  }

  /** Returns the step that was reached, if there was one. */
  travel(direction: 'undo' | 'redo', selected?: string): Outcome | undefined {
    const isBack = direction === 'undo';
    const step = (isBack ? this.#past : this.#future).pop();
    if (!step) return undefined;
    (isBack ? this.#future : this.#past).push({ design: this.design, select: selected });
    this.design = step.design;
    return step;
  }
}
