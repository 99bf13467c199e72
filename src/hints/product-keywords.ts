/** Other products' keywords, as our hints. To read one more, add a line to `KEYWORDS`. */
import { appendKey, valueAt } from '../json/pointer.js';
import { asList, childOf, display, isObject, type Loose, type Value } from '../json/values.js';
import type { DeclaredHints } from './hints.js';
import { dependencyCondition, helmCondition, homebridgeCondition } from './product-conditions.js';

type Given = { [Name in keyof DeclaredHints]?: unknown };

/** Gives the hints for a keyword's value. One of another type than expected gives none. */
type Reader = (given: unknown, schema: Loose) => Given | false | undefined;

/** The keywords with which a member claims its place in its object, lowest first. */
export const ORDER_KEYWORDS = ['order', 'propertyOrder', 'x-order'];

const isText = (given: unknown): given is string => typeof given === 'string' && given !== '';
const hasType = (schema: unknown, type: string): boolean =>
  asList(childOf(schema, 'type')).includes(type);

const textFor =
  (hint: keyof Given): Reader =>
  (given) =>
    isText(given) && { [hint]: given };

const ifTrue =
  (hints: Given): Reader =>
  (given) =>
    given === true && hints;

const oneOf =
  (readers: Record<string, Reader>): Reader =>
  (given, schema) =>
    isText(given) && (childOf(readers, given) as Reader | undefined)?.(given, schema);

/** Texts are kept by value, so that they stay with their options when a condition narrows those. */
const optionTexts =
  (hint: keyof Given, reword = (text: string) => text): Reader =>
  (given, schema) => {
    const values = asList(schema.enum ?? childOf(schema.items, 'enum')) as Value[];
    if (!Array.isArray(given) || !values.length) return isObject(given) && { [hint]: given };
    const pairs = values.map((value, at) => [display(value), given[at]]);
    const named = pairs.flatMap(([value, text]) => (isText(text) ? [[value, reword(text)]] : []));
    return { [hint]: Object.fromEntries(named) };
  };

/** `LOG_ALERT` reads "Log alert". A short word alone is taken for an acronym. */
function constantName(name: string): string {
  const words = name.replaceAll('_', ' ');
  return /^[A-Z][A-Z\d ]{3,}$/.test(words) ? words[0] + words.slice(1).toLowerCase() : words;
}

const SECRET = { secret: true };
const secret = ifTrue(SECRET);
const textarea: Reader = (_, schema) => hasType(schema, 'string') && { widget: 'textarea' };
const radio: Reader = () => ({ widget: 'radio' });
const tabs: Reader = (_, schema) => hasType(schema, 'object') && { layout: 'tabs' };
const table: Reader = (_, schema) => hasType(schema, 'array') && { layout: 'table' };
const stars: Reader = (_, schema) => !!schema.enum && { widget: 'radio', inline: true };

const placeholder: Reader = (given, schema) =>
  (isText(given) || typeof given === 'number') &&
  !(schema.enum ?? schema.oneOf) && { placeholder: given };

const example: Reader = (given, schema) =>
  schema.default === undefined && placeholder(given, schema);

/** ajv-errors: one text for every keyword, or one for each, with `_` for the rest. */
const errorMessage: Reader = (given) => {
  const texts = Object.entries(isObject(given) ? given : { _: given });
  const named = texts.flatMap(([key, text]) =>
    isText(text) ? [[key === '_' ? '*' : key, text]] : [],
  );
  return { messages: Object.fromEntries(named) };
};

/** Members that say nothing of their width go three to a row, and groups have a row each. */
const grid: Reader = (_, { properties }) => {
  const members = Object.entries(isObject(properties) ? properties : {});
  if (members.some(([, member]) => valueAt(member, ['options', 'grid_columns']))) return undefined;
  const rank = (member: unknown): number => Number(childOf(member, 'propertyOrder') ?? 1000);
  const rows: string[][] = [];
  let isFull = true;
  for (const [key, member] of members.sort(([, left], [, right]) => rank(left) - rank(right))) {
    const isWide = hasType(member, 'object') || hasType(member, 'array');
    if (isFull || isWide) rows.push([]);
    isFull = rows.at(-1)!.push(appendKey('', key)) === 3 || isWide;
  }
  return rows.length > 0 && { layout: rows.map((items) => ({ type: 'row', items })) };
};

/** Airbyte lists the sections of a form, and each member names the one that it is in. */
const groups: Reader = (given, { properties }) => {
  const members = Object.entries(isObject(properties) ? properties : {});
  const rank = (member: unknown): number => Number(childOf(member, 'order') ?? Number.MAX_VALUE);
  members.sort(([, left], [, right]) => rank(left) - rank(right));
  const layout = asList(given).flatMap((group) => {
    const id = childOf(group, 'id');
    const items = members.flatMap(([key, member]) =>
      id && childOf(member, 'group') === id ? appendKey('', key) : [],
    );
    return items.length ? { type: 'group', title: childOf(group, 'title'), items } : [];
  });
  return layout.length > 0 && { layout };
};

/** json-editor offers the items of a list that lies elsewhere in the document. */
const enumSource: Reader = (given, { watch }) => {
  const path = isText(given) && childOf(watch, given);
  if (!isText(path)) return undefined;
  const keys = path.replace(/^root\./, '').split('.');
  const source = ({ root }: { root: unknown }): unknown[] =>
    asList(keys.reduce((above, key) => (above as Loose | undefined)?.[key], root));
  return { source, widget: 'select' };
};

