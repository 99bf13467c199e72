import { sameItems } from '../json/values.js';
import { stringify } from '../json/wide.js';
import type { Form } from '../model/document/form.js';
import { toFields } from './form-value.js';
import { internalsFor, SimulatedInternals, type FormValue, type Internals } from './internals.js';
import { SavedState } from './saved-state.js';
import { objectionOf } from './validity.js';

/** Keeps what the page's `<form>` knows of the element in step with the value. */
export class NativeControl {
  readonly internals: Internals;
  readonly state = new SavedState();
  /** What the element must hold for the page's form. */
  readonly node: HTMLElement;
  /**
   * The browser focuses this when it blocks a submit, and does not for `checkValidity()`. Nothing
   * else tells the two apart. It has no size, so that no native bubble is shown.
   */
  #anchor = document.createElement('span');
  /** As given to `setCustomValidity`. */
  customError = '';
  readonly #element: HTMLElement;
  /** What the form value was last made from. */
  #submitted: unknown[] = [];
  /** A form value that holds a secret, and the entry that takes its place until it is submitted. */
  #withheld: [value: FormValue, token: string] | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.internals = internalsFor(element);
    this.node = Object.assign(document.createElement('span'), { className: 'sf-anchor' });
    this.node.append(
      this.internals instanceof SimulatedInternals ? this.internals.node : this.#anchor,
    );
    element.addEventListener('invalid', () => this.#offerFocus());
  }

  /** At any other time the anchor takes no focus, which a dialog would give it on opening. */
  #offerFocus(): void {
    const anchor = this.#anchor;
    anchor.tabIndex = -1;
    setTimeout(() => anchor.removeAttribute('tabindex'));
  }

  /** Calls `listener` when the page's form stops a submit at the element. */
  onBlocked(listener: () => void): void {
    const handleFocus = (): void => {
      const used = this.#anchor;
      // Firefox does not focus an anchor again, unless it saw the focus leave it.
      this.#anchor = document.createElement('span');
      this.node.append(this.#anchor);
      // Chromium looks at the anchor once more, and logs a warning if it cannot take focus.
      this.#offerFocus();
      // It stays in the element: WebKit crashes if an anchor that it has used is collected first.
      setTimeout(() => (used.hidden = true));
      listener();
    };
    this.node.addEventListener('focus', handleFocus, true);
  }

  /** Whether the page lets the browser bring the value back. */
  get isRestorable(): boolean {
    const attribute = (of: Element | null): unknown => of?.getAttribute('autocomplete');
    return (attribute(this.#element) ?? attribute(this.internals.form)) !== 'off';
  }

  update(form: Form): void {
    this.#setValidity(form);
    this.#setValue(form);
  }

  /** Sets the form value again, after the browser has put an old one in its place. */
  refresh(form: Form): void {
    this.#submitted = [];
    this.update(form);
  }

  #setValidity(form: Form): void {
    const element = this.#element;
    // A reader can correct nothing. But a value that was refused must not be submitted as empty.
    const isRead = element.getAttribute('mode') === 'view' && !form.valueFailure;
    const [flag, reason] = (isRead ? undefined : objectionOf(form)) ?? [];
    const message = this.customError || reason;
    if (!message && this.internals.validity.valid) return;
    const flags: ValidityStateFlags = flag ? { [flag]: true } : {};
    if (this.customError) flags.customError = true;
    const anchor = element.contains(this.#anchor) ? this.#anchor : undefined;
    this.internals.setValidity(flags, message, anchor);
  }

  #setValue(form: Form): void {
    const { value, baseline } = form;
    const name = this.#element.getAttribute('name') ?? '';
    const encoding = this.#element.getAttribute('encoding');
    const holdsSecrets = this.state.holdsSecrets(form);
    const now = [value, baseline, name, encoding, holdsSecrets];
    if (sameItems(this.#submitted, now)) return;
    this.#submitted = now;
    const text = value === undefined ? '' : stringify(value);
    const formValue = encoding === 'fields' ? toFields(name, name ? value : undefined) : text;
    // Browsers write the form value into their history too, beside the state.
    const withholds = holdsSecrets && !(this.internals instanceof SimulatedInternals);
    this.#withheld = withholds ? [formValue, `withheld ${Math.random()}`] : undefined;
    // Only with a state, even an empty one, is the element told that it has been restored.
    const state = this.isRestorable ? this.state.save(form, text) : '';
    this.internals.setFormValue(this.#withheld?.[1] ?? formValue, state);
  }

  /** Listens to `formdata`, and puts a withheld value in its place among the form's entries. */
  readonly completeEntries = (event: Event): void => {
    if (!this.#withheld) return;
    const [value, token] = this.#withheld;
    const { formData } = event as FormDataEvent;
    const entries = [...formData];
    for (const [name] of entries) formData.delete(name);
    for (const [name, entry] of entries) {
      if (entry !== token) formData.append(name, entry);
      else if (typeof value === 'string') formData.append(name, value);
      else for (const own of value) formData.append(...own);
    }
  };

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
