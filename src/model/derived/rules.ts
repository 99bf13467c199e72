import { clone } from '../../json/copy.js';
import { asList, childOf, isContainer, type Key, type Value } from '../../json/values.js';
import { toKeys, toPointer } from '../../json/pointer.js';
import { messageOf } from '../../json/schema-error.js';
import type { Problem } from '../tree/field.js';
import type {
  Rule,
  RuleEntry,
  StandardResult,
  StandardSchema,
  Validators,
} from '../document/options.js';
import { Reading } from './reading.js';

/** How long an async rule waits for typing to pause. */
const DEBOUNCE_MS = 250;

export type Report = Problem & { path: string };

interface Check {
  pattern: string[];
  /** Returns the problems with the value at `path`. */
  judge(value: unknown, path: string, run: Run): Report[] | Promise<Report[]>;
  /** Known once the rule has returned a promise. From then on, it is debounced. */
  isAsync?: boolean;
  runs: Map<string, Run>;
}

/** One rule on one value. */
interface Run {
  value: Value;
  reports: Report[];
  controller: AbortController;
  reading?: Reading;
  /** Starts a run that is waiting out its debounce. */
  start?: () => void;
  answer?: Promise<void>;
}

function isThenable<Result>(result: Result | PromiseLike<Result>): result is PromiseLike<Result> {
  return typeof (result as PromiseLike<Result> | undefined)?.then === 'function';
}

function then<From, To>(result: From | PromiseLike<From>, map: (r: From) => To): To | Promise<To> {
  return isThenable(result) ? Promise.resolve(result).then(map) : map(result);
}

function standardCheck(schema: StandardSchema): Check {
  const toReports = ({ issues = [] }: StandardResult): Report[] =>
    issues.map(({ message, path = [] }) => {
      const keys = path.map((part) => (typeof part === 'object' ? part.key : part) as Key);
      return { keyword: 'custom', params: {}, message, path: toPointer(keys) };
    });
  const judge = (value: unknown): Report[] | Promise<Report[]> =>
    then(schema['~standard'].validate(value), toReports);
  return { pattern: [], judge, runs: new Map() };
}

/** The places that a pattern names. A rule runs on an absent value, but not below one. */
function expand(pattern: string[], value: Value, keys: Key[] = []): [string, Value][] {
  const key = pattern[keys.length];
  if (key === undefined) return [[toPointer(keys), value]];
  if (!isContainer(value)) return [];
  return (key === '*' ? Object.keys(value) : [key]).flatMap((member) =>
    expand(pattern, childOf(value, member), [...keys, member]),
  );
}

/** Runs a page's rules, again only where something that a rule has read is different. */
export class Rules {
  #checks: Check[] = [];
  #document: Value;
  readonly #answered: () => void;

  constructor(answered: () => void) {
    this.#answered = answered;
  }

  /** Rules that stay the same keep their answers. */
  define(validators: Validators | null | undefined): void {
    const earlier = this.#byRule;
    this.#byRule = [];
    const keep = (path: string, rule: unknown, make: () => Check): Check => {
      const check = earlier.find((old) => old[0] === path && old[1] === rule)?.[2] ?? make();
      this.#byRule.push([path, rule, check]);
      return check;
    };
    const before = this.#checks;
    if (validators && '~standard' in validators) {
      this.#checks = [keep('', validators, () => standardCheck(validators as StandardSchema))];
    } else {
      this.#checks = Object.entries(validators ?? {}).flatMap(([path, given]) => {
        const isPair = Array.isArray(given) && given[1] && 'instant' in given[1];
        const entries = (isPair || !Array.isArray(given) ? [given] : given) as RuleEntry[];
        return entries.filter(Boolean).map((entry) => {
          const [rule, options] = asList(entry) as [Rule, { instant?: boolean }?];
          return keep(path, rule, () => this.#ruleCheck(path, rule, options?.instant));
        });
      });
    }
    for (const check of before) {
      if (!this.#checks.includes(check))
        for (const run of check.runs.values()) run.controller.abort();
    }
  }

  #byRule: [path: string, rule: unknown, check: Check][] = [];

  #ruleCheck(pointer: string, rule: Rule, instant: boolean | undefined): Check {
    const judge: Check['judge'] = (value, path, run) => {
      const document = this.#document;
      const context = {
        signal: run.controller.signal,
        get root() {
          return (run.reading ??= new Reading(document)).root;
        },
      };
      return then(rule(value, context), (message) =>
        message && typeof message === 'string'
          ? [{ keyword: 'custom', params: {}, message, path, instant }]
          : [],
      );
    };
    return { pattern: toKeys(pointer), judge, runs: new Map() };
  }

  update(document: Value): void {
    this.#document = document;
    for (const check of this.#checks) {
      const earlier = check.runs;
      check.runs = new Map();
      for (const [path, value] of expand(check.pattern, document)) {
        const run = earlier.get(path);
        const holds = run && run.value === value && !run.reading?.isStale(document);
        if (holds) earlier.delete(path);
        check.runs.set(path, holds ? run : this.#begin(check, path, value));
      }
      for (const run of earlier.values()) run.controller.abort();
    }
  }

  #begin(check: Check, path: string, value: Value): Run {
    const run: Run = { value, reports: [], controller: new AbortController() };
    const { signal } = run.controller;
    const failed = (error: unknown): Report[] => [
      { keyword: 'ruleFailed', params: { reason: messageOf(error) }, path, instant: true },
    ];
    const judge = (): Report[] | Promise<Report[]> => {
      try {
        return check.judge(clone(value), path, run);
      } catch (error) {
        return failed(error);
      }
    };
    const wait = (): Promise<Report[]> =>
      new Promise<void>((resolve) => {
        run.start = resolve;
        setTimeout(resolve, DEBOUNCE_MS);
      }).then(() => (signal.aborted ? [] : judge()));

    const result = check.isAsync ? wait() : judge();
    if (Array.isArray(result)) run.reports = result;
    else {
      check.isAsync = true;
      run.answer = new Promise((resolve) => {
        signal.addEventListener('abort', () => resolve());
        void result.catch(failed).then((reports) => {
          if (signal.aborted) return;
          run.reports = reports;
          run.answer = undefined;
          this.#answered();
          resolve();
        });
      });
    }
    return run;
  }

  get #runs(): [string, Run][] {
    return this.#checks.flatMap((check) => [...check.runs]);
  }

  get reports(): Report[] {
    return this.#runs.flatMap(([, run]) => run.reports);
  }

  get pendingPaths(): string[] {
    return this.#runs.flatMap(([path, run]) => (run.answer ? path : []));
  }

  /** Skips the debounce, asks again where a rule could not answer, and waits for every answer. */
  async settle(): Promise<void> {
    for (const { runs } of this.#checks) {
      for (const [path, run] of runs)
        if (run.reports[0]?.keyword === 'ruleFailed') runs.delete(path);
    }
    this.update(this.#document);
    this.#answered();
    while (this.pendingPaths.length) {
      await Promise.all(this.#runs.map(([, run]) => (run.start?.(), run.answer)));
    }
  }
}
