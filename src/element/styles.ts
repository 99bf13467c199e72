import { controls } from '../widgets/controls.css.js';
import { groups } from '../layouts/group.css.js';
import { theme } from '../view/theme.css.js';
import { flow } from '../layouts/flow.css.js';
import { icons } from '../view/icons.css.js';
import { rows } from '../layouts/rows.css.js';
import { always, css, type Styles } from '../view/css.js';

/** Fixed, so that a browser which blocks a submit has nowhere to scroll to. */
const anchor = always(css`
  .sf-anchor {
    position: fixed;
    inset-block-start: 50%;
    outline: 0;
  }
`);

const BASE = anchor + flow + icons + rows + theme + controls + groups;

/** A constructed sheet belongs to the document whose window made it. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Adds CSS to the document or shadow root around an element, once. A strict CSP allows this. */
function adoptAround(element: Element, text: string): void {
  const root = element.getRootNode() as Document;
  const { ownerDocument } = element;
  const Sheet = ownerDocument.defaultView?.CSSStyleSheet;
  // A DOM that is made for tests may have no constructed sheets.
  if (!Sheet || !root.adoptedStyleSheets) return;
  const sheets = sheetsByDocument.get(ownerDocument) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(ownerDocument, sheets);
  let sheet = sheets.get(text);
  if (!sheet) {
    sheets.set(text, (sheet = new Sheet()));
    sheet.replaceSync(text);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}

/** The styles that one element has needed so far. They follow it from root to root. */
export class StyleSet {
  readonly #element: Element;
  readonly #texts = new Set([BASE]);

  constructor(element: Element) {
    this.#element = element;
  }

  add(styles: Styles): void {
    if (typeof styles !== 'string') return styles.forEach((text) => this.add(text));
    if (this.#texts.has(styles)) return;
    this.#texts.add(styles);
    adoptAround(this.#element, styles);
  }

  adoptAll(): void {
    for (const text of this.#texts) adoptAround(this.#element, text);
  }
}
