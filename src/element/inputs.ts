import type { Form } from '../model/document/form.js';
import type { Settings } from '../model/document/options.js';
import { parseJson } from '../json/parse.js';
import { nearestLanguage } from './language.js';
import { childScript, fromUrl, resolver } from './schema-origin.js';

/** The settings that decide what becomes of a value as it is loaded. */
const SHAPING = ['schema', 'defaults', 'extraKeys', 'dialect'];

/** What a page has assigned to an element, on its way into the form. */
export class Inputs {
  /** Each property as it was last assigned. */
  readonly given: Record<string, unknown> = {};
  readonly #element: HTMLElement;
  #waiting: Settings = {};
  /** The value that was loaded in this task. The order of assignments must not matter to it. */
  #recent: { value: unknown; history: unknown } | undefined;
  #request: AbortController | undefined;
  #base: string | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  set(name: string, value: unknown): void {
    const isSame = name in this.given && value === this.given[name];
    this.given[name] = name === 'value' ? undefined : value;
    if (name === 'schema' || name === 'src') {
      if (name === 'schema' || !isSame) this.findSchema(name);
    } else if (name === 'resolve') this.#setBase(this.#base);
    else Object.assign(this.#waiting, { [name]: value });
  }

  /** Assigns the `value` attribute. Text that is not JSON is reported like a bad schema. */
  setValueText(text: string | null): void {
    const toJSON = (): unknown => (text?.trim() ? parseJson(text, 'value', true) : undefined);
    this.set('value', { toJSON });
  }

  /** Assigns the `server-errors` attribute. Text that is not JSON is one message, for the top. */
  setServerErrorsText(text: string | null): void {
    try {
      this.set('serverErrors', text?.trim() ? JSON.parse(text) : undefined);
    } catch {
      this.set('serverErrors', { '': text });
    }
  }

  /** The latest of `schema` and `src` wins, and a child script is used without either. */
  findSchema(latest?: string): void {
    const { schema, src } = this.given;
    const usesSrc = src && (latest === 'src' || schema == null);
    if (usesSrc && latest !== 'src' && this.#request) return;
    this.#request?.abort();
    this.#request = usesSrc ? new AbortController() : undefined;
    const found = usesSrc
      ? fromUrl(String(src), this.#request!.signal)
      : { schema: schema ?? childScript(this.#element) ?? schema };
    if (!latest && found.schema == null) return;
    Object.assign(this.#waiting, found);
    this.#setBase(found.base);
  }

  #setBase(url: string | undefined): void {
    const base =
      url ??
      (/^(https?|file):/.test(document.baseURI) ? document.baseURI.replace(/#.*/, '') : undefined);
    this.#base = url;
    Object.assign(this.#waiting, {
      base,
      resolve: resolver(base ?? document.baseURI, this.given.resolve as Settings['resolve']),
    });
  }

  findLocale(): void {
    this.#waiting.pageLocale = nearestLanguage(this.#element);
  }

  /** Hands over what has been assigned since the last call. */
  flush(form: Form): void {
    const settings = this.#waiting;
    if (!Object.keys(settings).length) return;
    this.#waiting = {};
    const recent = this.#recent;
    const isUnedited = recent?.history === form.history && !form.history.canUndo;
    if (isUnedited && SHAPING.some((name) => name in settings) && !('value' in settings)) {
      settings.value = recent!.value;
    }
    const loads = 'value' in settings;
    const isFirst = !form.tree && form.value === undefined;
    form.configure(loads ? { ...settings, blankIsNew: true } : settings);
    if (loads || isFirst) {
      this.#recent = { value: settings.value, history: form.history };
      queueMicrotask(() => (this.#recent = undefined));
    }
  }
}
