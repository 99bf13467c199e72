/** The `config.schema.json` of a Homebridge plugin, and its `layout` or `form`. */
import type { Condition } from '../hints/logic-hints.js';
import { homebridgeCondition } from '../hints/product-conditions.js';
import { productHints } from '../hints/product-keywords.js';
import { toKeys, toPointer } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { asList, isObject, type Loose } from '../json/values.js';
import type { Conversion } from './conversion.js';
import { addHints, leafFor, schemaReader, summaryOf, uiAt } from './ui-tree.js';

/** Takes the whole file, or the bare map of properties that may stand as its `schema`. */
export function convertHomebridge(definition: unknown): Conversion {
  if (!isObject(definition)) throw new SchemaError('A Homebridge schema must be an object', '#');
  const isFile = typeof definition.pluginAlias === 'string';
  const given = (isFile ? definition.schema : definition) as Loose;
  const isWhole = isFile && (given.type === 'object' || isObject(given.properties));
  const schema = isWhole ? given : { type: 'object', properties: given };
  const layout = isFile && (definition.layout ?? definition.form);
  return { schema, ui: layout ? convertHomebridgeLayout(layout, { schema }) : undefined };
}

/** Homebridge shows its texts as HTML. We keep their words. */
function words(html: unknown): string | undefined {
  if (typeof html !== 'string' || html.includes('{{')) return undefined;
  return html
    .replace(/<(?:br|\/p|\/li)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .trim();
}

const isSet = (flag: unknown): boolean => flag === true || flag === 'true';

/** An object that has a layout of its own: the root, or the rows of a list. */
interface Scope {
  /** How keys in it start, such as `cameras[]`. */
  prefix: string;
  ui: Loose;
  schema: Loose;
}

function boxOf(entry: Loose, items: unknown[], showIf: Condition | undefined): Loose {
  const { type, expandable, expanded, displayFlex } = entry;
  const title = isSet(entry.notitle) ? undefined : words(entry.title ?? entry.legend);
  const isFlex = type === 'flex' || isSet(displayFlex);
  const isRow = isFlex && !/column/.test(`${entry['flex-direction']} ${entry['flex-flow']}`);
  const isFlat = items.every((item) => !isObject(item) || 'path' in item);
  const inner = isRow && isFlat ? [{ type: 'row', items }] : items;
  if (type === 'tabs') return { type, items, showIf };
  if (!title) return { items: inner, showIf };
  const collapsed = isSet(expandable) ? !isSet(expanded) : undefined;
  const description = words(entry.description);
  return { type: 'group', title, description, collapsed, items: inner, showIf };
}

function fieldHints(entry: Loose, schema: Loose): Loose {
  const { type, placeholder, titleMap, notitle, orderable, removable, readonly, add } = entry;
  const worded = (name: string): string | undefined => {
    const text = words(entry[name] ?? schema[name]);
    return text === schema[name] ? undefined : text;
  };
  return {
    ...productHints({ type: schema.type, enum: schema.enum, widget: type, placeholder, titleMap }),
    title: worded('title'),
    description: worded('description'),
    label: isSet(notitle) ? false : undefined,
    addText: words(entry.buttonText ?? add),
    orderable,
    removable,
    readonly,
  };
}

export function convertHomebridgeLayout(layout: unknown, { schema }: { schema: unknown }): Loose {
  const read = schemaReader(schema);

  function convertRows(entry: Loose, list: Scope, at: string): void {
    const rows = { ...list, ui: uiAt(list.ui, ['items']), schema: read(list.schema.items) };
    const named = /{{\s*value\.([\w.]+)/.exec(`${entry.title}`)?.[1]!.split('.');
    if (named) addHints(rows.ui, summaryOf(named, read(rows.schema, named)));
    if (isObject(entry.items)) addHints(rows.ui, fieldHints(entry.items, rows.schema));
    else arrange(entry.items, rows, `${at}/items`);
  }

  /** A section that holds nothing but a list is that list, so that no box stands in a box. */
  function mergedWithList(box: Loose, scope: Scope): string | undefined {
    const { type, title, description, collapsed, items } = box;
    const [only, other] = items as unknown[];
    if (type !== 'group' || other || typeof only !== 'string') return undefined;
    const keys = toKeys(only);
    if (read(scope.schema, keys).type !== 'array') return undefined;
    addHints(uiAt(scope.ui, keys), { title, description, collapsed });
    return only;
  }

  function visit(given: unknown, scope: Scope, outer: Condition[], at: string): unknown[] {
    if (given === '*') return [given];
    const entry = typeof given === 'string' ? { key: given } : given;
    if (!isObject(entry)) throw new SchemaError('A layout entry must be a key or an object', at);
    const own = homebridgeCondition(entry.condition);
    const conditions = own ? [...outer, own] : outer;
    const showIf = conditions.length ? { all: conditions } : undefined;
    if (entry.type === 'help') return [{ type: 'text', title: words(entry.helpvalue), showIf }];

    const key = typeof entry.key === 'string' ? entry.key : scope.prefix;
    if (!key.startsWith(scope.prefix)) return [];
    // A key may lead into the rows of a list that the layout does not name itself.
    const [name = '', ...deeper] = key.slice(scope.prefix.length).split('[]');
    const keys = name.split('.').filter(Boolean);
    const member = read(scope.schema, keys);
    const ui = uiAt(scope.ui, keys);
    const children = entry.items ?? entry.tabs;
    const isList = keys.length > 0 && member.type === 'array';
    if (Array.isArray(children) && !isList) {
      const items = children.flatMap((child, index) =>
        visit(child, scope, conditions, `${at}/items/${index}`),
      );
      const box = boxOf(keys.length ? { title: member.title, ...entry } : entry, items, showIf);
      return [(!showIf && mergedWithList(box, scope)) || box];
    }
    if (!deeper.length && (keys.length || entry.key)) addHints(ui, fieldHints(entry, member));
    if (!keys.length) return [];
    if (isList && children) {
      convertRows(entry, { prefix: `${scope.prefix}${name}[]`, ui, schema: member }, at);
    }
    return [showIf ? leafFor(keys, showIf) : toPointer(keys)];
  }

  function arrange(entries: unknown, scope: Scope, at: string): void {
    const items = asList(entries).flatMap((entry, index) =>
      visit(entry, scope, [], `${at}/${index}`),
    );
    // Homebridge shows only the fields that are placed. A layout that places none says nothing.
    const text = JSON.stringify(items);
    if (/"[/*]/.test(text)) scope.ui['ui:layout'] = { items, rest: text.includes('"*"') };
  }

  const ui: Loose = {};
  arrange(layout, { prefix: '', ui, schema: read(schema) }, 'ui#');
  return ui;
}
