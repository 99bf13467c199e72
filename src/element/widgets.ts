/** The widgets that exist, and which of them a field gets. */
import { memo } from '../json/memo.js';
import { warnOnce } from '../json/warn.js';
import { array, object } from '../layouts/containers.js';
import { tableRow } from '../layouts/table.js';
import { widgets } from '../view/widget-registry.js';
import { builtInWidgets } from '../widgets/built-in.js';
import { customWidget } from '../widgets/custom.js';
import { ALIASES, defaultWidgets } from '../widgets/defaults.js';
import { isMany } from '../widgets/options.js';
import type { FieldView } from '../view/field-view.js';
import { focusedIn } from '../view/focus.js';
import type { MatchField, RenderWidget } from '../view/widget-context.js';
import type { Widget } from '../view/widget.js';

widgets.provide({ ...builtInWidgets, object, array });

/**
 * Adds a widget for the whole page: the tag of a custom element that has `value`, or a render
 * function. Fields name it in `ui:widget`, and it also takes those for which `match` is true.
 */
export function registerWidget(
  name: string,
  widget: string | RenderWidget,
  options: { match?: MatchField } = {},
): void {
  widgets.add(name, customWidget(widget, options.match));
}

/** A form-associated custom element needs no registration. No other element can be named. */
function byTag(tag: string): Widget | undefined {
  const definition = customElements.get(tag) as { formAssociated?: boolean } | undefined;
  if (!definition?.formAssociated || tag === 'schema-form') return undefined;
  widgets.provide({ [tag]: customWidget(tag) });
  return widgets.get(tag);
}

function warnOfUnknown(name: string): void {
  warnOnce(`there is no widget "${name}". Using the default.`);
  if (awaited.has(name)) return;
  awaited.add(name);
  // It may be the tag of an element whose script is still loading. Any other name rejects.
  customElements.whenDefined(name).then(
    () => widgets.listeners.forEach((redraw) => redraw()),
    () => {},
  );
}

const awaited = new Set<string>();

const functionWidget = memo<RenderWidget, Widget>(customWidget);

export function chooseWidget(view: FieldView, own: Map<string, Widget>): [string, Widget] {
  const { field, widget: current, element } = view;
  if (element.localName === 'tr') return ['object', tableRow];
  // The control is never swapped under the caret.
  const isTyping = field.screen.draft && (field.screen.draft.problem || focusedIn(element));
  if (isTyping && current) return [view.widgetName, current];
  const find = (given: string): [string, Widget] | undefined => {
    const name = own.has(given) || widgets.added.has(given) ? given : (ALIASES.get(given) ?? given);
    const widget = own.get(name) ?? widgets.get(name) ?? byTag(name);
    if (!widget) warnOfUnknown(name);
    return widget && widget.suits?.(view) !== false ? [name, widget] : undefined;
  };
  const hint = field.hints.widget;
  if (typeof hint === 'function') return ['custom', functionWidget(hint as RenderWidget)];
  if (hint) {
    const name = String(hint);
    const found = find(name === 'select' && isMany(view) ? 'multiselect' : name);
    if (found) return found;
  }
  for (const entry of widgets.added) if (entry[1].match?.(view)) return entry;
  for (const name of defaultWidgets(view)) {
    const found = find(name);
    if (found) return found;
  }
  return find('json')!;
}
