import { html, nothing } from 'lit';
import type { Field } from '../model/tree/field.js';
import { attributes } from '../view/attributes.js';
import { buttonAttributes } from '../view/buttons.js';
import type { Watcher } from '../view/contracts.js';
import { FieldView } from '../view/field-view.js';

/** Knows a field as its widget would, but is never drawn: its owner is, in its place. */
class Understudy extends FieldView {
  readonly #owner: FieldView;

  constructor(owner: FieldView, field: Field) {
    super(owner.stage, field, '', 'div');
    this.#owner = owner;
  }

  override update(): void {
    this.#owner.update();
  }
}

/** What is shared by all that one view draws for reading. */
export class Reader implements Watcher {
  readonly view: FieldView;
  /** In a review, the answers stand beside their fields, and lead back to them. */
  isReview = false;
  readonly #understudies = new WeakMap<Field, FieldView>();

  constructor(view: FieldView) {
    this.view = view;
  }

  /** Each draw asks for one more, so that a review which is out of sight costs nothing. */
  check(): void {
    this.stop();
    this.view.update();
  }

  stop(): void {
    this.view.stage.watchers.delete(this);
  }

  viewOf(field: Field): FieldView {
    // The field's own view has the labels of options that were found by a search.
    let view =
      (this.isReview && this.view.stage.existingView(field)) || this.#understudies.get(field);
    if (!view) this.#understudies.set(field, (view = new Understudy(this.view, field)));
    return view;
  }

  /** The attributes of the element that stands for a field. In a review, another has its path. */
  marks(field: Field, part: string): unknown {
    return attributes({
      class: this.view.part(part),
      'data-computed': !!field.hints.compute,
      [this.isReview ? 'data-review-path' : 'data-path']: field !== this.view.field && field.path,
    });
  }

  /** In a review, the button that leads to a field. */
  changeButton(field: Field, label: string): unknown {
    const { view } = this;
    if (!this.isReview || !view.editable || field.readonly || field.disabled) return nothing;
    const text = view.text('change');
    const shown = buttonAttributes(view, { action: 'change', text, name: `${text}: ${label}` });
    return html`<button
      ${attributes({ ...shown, class: view.part('change') })}
      @click=${() => view.stage.host.reveal(field)}
    >
      ${text}
    </button>`;
  }
}
