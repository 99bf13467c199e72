/** The schema and hints of the settings form, for one field. */
import { display, isContainer, type Json, type JsonObject, type Value } from '../../json/values.js';
import { otherKinds } from '../core/change-kind.js';
import type { Field } from '../core/field.js';
import { isNumeric, kindOf, RECIPES, type Kind } from '../core/kinds.js';
import { labelFor } from '../core/names.js';
import { optionsOf } from '../core/options.js';
import { SETTINGS, settingsFor, type SettingName } from '../core/settings.js';
import type { Editor } from '../editor.js';
import type { TextKey } from '../texts/english.js';

export type PanelName = SettingName | 'kind';

const TABS: [TextKey, PanelName[]][] = [
  [
    'basics',
    ['title', 'description', 'required', 'options', 'compute', 'kind', 'currency', 'default'],
  ],
  [
    'look',
    [
      'span',
      'widget',
      'layout',
      'placeholder',
      'help',
      'prefix',
      'suffix',
      'collapsed',
      'readonly',
    ],
  ],
  [
    'logic',
    [
      'showIf',
      'requiredIf',
      'minimum',
      'maximum',
      'multipleOf',
      'minLength',
      'maxLength',
      'pattern',
      'minItems',
      'maxItems',
      'accept',
      'rules',
    ],
  ],
  ['translations', ['translations']],
];

const WIDGETS: Partial<Record<Kind, TextKey[]>> = {
  text: ['password', 'color', 'hidden'],
  number: ['range', 'hidden'],
  integer: ['range', 'hidden'],
  choice: ['select', 'radio', 'combobox'],
  choices: ['multiselect', 'combobox'],
  yesNo: ['switch', 'radio', 'select'],
  file: ['photo'],
};

const CURRENCIES = 'USD EUR GBP JPY CNY CHF CAD AUD INR BRL MXN'.split(' ');
const LANGUAGES =
  'ar cs da de el en es fi fr he hi hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh'.split(' ');
const HALF = { 'ui:span': { s: 6 } };
const TEXT = { type: 'string' };
const COUNT = { type: 'integer', minimum: 0, ...HALF };

/** A choice that also offers what the field has now, whatever that is. */
function oneOf(options: (readonly [Json, string])[], current: Value[]): JsonObject {
  const all = new Map(options);
  for (const value of current)
    if (value !== undefined && !all.has(value)) all.set(value, display(value));
  return { enum: [...all.keys()], 'ui:enumNames': [...all.values()] };
}

function displayNames(
  locale: string,
  type: 'language' | 'currency',
): (code: string) => [string, string] {
  try {
    const names = new Intl.DisplayNames([locale, 'en'], { type });
    return (code) => [code, names.of(code) ?? code];
  } catch {
    return (code) => [code, code];
  }
}

function defaultSchema(field: Field, { say }: Editor): JsonObject {
  const kind = kindOf(field);
  const options = oneOf(
    optionsOf(field).map(({ value, label }) => [value, label ?? display(value)]),
    [],
  );
  if (kind === 'choice') return options;
  if (kind === 'choices')
    return {
      type: 'array',
      uniqueItems: true,
      items: options,
      'ui:enumNames': options['ui:enumNames']!,
    };
  if (kind === 'yesNo') return { type: 'boolean', title: say('defaultTicked') };
  return kind === 'other' ? {} : RECIPES[kind].schema;
}

function translationsSchema(field: Field, names: PanelName[], { say, locale }: Editor): JsonObject {
  const rows = SETTINGS.translations.read(field) as JsonObject[];
  const text = (name: 'title' | 'description' | 'help' | 'placeholder'): [string, Json][] => {
    const original = names.includes(name) ? SETTINGS[name].read(field) : undefined;
    const isWanted = name === 'title' || original || rows.some((row) => row[name]);
    const placeholder = typeof original === 'string' ? original : '';
    return isWanted ? [[name, { ...TEXT, title: say(name), 'ui:placeholder': placeholder }]] : [];
  };
  const languages = LANGUAGES.map(displayNames(locale, 'language')).sort(([, a], [, b]) =>
    a.localeCompare(b),
  );
  const options = optionsOf(field).map(({ value, label }) => [
    display(value),
    { ...TEXT, title: label ?? display(value) },
  ]);
  const hasNames =
    options.length &&
    options.length <= 50 &&
    !rows.some(({ enumNames }) => Array.isArray(enumNames));
  const properties = {
    language: {
      title: say('language'),
      ...oneOf(
        languages,
        rows.map(({ language }) => language),
      ),
    },
    ...Object.fromEntries((['title', 'description', 'help', 'placeholder'] as const).flatMap(text)),
    ...(hasNames && {
      enumNames: {
        type: 'object',
        title: say('options'),
        properties: Object.fromEntries(options) as Json,
      },
    }),
  };
  return list(say('language'), properties, ['language']);
}

