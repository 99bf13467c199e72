/** The widgets that exist, and which of them a field gets. */
import { checkbox, checkboxes, multiselect, radio, select } from '../widgets/choice.js';
import { combobox } from '../widgets/combobox.js';
import { customWidget } from '../widgets/custom.js';
import { file } from '../widgets/file.js';
import { color, range } from '../widgets/gauge.js';
import { gps } from '../widgets/gps.js';
import { moment } from '../widgets/date-time.js';
import { choiceShape, isMany } from '../widgets/options.js';
import { tags } from '../widgets/tags.js';
import { line, number, staticText } from '../widgets/text.js';
import { json, textarea } from '../widgets/textarea.js';
import { array, object } from '../layouts/containers.js';
import { tableRow } from '../layouts/table.js';
import { isChoiceSet } from '../model/wording/messages.js';
import { isContainer } from '../json/values.js';
import { memo } from '../schema/node.js';
import type { FieldView } from '../view/field-view.js';
import { focusedIn } from '../view/focus.js';
import type { MatchField, RenderWidget, Widget } from '../view/widget.js';

/** Above this many options, a list is too long to scroll through. */
const SEARCHABLE = 200;
/** A templated choice with at most this many options shows them all. */
const FEW = 12;
const NO_EDGE_SPACE = /^(?!\s)[^]*(?<!\s)$/;

const builtIn = new Map<string, Widget>(
  Object.entries({
    text: line('text'),
    list: line('text'),
    password: line('password'),
    email: line('email', NO_EDGE_SPACE),
    uri: line('url', NO_EDGE_SPACE),
    tel: line('tel'),
    search: line('search'),
    week: line('week', /^(\d{4}-W\d\d)?$/),
    month: line('month', /^(\d{4}-\d\d)?$/),
    date: moment('date'),
    time: moment('time'),
    'date-time': moment('date-time'),
    checkbox: checkbox(),
    switch: checkbox('switch'),
    static: staticText,
    hidden: staticText,
    photo: file,
    ...{ textarea, number, range, select, radio, combobox, checkboxes, multiselect, tags },
    ...{ color, file, gps, json, object, array },
  }),
);

/** Other names for the same widgets, most of them from react-jsonschema-form. */
const ALIASES = new Map(
  Object.entries({
    updown: 'number',
    url: 'uri',
    'data-url': 'file',
    files: 'file',
    datetime: 'date-time',
    'alt-date': 'date',
    'alt-datetime': 'date-time',
  }),
);

/** Name → widget, the latest first. */
let registered = new Map<string, Widget>();
const warned = new Set<string>();

/** Elements that redraw when a widget is registered. */
export const widgetListeners = new Set<() => void>();

/**
 * Adds a widget for the whole page: the tag of a custom element that has `value`, or a render
 * function. Fields name it in `ui:widget`, and it also takes those for which `match` is true.
 */
export function registerWidget(
  name: string,
  widget: string | RenderWidget,
  options: { match?: MatchField } = {},
): void {
  registered.delete(name);
  registered = new Map([[name, customWidget(widget, options.match)], ...registered]);
  redrawAll();
}

/** A form-associated custom element needs no registration. No other element can be named. */
function byTag(tag: string): Widget | undefined {
  const definition = customElements.get(tag) as { formAssociated?: boolean } | undefined;
  if (!definition?.formAssociated || tag === 'schema-form') return undefined;
  return builtIn.set(tag, customWidget(tag)).get(tag);
}

function defaultChoice(view: FieldView): string {
  const { hints } = view;
  const { values = [] } = choiceShape(view);
  const isTemplated = !!hints.optionTemplate;
  if (hints.source || values.length > (isTemplated ? FEW : SEARCHABLE)) return 'combobox';
  if (isMany(view)) return 'checkboxes';
  return isTemplated ? 'radio' : 'select';
}

/** The built-in widgets for a field, best first. The first that suits its value is used. */
function candidates(view: FieldView): string[] {
  const { shape, value } = view.field;
  const { type, values } = shape;
  if (type === 'boolean' && values?.length === 1 && values[0] === true)
    return ['checkbox', 'select'];
  if (values ?? view.hints.source) return [defaultChoice(view), 'select'];
  if (value != null && (isContainer(value) || /object|array/.test(type)) && !shape.fits(value))
    return [];
  if (value === null && /object|array/.test(type) && !shape.nullable && view.field.loaded === null)
    return [];
  switch (type) {
    case 'object':
      return [type];
    case 'array':
      if (isChoiceSet(view.field)) return [defaultChoice(view)];
      return choiceShape(view).annotation('format') === 'data-url' ? ['file'] : [type];
    case 'boolean':
      return shape.nullable || value === null ? ['select'] : ['checkbox', 'select'];
    case 'null':
      return ['select'];
    case 'string': {
      const format = String(shape.annotation('format'));
      const isFormat =
        /^(email|ur[il]|date|time|date-time|color|password|data-url|tel|week|month)$/.test(format);
      const secret = shape.annotation('writeOnly') === true && 'password';
      return [isFormat ? format : secret || 'text', 'text', 'textarea'];
    }
  }
  return ['number', 'textarea'];
}

function redrawAll(): void {
  for (const listener of widgetListeners) listener();
}

function warnOnce(name: string): void {
  if (warned.has(name)) return;
  warned.add(name);
  console.warn(`<schema-form>: there is no widget "${name}". Using the default.`);
  // It may be the tag of an element whose script is still loading. Any other name rejects.
  customElements.whenDefined(name).then(redrawAll, () => {});
}

const functionWidget = memo<RenderWidget, Widget>(customWidget);

export function chooseWidget(view: FieldView, own: Map<string, Widget>): [string, Widget] {
  const { field, widget: current, element } = view;
  if (element.localName === 'tr') return ['object', tableRow];
  // The control is never swapped under the caret.
  const isTyping = field.draft && (field.draft.problem || focusedIn(element));
  if (isTyping && current) return [view.widgetName, current];
  const find = (given: string): [string, Widget] | undefined => {
    const name = own.has(given) || registered.has(given) ? given : (ALIASES.get(given) ?? given);
    const widget = own.get(name) ?? registered.get(name) ?? builtIn.get(name) ?? byTag(name);
    if (!widget) warnOnce(name);
    return widget && widget.suits?.(view) !== false ? [name, widget] : undefined;
  };
  const hint = field.hints.widget;
  if (typeof hint === 'function') return ['custom', functionWidget(hint as RenderWidget)];
  if (hint) {
    const name = String(hint);
    const found = find(name === 'select' && isMany(view) ? 'multiselect' : name);
    if (found) return found;
  }
  for (const entry of registered) if (entry[1].match?.(view)) return entry;
  for (const name of candidates(view)) {
    const found = find(name);
    if (found) return found;
  }
  return find('json')!;
}
