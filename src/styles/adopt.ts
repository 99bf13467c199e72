import { controls } from './look/controls.js';
import { groups } from './look/groups.js';
import { theme } from './look/theme.js';
import { widgets } from './look/widgets.js';
import { flow } from './structure/flow.js';
import { icons } from './structure/icons.js';
import { rows } from './structure/rows.js';
import { widgetParts } from './structure/widget-parts.js';

let sheet: CSSStyleSheet | undefined;

/**
 * Adds the styles to a document or shadow root, once. A strict CSP allows a constructed sheet.
 *
 * `structure/` says where things go, and holds beside any `classes`, even with `unstyled`. `look/`
 * says how they appear. Each is scoped by `:where`, which adds no specificity.
 */
export function adoptStyles(root: DocumentOrShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(flow + icons + rows + widgetParts + theme + controls + widgets + groups);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
