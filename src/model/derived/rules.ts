/** Runs a page's `validators`, again only where something that one has read is different. */
import { changedKeys } from '../../json/changed-keys.js';
import { clone } from '../../json/copy.js';
import { toPointer } from '../../json/pointer.js';
import { messageOf } from '../../json/schema-error.js';
import { childOf, isContainer, type Key, type Value } from '../../json/values.js';
import type { Dependencies, Watch } from './dependencies.js';
import { checksOf, type Check, type Report, type Validators } from './validators.js';

/** How long an async rule waits for typing to pause. */
const DEBOUNCE_MS = 250;

/** Stands for a place that a pattern does not name. */
const NOWHERE = Symbol();
type Found = Value | typeof NOWHERE;

/** One check on one value. */
interface Run {
  check: Check;
  path: string;
  value: Value;
  reports: Report[];
  controller: AbortController;
  watch?: Watch;
  /** Starts a run that is waiting out its debounce. */
  start?: () => void;
  answer?: Promise<void>;
}

interface Progress {
  /** By pointer. */
  runs: Map<string, Run>;
  /** The document that those are for. */
  document: Found;
  /** Known once the rule has returned a promise. From then on, it is debounced. */
  isAsync?: boolean;
}

/** Visits the places of a pattern that differ. A rule runs on an absent value, but not below one. */
function visitChanged(
  pattern: string[],
  [before, after]: [Found, Found],
  visit: (keys: Key[], value: Found) => void,
  keys: Key[] = [],
): void {
  if (before === after) return;
  const wanted = pattern[keys.length];
  if (wanted === undefined) return visit(keys, after);
  for (const key of wanted === '*' ? changedKeys(before, after) : [wanted]) {
    const member = (side: Found): Found =>
      isContainer(side) && (wanted !== '*' || Object.hasOwn(side, key))
        ? childOf(side, key)
        : NOWHERE;
    visitChanged(pattern, [member(before), member(after)], visit, [...keys, key]);
  }
}

export class Rules {
  #checks = new Map<Check, Progress>();
  /** The runs that have something to say, or have yet to. */
  readonly #notable = new Set<Run>();
  readonly #stale = new Set<Run>();
  readonly #dependencies: Dependencies;
  readonly #answered: () => void;

  constructor(dependencies: Dependencies, answered: () => void) {
    this.#dependencies = dependencies;
    this.#answered = answered;
  }

  /** Rules that stay the same keep their answers. */
  define(validators: Validators | null | undefined): void {
    const earlier = this.#checks;
    this.#checks = new Map(
      checksOf(validators, [...earlier.keys()]).map((check) => [
        check,
        earlier.get(check) ?? { runs: new Map(), document: NOWHERE },
      ]),
    );
    for (const [check, { runs }] of earlier) {
      if (!this.#checks.has(check)) runs.forEach((run) => this.#end(run));
    }
  }

  /** Call once `Dependencies` has advanced to this document. */
  update(document: Value): void {
    for (const [check, progress] of this.#checks) {
      const versions: [Found, Found] = [progress.document, document];
      progress.document = document;
      visitChanged(check.pattern, versions, (keys, value) => {
        this.#rerun(check, toPointer(keys), value);
      });
    }
    for (const { check, path, value } of [...this.#stale]) this.#rerun(check, path, value);
  }

  #end(run: Run): void {
    run.controller.abort();
    run.watch?.stop();
    this.#notable.delete(run);
    this.#stale.delete(run);
  }

  #rerun(check: Check, path: string, value: Found): void {
    const progress = this.#checks.get(check)!;
    const earlier = progress.runs.get(path);
    if (earlier) this.#end(earlier);
    if (value === NOWHERE) return void progress.runs.delete(path);
    const run: Run = { check, path, value, reports: [], controller: new AbortController() };
    progress.runs.set(path, run);

    const result = progress.isAsync ? this.#debounce(run) : this.#judge(run);
    if (Array.isArray(result)) run.reports = result;
    else {
      progress.isAsync = true;
      run.answer = this.#await(run, result);
    }
    if (run.answer || run.reports.length) this.#notable.add(run);
  }

  #judge(run: Run): Report[] | Promise<Report[]> {
    const failed = (error: unknown): Report[] => [
      {
        keyword: 'ruleFailed',
        params: { reason: messageOf(error) },
        path: run.path,
        instant: true,
      },
    ];
    const watch = (run.watch = this.#dependencies.watch(() => this.#stale.add(run)));
    const context = {
      get signal() {
        return run.controller.signal;
      },
      get root() {
        return watch.root;
      },
    };
    try {
      const result = run.check.judge(clone(run.value), run.path, context);
      return Array.isArray(result) ? result : result.catch(failed);
    } catch (error) {
      return failed(error);
    }
  }

  async #debounce(run: Run): Promise<Report[]> {
    await new Promise<void>((resolve) => {
      run.start = resolve;
      setTimeout(resolve, DEBOUNCE_MS);
    });
    return run.controller.signal.aborted ? [] : this.#judge(run);
  }

  /** Resolves when the run has answered, or is no longer wanted. */
  #await(run: Run, result: Promise<Report[]>): Promise<void> {
    const { signal } = run.controller;
    return new Promise((resolve) => {
      signal.addEventListener('abort', () => resolve());
      void result.then((reports) => {
        if (signal.aborted) return;
        run.reports = reports;
        run.answer = undefined;
        if (!reports.length) this.#notable.delete(run);
        this.#answered();
        resolve();
      });
    });
  }

  /** In the order in which the rules were given. */
  get reports(): Report[] {
    const runs = [...this.#notable];
    return [...this.#checks.keys()].flatMap((check) =>
      runs.flatMap((run) => (run.check === check ? run.reports : [])),
    );
  }

  get pendingPaths(): string[] {
    return [...this.#notable].flatMap((run) => (run.answer ? run.path : []));
  }

  /** Skips the debounce, asks again where a rule could not answer, and waits for every answer. */
  async settle(): Promise<void> {
    for (const run of this.#notable) {
      if (run.reports[0]?.keyword === 'ruleFailed') this.#stale.add(run);
    }
    this.#answered();
    while (this.pendingPaths.length) {
      await Promise.all([...this.#notable].map((run) => (run.start?.(), run.answer)));
    }
  }
}
