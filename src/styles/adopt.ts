import { look } from './look.js';
import { structure } from './structure.js';

let sheet: CSSStyleSheet | undefined;

/** Adds the styles to a document or shadow root, once. A strict CSP allows a constructed sheet. */
export function adoptStyles(root: DocumentOrShadowRoot): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(structure + look);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
