import { validityFlag } from '../dialects/validity.js';
import { firstInvalid } from '../model/wording/errors.js';
import { messageFor } from '../model/wording/messages.js';
import type { Form } from '../model/document/form.js';
import { labelOf } from '../model/wording/labels.js';
import { sameItems } from '../json/values.js';
import { stringify } from '../json/wide.js';
import { toFields } from './form-value.js';

function validityOf(form: Form): [flag: string, message: string] | undefined {
  const { failure, tree, words } = form;
  if (failure) return ['customError', failure.message];
  if (!tree?.root.blocking)
    return form.pending ? ['customError', words.text('pending')] : undefined;
  const field = firstInvalid(tree.root);
  const problem = field.problems[0]!;
  const message = messageFor(problem, field, words);
  return [
    validityFlag(problem.keyword),
    field.parent ? `${labelOf(field, words)}: ${message}` : message || ' ',
  ];
}

/** Keeps what the page's `<form>` knows of the element in step with the value. */
export class NativeControl {
  readonly internals: ElementInternals;
  /**
   * The browser focuses this when it blocks a submit, and does not for `checkValidity()`. Nothing
   * else tells the two apart. It has no size, so that no native bubble is shown.
   */
  readonly anchor = Object.assign(document.createElement('span'), { tabIndex: -1 });
  readonly #element: HTMLElement;
  /** The value, name and encoding that the form was last given. */
  #submitted: unknown[] = [];

  constructor(element: HTMLElement) {
    this.#element = element;
    this.internals = element.attachInternals();
  }

  update(form: Form): void {
    const element = this.#element;
    const [flag, message] = validityOf(form) ?? [];
    const anchor = element.contains(this.anchor) ? this.anchor : undefined;
    if (flag ?? !this.internals.validity.valid) {
      this.internals.setValidity(flag ? { [flag]: true } : {}, message, anchor);
    }

    const { value } = form;
    const name = element.getAttribute('name');
    const encoding = element.getAttribute('encoding');
    const now = [value, name, encoding];
    if (sameItems(this.#submitted, now)) return;
    this.#submitted = now;
    const text = value === undefined ? '' : stringify(value);
    // Only what the user has changed is restored after Back. The page supplies the rest again.
    const state = value === form.baseline ? null : text;
    this.internals.setFormValue(
      encoding === 'fields' ? toFields(name ?? '', name ? value : undefined) : text,
      state,
    );
  }

  /** Submits as Enter in a text input does: through the default button, if there is one. */
  submit(): void {
    const { form } = this.internals;
    if (!form) return;
    const buttons = (form.getRootNode() as Document).querySelectorAll<HTMLButtonElement>(
      'button,input',
    );
    const submitter = [...buttons].find(
      (each) => each.form === form && /^(submit|image)$/.test(each.type),
    );
    if (submitter) submitter.click();
    else HTMLFormElement.prototype.requestSubmit.call(form);
  }
}
