import type { Field } from '../../model/tree/field.js';
import type { FieldView } from '../../view/field-view.js';
import { focusInside } from '../../view/focus.js';

/**
 * Which of the form's own fields a page's widget has placed. A placed field shows its own errors,
 * and the widget's frame shows those of the rest. Frameworks render in their own time, so this
 * goes by the DOM.
 */
export class Placement {
  readonly view: FieldView;
  readonly signal: AbortSignal;
  readonly #handedOut = new Set<Field>();
  #observer: MutationObserver | undefined;

  constructor(view: FieldView) {
    this.view = view;
    this.signal = view.signal;
  }

  beforeDraw(): void {
    const { view } = this;
    view.passDown(`${view.disabled} ${view.readonly} ${view.field.hideError}`);
    if (this.#observer) view.element.setAttribute('aria-label', view.label);
  }

  elementOf(field: Field): HTMLElement {
    const { view } = this;
    if (!this.#handedOut.has(field) && !this.signal.aborted) {
      if (!this.#observer) this.#start();
      this.#handedOut.add(field);
      this.#claim(field, true);
    }
    return view.stage.viewOf(field).element;
  }

  /** Focuses the first placed field at or inside `field`, and tells whether there is one. */
  focus(field: Field | undefined): boolean {
    const placed = field && this.#placedView(field);
    if (placed) focusInside(placed);
    return !!placed || !!field?.children.some((child) => this.focus(child));
  }

  #placedView(field: Field): FieldView | undefined {
    const member = this.view.stage.existingView(field);
    return member && this.view.element.contains(member.element) ? member : undefined;
  }

  #start(): void {
    const { element, label, form } = this.view;
    const observer = (this.#observer = new MutationObserver(() => {
      for (const field of this.#handedOut) {
        if (form.tree?.holds(field)) this.#claim(field, !!this.#placedView(field));
        else this.#handedOut.delete(field);
      }
    }));
    observer.observe(element, { childList: true, subtree: true });
    element.setAttribute('role', 'group');
    element.setAttribute('aria-label', label);
    this.signal.addEventListener('abort', () => {
      observer.disconnect();
      for (const name of ['role', 'aria-label']) element.removeAttribute(name);
      for (const field of this.#handedOut) this.#claim(field, false);
    });
  }

  #claim(field: Field, isPlaced: boolean): void {
    const { view } = this;
    const { stage } = view;
    if (isPlaced === (stage.claims.get(field) === view)) return;
    if (isPlaced) stage.claims.set(field, view);
    else stage.claims.delete(field);
    for (const each of [field, field.parent!, view.field]) stage.existingView(each)?.update();
  }
}
