export type FormValue = string | FormData;

/** The part of `ElementInternals` that the element uses. */
export interface Internals extends Pick<
  ElementInternals,
  'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate' | 'checkValidity'
> {
  setValidity(flags: ValidityStateFlags, message?: string, anchor?: HTMLElement): void;
  setFormValue(value: FormValue, state: string): void;
}

const FLAGS = `badInput customError patternMismatch rangeOverflow rangeUnderflow stepMismatch
  tooLong tooShort typeMismatch valueMissing`.split(/\s+/);

const hiddenInput = (name: string, value: unknown): HTMLInputElement =>
  Object.assign(document.createElement('input'), { type: 'hidden', name, value });

/**
 * Stands in where custom elements cannot join a form, as in jsdom and happy-dom. Hidden inputs
 * give the form the entries and the verdict.
 */
export class SimulatedInternals implements Internals {
  /** For the element to hold. */
  readonly node = Object.assign(document.createElement('span'), { hidden: true });
  readonly #verdict = document.createElement('select');
  readonly #element: HTMLElement;
  #flags: ValidityStateFlags = {};
  #message = '';

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#verdict.addEventListener('invalid', () => this.checkValidity());
  }

  get form(): HTMLFormElement | null {
    const element = this.#element;
    const id = element.getAttribute('form');
    if (id === null) return element.closest('form');
    return [...element.ownerDocument.forms].find((form) => id && form.id === id) ?? null;
  }

  get labels(): NodeList {
    const element = this.#element;
    const labels = [...element.ownerDocument.querySelectorAll('label')].filter((label) =>
      label.htmlFor ? label.htmlFor === element.id : label.contains(element),
    );
    return labels as unknown as NodeList;
  }

  get validity(): ValidityState {
    const flags = FLAGS.map((flag) => [flag, flag in this.#flags]);
    return { ...Object.fromEntries(flags), valid: !this.#message };
  }

  get validationMessage(): string {
    return this.#message;
  }

  get willValidate(): boolean {
    return !this.#element.matches('[disabled],[readonly],fieldset[disabled] *');
  }

  checkValidity(): boolean {
    if (!this.willValidate || !this.#message) return true;
    this.#element.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.#flags = flags;
    this.#message = message;
    this.#verdict.setCustomValidity(this.willValidate ? message : '');
  }

  setFormValue(value: FormValue): void {
    const name = this.#element.hasAttribute('disabled') ? '' : this.#element.getAttribute('name');
    const entries = !name ? [] : typeof value === 'string' ? [[name, value] as const] : [...value];
    this.node.replaceChildren(
      this.#verdict,
      ...entries.map(([key, each]) => hiddenInput(key, each)),
    );
  }
}

export function internalsFor(element: HTMLElement): Internals {
  const internals: Partial<ElementInternals> | undefined = element.attachInternals?.();
  return internals?.setFormValue ? (internals as Internals) : new SimulatedInternals(element);
}
