import { memo } from '../../json/memo.js';
import { controls } from './controls.css.js';
import { frame } from './frame.css.js';
import { outline } from './outline.css.js';
import { preview } from './preview.css.js';
import { settings } from './settings.css.js';

/** A sheet can only be adopted in the document that made it. A strict CSP allows a constructed one. */
const sheetFor = memo((view: Window & typeof globalThis) => {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(preview + frame + controls + outline + settings);
  return sheet;
});

/** Adds the builder's styles to the document or shadow root that it is in, once. */
export function adoptStyles(element: Element): void {
  const { adoptedStyleSheets } = element.getRootNode() as Partial<Document>;
  const view = element.ownerDocument.defaultView;
  if (!view || !adoptedStyleSheets || adoptedStyleSheets.includes(sheetFor(view))) return;
  adoptedStyleSheets.push(sheetFor(view));
}
