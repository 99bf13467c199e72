import type { Form } from '../model/document/form.js';
import type { Registry } from '../registry/registry.js';

/**
 * The widgets and layouts that one element is waiting for. If one fails to come, its fields get
 * basic controls, so that the person can go on.
 */
export class LateParts {
  readonly #form: Form;
  readonly #settled: () => void;
  /** Each load under way, and a promise that resolves once the form has followed it. */
  readonly #loads = new Map<Promise<void>, Promise<void>>();
  /** Failures hold for one definition, and are tried again with the next. */
  #failed = { definition: undefined as unknown, names: new Map<string, Error>() };

  constructor(form: Form, settled: () => void) {
    this.#form = form;
    this.#settled = settled;
  }

  /** Resolves when one of the loads has ended. */
  get loading(): Promise<void> | undefined {
    return this.#loads.values().next().value;
  }

  get failure(): Error | undefined {
    return this.#failures.values().next().value;
  }

  get #failures(): Map<string, Error> {
    const { definition } = this.#form.source;
    if (definition !== this.#failed.definition) this.#failed = { definition, names: new Map() };
    return this.#failed.names;
  }

  awaits(registry: Registry<unknown>, name: string): boolean {
    const load = !this.#failures.has(name) && registry.load(name);
    if (!load) return false;
    load.catch((error: Error) => this.#failures.set(name, error));
    if (!this.#loads.has(load)) this.#loads.set(load, this.#follow(load));
    return true;
  }

  async #follow(load: Promise<void>): Promise<void> {
    const form = this.#form;
    form.tasks.add(load);
    form.publish();
    await Promise.allSettled([load]);
    this.#loads.delete(load);
    form.tasks.delete(load);
    this.#settled();
    form.publish();
  }
}
