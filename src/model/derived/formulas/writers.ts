/** The hints that change the value when other parts of it change: `ui:compute` and `ui:clearOn`. */
import type { Operand } from '../../../formulas/values.js';
import { appendKey } from '../../../json/pointer.js';
import { equal, type Value } from '../../../json/values.js';
import type { Field } from '../../tree/field.js';
import type { Tree } from '../../tree/tree.js';
import { clearedValue } from '../../tree/write.js';
import type { Dependencies, Watch } from '../dependencies.js';
import type { Occasion } from '../formula-engine.js';
import { inputAt, sameInputs } from './inputs.js';
import type { Outcome, Runner } from './runner.js';

interface Writer {
  field: Field;
  watch?: Watch;
  /** As of the last run. */
  outcome?: Outcome;
  causes?: Operand[];
  value?: Value;
}

function patternOf({ parent, key, slot }: Field): string {
  if (!parent) return '';
  return appendKey(patternOf(parent), slot.role === 'row' || slot.role === 'entry' ? '*' : key);
}

export class Writers {
  /** From `planFormulas`. */
  ranks = new Map<string, number>();
  readonly all = new Map<Field, Writer>();
  readonly #due = new Set<Writer>();
  readonly #dependencies: Dependencies;
  readonly #runner: Runner;

  constructor(dependencies: Dependencies, runner: Runner) {
    this.#dependencies = dependencies;
    this.#runner = runner;
  }

  /** Call when a field has other hints, or has moved so that it reads other places. */
  assign(field: Field): void {
    if (!field.hints.compute && !field.hints.clearOn) return this.release(field);
    if (!this.all.has(field)) this.all.set(field, { field });
    this.#due.add(this.all.get(field)!);
  }

  release(field: Field): void {
    const writer = this.all.get(field);
    if (!writer) return;
    writer.watch?.stop();
    this.#due.delete(writer);
    this.all.delete(field);
  }

  /** The next values to store. None of them depends on another, or on any that are still to come. */
  next(tree: Tree, occasion: Occasion): Map<Field, Value> {
    const writes = new Map<Field, Value>();
    const byRank = new Map<number, Writer[]>();
    for (const writer of this.#due) {
      const { field } = writer;
      const rank = field.hints.compute ? (this.ranks.get(patternOf(field)) ?? 0) : -1;
      if (!byRank.has(rank)) byRank.set(rank, []);
      byRank.get(rank)!.push(writer);
    }
    for (const [, writers] of [...byRank].sort(([left], [right]) => left - right)) {
      for (const writer of writers) {
        const { field } = writer;
        this.#due.delete(writer);
        if (!tree.holds(field)) this.release(field);
        else if (!equal(this.#run(writer, occasion), field.value)) writes.set(field, writer.value);
      }
      if (writes.size) break;
    }
    return writes;
  }

  /** Returns what the field should hold. */
  #run(writer: Writer, occasion: Occasion): Value {
    const { field } = writer;
    writer.watch?.stop();
    const watch = (writer.watch = this.#dependencies.watch(() => this.#due.add(writer)));
    const isAsLeft = equal(watch.read(field.keys), writer.value);
    writer.value = field.value;
    if (field.hints.compute) {
      const last = writer.outcome;
      writer.outcome = this.#runner.run(field.hints.compute, 'value', field, watch);
      const isDue = {
        edit: writer.outcome !== last || !isAsLeft,
        create: true,
        fill: field.value === undefined,
        keep: false,
      }[occasion.kind];
      if (isDue) writer.value = writer.outcome.result ?? (field.needsValue ? null : undefined);
    } else {
      const last = writer.causes;
      writer.causes = field.hints.clearOn!.map((path) => inputAt(path, field, watch));
      // What was put in as a whole, this field included, is as it is meant to be.
      const isCaused = occasion.kind === 'edit' && !field.trail.includes(occasion.whole!);
      const clears = isCaused && last && isAsLeft && !sameInputs(last, writer.causes);
      if (clears && field.value !== undefined) writer.value = clearedValue(field);
    }
    return writer.value;
  }
}
