/** Measures the case and the size in its arguments, in a process of its own. Prints a `Cost`. */
import { median } from '../statistics.js';
import { CASES, type Case, type CaseName, type Form } from './cases.js';

/** Times are in milliseconds. */
export interface Cost {
  load: number;
  /** One `setValue` and a read of `errors`. */
  edit: number;
  /** One shallow copy of the edited collection, which an immutable value cannot avoid. */
  copy: number;
  bytes: number;
}

interface Store {
  errors: unknown[];
  getValue(path: string): unknown;
  setValue(path: string, value: unknown): void;
}

/** Without these, the smaller size would also pay for compiling the code. */
const WARM_UP_SIZES = [1000, 1000];
const LOADS = 3;
const EDITS = 60;
/** An edit that changes every row is slow enough for a few turns to tell. */
const REPEAT_FOR_MS = 3000;

const core = new URL('../../../dist/core.js', import.meta.url);
const { createForm } = (await import(core.href)) as { createForm(options: Form): Store };

function medianTime(count: number, work: (turn: number) => unknown): number {
  const times: number[] = [];
  const end = performance.now() + REPEAT_FOR_MS;
  for (let turn = 0; turn < count && performance.now() < end; turn++) {
    const start = performance.now();
    work(turn);
    times.push(performance.now() - start);
  }
  return median(times);
}

function heapInUse(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

function valid(store: Store): Store {
  if (store.errors.length)
    throw new Error(`The form has errors: ${JSON.stringify(store.errors[0])}`);
  return store;
}

function measure({ form, edit }: Case, size: number): Cost {
  const options = form(size);
  const load = medianTime(LOADS, () => valid(createForm(options)));
  // The median of several, since V8 may let go of an earlier form at any time.
  const stores: Store[] = [];
  const bytes = median(
    Array.from({ length: LOADS }, () => {
      const before = heapInUse();
      stores.push(valid(createForm(options)));
      return heapInUse() - before;
    }),
  );
  const store = stores.at(-1)!;
  const editTime = medianTime(EDITS, (turn) => {
    store.setValue(...edit(size, turn));
    valid(store);
  });
  const [path, last] = edit(size, EDITS);
  store.setValue(path, last);
  if (store.getValue(path) !== last) throw new Error('The edit did not reach the value');
  const { items } = options.value;
  const copy = medianTime(EDITS, () => (Array.isArray(items) ? [...items] : { ...items }));
  return { load, edit: editTime, copy, bytes };
}

const [name, size] = process.argv.slice(2);
const chosen = CASES[name as CaseName];
for (const warmUpSize of WARM_UP_SIZES) measure(chosen, warmUpSize);
console.log(JSON.stringify(measure(chosen, Number(size))));
