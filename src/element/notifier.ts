import { clone } from '../json/copy.js';
import { equal, type Value } from '../json/values.js';
import type { Form } from '../model/document/form.js';
import type { History } from '../model/document/history.js';
import type { Field } from '../model/tree/field.js';

type Source = 'user' | 'form';
type Target = HTMLElement & { readonly value: unknown };

/** Turns what happens to a form into the `input`, `change` and `schema-error` of its element. */
export class Notifier {
  readonly #element: Target;
  readonly #form: Form;
  /** The field that has been typed into since the last `change`, with the value and history before that. */
  #typing: [Field, Value, History] | undefined;
  #reportedFailure: Error | undefined;
  /** The value last announced as adjusted, for the rest of this task. */
  #announced: Value;

  constructor(element: Target, form: Form) {
    this.#element = element;
    this.#form = form;
  }

  /** Runs a user's edit. While `typing`, its `change` waits for `endTyping`. */
  edit(field: Field, run: (form: Form) => boolean, typing?: boolean): void {
    const form = this.#form;
    if (this.#typing && (!typing || this.#typing[0] !== field)) this.endTyping();
    const before = form.value;
    if (!run(form)) return;
    form.briefing.settle();
    if (!typing) return this.edited(field.path);
    this.#typing ??= [field, before, form.history];
    this.#fire('input', field.path, 'user');
  }

  /** Fires `change`, if there has been typing since the last one. */
  endTyping(): void {
    const form = this.#form;
    const [field, before, history] = this.#typing ?? [];
    this.#typing = undefined;
    form.history.endRun();
    // Another history means a reset or another document, in which that typing never happened.
    if (field && history === form.history && !equal(before, form.value))
      this.#fire('change', field.path, 'user');
  }

  /** Tells the page of a finished edit. */
  edited(path: string, source: Source = 'user'): void {
    this.#fire('input', path, source);
    if (source === 'user') this.#fire('change', path, source);
  }

  /** Tells the page of a new failure, and of what the form itself has done to the value. */
  announce(missingPart: Error | undefined): void {
    const { failure, value, briefing } = this.#form;
    const error = failure ?? missingPart;
    if (error && error.message !== this.#reportedFailure?.message) {
      this.#fire('schema-error', '', 'form', { error, message: error.message });
    }
    this.#reportedFailure = error;
    // A host that answers by assigning its empty model again would otherwise loop for ever.
    const owes = briefing.isOwed && !failure && value !== this.#announced;
    briefing.settle();
    if (!owes) return;
    this.#announced = value;
    setTimeout(() => (this.#announced = undefined));
    this.#fire('input', '', 'form');
  }

  #fire(type: string, path: string, source: Source, more?: object): void {
    const element = this.#element;
    const { value, briefing } = this.#form;
    let copy: [unknown] | undefined;
    const detail = {
      get value() {
        return (copy ??= [element.value])[0];
      },
      path,
      source,
      ...more,
    };
    const event = new CustomEvent(type, { bubbles: true, composed: true, detail });
    briefing.tell(() => element.dispatchEvent(event));
    // Copied on first read, so a page that does not look pays nothing. A late read gets this value.
    if (!copy) Object.defineProperty(detail, 'value', { get: () => (copy ??= [clone(value)])[0] });
  }
}
