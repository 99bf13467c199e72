import { controls } from '../widgets/controls.css.js';
import { groups } from '../layouts/group.css.js';
import { theme } from '../view/theme.css.js';
import { widgets } from '../widgets/widgets.css.js';
import { flow } from '../layouts/flow.css.js';
import { icons } from '../view/icons.css.js';
import { rows } from '../layouts/rows.css.js';
import { widgetParts } from '../widgets/parts.css.js';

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
