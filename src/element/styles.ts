import { controls } from '../widgets/controls.css.js';
import { groups } from '../layouts/group.css.js';
import { theme } from '../view/theme.css.js';
import { flow } from '../layouts/flow.css.js';
import { icons } from '../view/icons.css.js';
import { rows } from '../layouts/rows.css.js';
import { always, css, type Styles } from '../view/css.js';
import { memo } from '../json/memo.js';
import { yielding } from './cascade.js';
import { hasMaterialize, withoutMaterialize } from './materialize.js';

/** Fixed, so that a browser which blocks a submit has nowhere to scroll to. */
const anchor = always(css`
  .sf-anchor {
    position: fixed;
    inset-block-start: 50%;
  }
`);

const BASE = anchor + flow + icons + rows + theme + controls + groups;

/** The sheets of one document. A constructed sheet belongs to the document whose window made it. */
class Sheets {
  /** Whether the sheets let layered utilities win. Once they do, they stay so. */
  yields = false;
  readonly #Sheet: typeof CSSStyleSheet;
  readonly #byText = new Map<string, CSSStyleSheet>();

  constructor(Sheet: typeof CSSStyleSheet) {
    this.#Sheet = Sheet;
  }

  of(text: string): CSSStyleSheet {
    let sheet = this.#byText.get(text);
    if (!sheet) this.#byText.set(text, (sheet = this.#fill(new this.#Sheet(), text)));
    return sheet;
  }

  #fill(sheet: CSSStyleSheet, text: string): CSSStyleSheet {
    sheet.replaceSync(this.yields && text !== withoutMaterialize ? yielding(text) : text);
    return sheet;
  }

  yield(): void {
    if (this.yields) return;
    this.yields = true;
    for (const [text, sheet] of this.#byText) this.#fill(sheet, text);
  }
}

const sheetsOf = memo((document: Document) => new Sheets(document.defaultView!.CSSStyleSheet));

/**
 * The styles that one element has needed so far. They follow it from root to root, as constructed
 * sheets, which a strict CSP allows.
 */
export class StyleSet {
  readonly #element: Element;
  readonly #texts = new Set([BASE]);
  #yields = false;

  constructor(element: Element) {
    this.#element = element;
  }

  add(styles: Styles): void {
    if (typeof styles !== 'string') return styles.forEach((text) => this.add(text));
    if (this.#texts.has(styles)) return;
    this.#texts.add(styles);
    this.adoptAll();
  }

  /** Lets the page's layered utilities win. Call it when the page has given classes of its own. */
  yield(): void {
    if (this.#yields) return;
    this.#yields = true;
    this.adoptAll();
  }

  /** Call when the element has entered a page, or the page has loaded a style sheet. */
  readonly inspectPage = (): void => {
    if (!this.#isStyled || this.#texts.has(withoutMaterialize)) return;
    if (!hasMaterialize(this.#element)) return;
    this.yield();
    this.add(withoutMaterialize);
  };

  /** A DOM that is made for tests lays nothing out, and may not know the CSS that we write. */
  get #isStyled(): boolean {
    const { isConnected, ownerDocument } = this.#element;
    return isConnected && !!ownerDocument.defaultView && !!ownerDocument.fonts;
  }

  adoptAll(): void {
    if (!this.#isStyled) return;
    const sheets = sheetsOf(this.#element.ownerDocument);
    if (this.#yields) sheets.yield();
    const adopted = (this.#element.getRootNode() as Document).adoptedStyleSheets;
    for (const text of this.#texts) {
      const sheet = sheets.of(text);
      if (!adopted.includes(sheet)) adopted.push(sheet);
    }
  }
}
