import type { MatchField, RenderWidget } from '../view/widget-context.js';
import { widgets } from '../view/widget-registry.js';
import { pageWidget } from './widget-chooser.js';

/**
 * Adds a widget for the whole page: the tag of a custom element that has `value`, a render
 * function, or the name of a built-in widget. Fields name it in `ui:widget`, and it also takes
 * those for which `match` is true.
 */
export function registerWidget(
  name: string,
  widget: string | RenderWidget,
  options: { match?: MatchField } = {},
): void {
  widgets.add(name, pageWidget(widget, options.match));
}
