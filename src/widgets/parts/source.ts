import type { OptionSource } from '../../hints/control-hints.js';
import type { Watch } from '../../model/derived/dependencies.js';
import { importValue } from '../../json/copy.js';
import { childOf, display, isObject, type Json } from '../../json/values.js';
import { isAmong } from '../../schema/equality.js';
import type { FieldView } from '../../view/field-view.js';
import type { Watcher } from '../../view/contracts.js';
import type { Option } from '../../view/widget-context.js';

const DEBOUNCE_MS = 200;

function toOption(given: Json): Option {
  return isObject(given) && given.value !== undefined
    ? { ...given, value: given.value, label: display(given.label ?? given.value) }
    : { value: given, label: display(given) };
}

/** The options of one field with a `ui:source`. Only the latest request may answer. */
class Source implements Watcher {
  readonly view: FieldView;
  options: Option[] = [];
  /** Also holds the options that are chosen, whose labels outlive a search. */
  seen: Option[] = [];
  status: 'loading' | 'optionsFailed' | undefined;
  query = '';
  /** Called when the latest request has ended. A new request forgets it. */
  onAnswer: (() => void) | undefined;
  #request: AbortController | undefined;
  #watch: Watch | undefined;
  #isStale = false;
  #asked: unknown;

  constructor(view: FieldView) {
    this.view = view;
    view.stage.watchers.add(this);
    this.load();
  }

  get #function(): unknown {
    const { source } = this.view.hints;
    return typeof source === 'string'
      ? childOf(this.view.stage.host.setting('sources'), source)
      : source;
  }

  check(): void {
    const wasStopped = this.#request?.signal.aborted;
    const hasArrived = !this.#asked && this.#function;
    const isStale = this.#isStale;
    // What was offered for another document must not be picked in the meantime.
    if (isStale) this.options = [];
    if (wasStopped || hasArrived || isStale) this.search(this.query);
  }

  /** `check` asks again if the element comes back. */
  pause(): void {
    this.stop();
  }

  stop(): void {
    this.#request?.abort();
    this.#watch?.stop();
  }

  #remember(): void {
    const chosen = [this.view.value ?? null].flat();
    const offered = this.options.map(({ value }) => value);
    const isKept = ({ value }: Option): boolean =>
      isAmong(chosen, value) && !isAmong(offered, value);
    this.seen = [...this.options, ...this.seen.filter(isKept)];
  }

  /** Asks once typing has paused. */
  search(query: string): void {
    this.query = query;
    this.load(DEBOUNCE_MS);
  }

  load(delay = 0): void {
    this.stop();
    const { signal } = (this.#request = new AbortController());
    const { view } = this;
    const ask = async (): Promise<void> => {
      if (signal.aborted) return;
      try {
        const { root } = (this.#watch = view.form.derived.watch(() => (this.#isStale = true)));
        const source = (this.#asked = this.#function) as OptionSource;
        const answer = await source({ query: this.query, root, signal });
        if (signal.aborted) return;
        this.options = (importValue(answer) as Json[]).map(toOption);
        this.#remember();
        this.status = undefined;
      } catch {
        if (signal.aborted) return;
        this.options = [];
        this.status = 'optionsFailed';
      }
      view.update();
      this.onAnswer?.();
    };
    this.onAnswer = undefined;
    this.#isStale = false;
    this.#asked = true;
    this.status = 'loading';
    view.update();
    if (delay) setTimeout(ask, delay);
    else void ask();
  }
}

const create = (view: FieldView): Source => new Source(view);

export function sourceOf(view: FieldView): Source {
  return view.state(create);
}
