import { patchAttributes, type Attributes } from './attributes.js';

/**
 * An element that is made once and then updated in place. A template costs a clone and several
 * marker nodes, and browsers walk every node on each key press, so the few controls that a big
 * form has by the thousand are made this way.
 */
export class Kept<Tag extends keyof HTMLElementTagNameMap> {
  readonly element: HTMLElementTagNameMap[Tag];
  /** As last set. */
  attributes: Attributes | undefined;
  #text: string | undefined;

  constructor(tag: Tag) {
    this.element = document.createElement(tag);
  }

  set(attributes: Attributes, text?: string): HTMLElementTagNameMap[Tag] {
    const { element } = this;
    patchAttributes(element, this.attributes, attributes);
    this.attributes = attributes;
    if (text !== this.#text) element.textContent = this.#text = text!;
    return element;
  }
}
