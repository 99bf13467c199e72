import type { Value } from '../../json/values.js';
import type { Picks } from '../tree/branches.js';

/** Steps share most of their value, so many cost little. */
const MAX_STEPS = 1000;

export interface Step {
  value: Value;
  /** Where the edit was made. */
  path: string;
  picks: Picks | undefined;
}

export class History {
  #past: Step[] = [];
  #future: Step[] = [];
  /** Whatever is being typed into. Its further edits join the last step. */
  #run: unknown;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  /** Notes the state before an edit. */
  record(before: Step, run?: unknown): void {
    if (!run || run !== this.#run) this.#past.push(before);
    if (this.#past.length > MAX_STEPS) this.#past.splice(1, 1);
    this.#future = [];
    this.#run = run;
  }

  endRun(): void {
    this.#run = undefined;
  }

  /** Returns the step to go to, and keeps `current` for the way back. */
  travel(direction: 'undo' | 'redo', current: Omit<Step, 'path'>): Step | undefined {
    const [from, to] =
      direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (step) to.push({ ...current, path: step.path });
    this.endRun();
    return step;
  }
}