function list(title: string, properties: JsonObject, required: string[]): JsonObject {
  return {
    type: 'array',
    'ui:orderable': false,
    'ui:copyable': false,
    items: { type: 'object', title, properties, required },
  };
}

function schemaOf(name: PanelName, field: Field, names: PanelName[], editor: Editor): JsonObject {
  const { say } = editor;
  const kind = kindOf(field);
  const current = [name === 'kind' ? kind : SETTINGS[name].read(field)];
  const worded = (keys: TextKey[]): [string, string][] => keys.map((key) => [key, say(key)]);
  switch (name) {
    case 'title':
      return {
        ...TEXT,
        title: say(field.parent ? 'title' : 'heading'),
        'ui:placeholder': field.relation === 'member' ? labelFor(field.key) : '',
      };
    case 'description':
      return { ...TEXT, 'ui:widget': 'textarea', 'ui:rows': 2 };
    case 'required':
    case 'collapsed':
    case 'readonly':
      return { type: 'boolean', 'ui:widget': 'switch' };
    case 'kind':
      return oneOf(worded([...otherKinds(field), kind]), []);
    case 'options':
      return { type: 'array', 'ui:widget': 'options' };
    case 'currency': {
      const codes = [...CURRENCIES, ...Intl.supportedValuesOf('currency')];
      return {
        ...oneOf(codes.map(displayNames(editor.locale, 'currency')), current),
        'ui:widget': 'select',
      };
    }
    case 'default':
      return defaultSchema(field, editor);
    case 'span': {
      const widths = [
        [9, '3/4'],
        [8, '2/3'],
        [6, '1/2'],
        [4, '1/3'],
        [3, '1/4'],
      ] as const;
      return { ...oneOf([...widths], current), 'ui:placeholder': say('fullWidth') };
    }
    case 'widget': {
      const isTags = kind === 'list' && field.row?.type === 'string';
      const own = editor.widgets.map((widget) => [widget, labelFor(widget)] as const);
      const offered = [...worded(isTags ? ['tags'] : (WIDGETS[kind] ?? [])), ...own];
      return offered.length
        ? { ...oneOf(offered, current), 'ui:placeholder': say('automatic') }
        : {};
    }
    case 'layout':
      return oneOf(
        [
          ['tabs', say('tab')],
          ['steps', say('step')],
        ],
        current,
      );
    case 'compute':
      return { ...TEXT, 'ui:widget': 'formula' };
    case 'showIf':
    case 'requiredIf':
      return { ...TEXT, 'ui:widget': 'condition' };
    case 'minimum':
    case 'maximum':
      return { type: 'number', ...HALF };
    case 'multipleOf':
      return { type: 'number', exclusiveMinimum: 0 };
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
      return COUNT;
    case 'pattern':
      return { ...TEXT, format: 'regex' };
    case 'accept':
      return { ...TEXT, 'ui:placeholder': '.pdf, image/*' };
    case 'prefix':
    case 'suffix':
      return { ...TEXT, ...HALF };
    case 'rules': {
      const test = { ...TEXT, title: say('test'), 'ui:widget': 'formula' };
      return list(say('rules'), { test, message: { ...TEXT, title: say('message') } }, ['test']);
    }
    case 'translations':
      return translationsSchema(field, names, editor);
  }
  return TEXT;
}

/** A text given as a formula, or a widget given as a function, is left to the JSON view. */
function canShow(name: SettingName, field: Field): boolean {
  const value = SETTINGS[name].read(field);
  if (name.endsWith('If')) return true;
  const takesList = /^(options|rules|translations|default)$/.test(name);
  return typeof value !== 'function' && (takesList || !isContainer(value));
}

export function settingsSchema(
  field: Field,
  editor: Editor,
): JsonObject & { properties: JsonObject } {
  const kind = kindOf(field);
  const isComputed = !!SETTINGS.compute.read(field);
  const names: PanelName[] = settingsFor(field).filter(
    (name) => canShow(name, field) && !(isComputed && name === 'default'),
  );
  if (otherKinds(field).length) names.push('kind');
  const properties: JsonObject = {};
  for (const name of names) {
    const schema = schemaOf(name, field, names, editor);
    if (Object.keys(schema).length) properties[name] = { title: editor.say(name), ...schema };
  }
  // Only numbers are calculated often enough to show the formula at once.
  const isAside = (name: PanelName): boolean =>
    name === 'compute' && !isNumeric(kind) && !isComputed;
  const items = TABS.map(([tab, members]) => ({
    title: editor.say(tab),
    items: tab === 'logic' ? [...members, 'compute'] : members.filter((name) => !isAside(name)),
  }));
  return {
    type: 'object',
    title: editor.say('settings'),
    'ui:label': false,
    'ui:layout': { type: 'tabs', items },
    properties,
  };
}