const titleMap: Reader = (given) => {
  const pairs = asList(given as Loose[]).map((each) => [display(each?.value as Value), each?.name]);
  return { enumNames: isObject(given) ? given : Object.fromEntries(pairs) };
};

/** The names that json-editor gives to controls in `format`, and Homebridge in a layout's `type`. */
const controlNamed = oneOf({
  ...Object.fromEntries(
    'textarea markdown html xhtml bbcode css javascript json yaml xml sql python sh'
      .split(' ')
      .map((name) => [name, textarea]),
  ),
  password: () => SECRET,
  hidden: () => ({ hidden: true }),
  info: () => ({ widget: 'static' }),
  'datetime-local': (inputType) => ({ inputType }),
  range: () => ({ widget: 'range' }),
  checkbox: (_, schema) => hasType(schema, 'array') && { widget: 'checkboxes' },
  checkboxes: () => ({ widget: 'checkboxes' }),
  radio,
  radios: radio,
  rating: stars,
  starrating: stars,
  table,
  tabs,
  categories: tabs,
  grid,
});

/** A dot leads into an object. Where two keywords give one hint, the later wins. */
const KEYWORDS: Record<string, Reader> = {
  // OpenAPI and its generators
  example,
  'x-enum-varnames': optionTexts('enumNames', constantName),
  'x-enumNames': optionTexts('enumNames', constantName),
  'x-enum-descriptions': optionTexts('enumDescriptions'),
  'x-enumDescriptions': optionTexts('enumDescriptions'),
  'x-deprecatedMessage': textFor('deprecated'),
  'x-secret': secret,
  'x-sensitive': secret,
  sensitive: secret,
  secret,
  isSecret: secret,

  // ajv-errors and VS Code
  errorMessage,
  patternErrorMessage: (given) => isText(given) && { messages: { pattern: given } },
  markdownDescription: (given, schema) =>
    isText(given) && !schema.description && { description: given },
  markdownDeprecationMessage: textFor('deprecated'),
  deprecationMessage: textFor('deprecated'),
  markdownEnumDescriptions: optionTexts('enumDescriptions'),
  enumDescriptions: optionTexts('enumDescriptions'),
  enumItemLabels: optionTexts('enumNames'),
  editPresentation: oneOf({ multilineText: textarea }),

  // Airbyte and Backstage
  airbyte_secret: secret,
  airbyte_hidden: ifTrue({ hidden: true }),
  multiline: (given, schema) => given === true && textarea(given, schema),
  groups,
  pattern_descriptor: example,
  display_type: oneOf({ radio }),
  'ui:field': oneOf({ Secret: () => SECRET }),
  'ui:backstage.review.mask': secret,

  // nf-core, Helm and Kubernetes
  // A group of parameters is a part of an `allOf`, whose help would be taken for the whole form's.
  help_text: (given, schema) => isText(given) && !schema.properties && { help: given },
  hidden: (given) =>
    given === true ? { hidden: true } : !!given && { showIf: { not: helmCondition(given) } },
  render: oneOf({ textArea: textarea }),
  sliderUnit: (given, schema) =>
    isText(given) &&
    (hasType(schema, 'string')
      ? example(`${schema.sliderMin ?? 1}${given}`, schema)
      : { suffix: given }),
  'x-kubernetes-list-type': oneOf({
    set: (_, { items }) => !!childOf(items, 'enum') && { widget: 'checkboxes' },
  }),

  // json-editor
  format: controlNamed,
  readonly: ifTrue({ readonly: true }),
  step: (step) => typeof step === 'number' && { step },
  append: textFor('suffix'),
  enumSource,
  'options.hidden': ifTrue({ hidden: true }),
  'options.collapsed': (collapsed) => typeof collapsed === 'boolean' && { collapsed },
  'options.grid_columns': (span) =>
    typeof span === 'number' && { span: span < 3 ? { m: 4, l: span } : span },
  'options.infoText': textFor('help'),
  'options.enum_titles': optionTexts('enumNames'),
  'options.patternmessage': (given) => isText(given) && { messages: { pattern: given } },
  'options.inputAttributes.placeholder': placeholder,
  'options.dependencies': (given) => isObject(given) && { showIf: dependencyCondition(given) },
  'options.disable_array_add': ifTrue({ addable: false }),
  'options.disable_array_delete': ifTrue({ removable: false }),
  'options.disable_array_reorder': ifTrue({ orderable: false }),

  // JSON Forms
  i18n: textFor('i18n'),

  // Homebridge
  placeholder,
  titleMap,
  condition: (given) => ({ showIf: homebridgeCondition(given) }),
  widget: controlNamed,
  'x-schema-form.type': controlNamed,
};

const TABLE = Object.entries(KEYWORDS).map(([name, read]) => [name.split('.'), read] as const);

/** What the keywords of one subschema say, unchecked. Nothing, if it has none of them. */
export function productHints(schema: Loose): Loose | undefined {
  let hints: Loose | undefined;
  for (const [keys, read] of TABLE) {
    const given = schema[keys[0]!] == null ? undefined : valueAt(schema, keys);
    const more = given != null && read(given, schema);
    if (!more) continue;
    const earlier = hints?.messages as Loose | undefined;
    hints = { ...hints, ...more };
    if (earlier) hints.messages = { ...earlier, ...(more.messages as Loose) };
  }
  return hints;
}
