/** The schema and hints of the settings form, for one field. */
import { isContainer, type JsonObject } from '../../json/values.js';
import { otherKinds } from '../core/change-kind.js';
import type { Field } from '../core/field.js';
import { isNumeric, kindOf, type Kind } from '../core/kinds.js';
import { labelFor } from '../core/names.js';
import type { BoxKind } from '../core/layout.js';
import { SETTINGS, settingsFor, type SettingName } from '../core/settings.js';
import type { Editor } from '../editor.js';
import type { TextKey } from '../texts/english.js';
import { displayNames, type Say } from '../texts/words.js';
import { defaultSchema, listOf, oneOf, TEXT, translationsSchema } from './settings-parts.js';

export type PanelName = SettingName | 'kind';

const TABS: [TextKey, PanelName[]][] = [
  [
    'basics',
    [
      'title',
      'description',
      'required',
      'mustTick',
      'options',
      'compute',
      'kind',
      'currency',
      'default',
      'review',
    ],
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
const HALF = { 'ui:span': { s: 6 } };
const LINES = { ...TEXT, 'ui:widget': 'textarea', 'ui:rows': 2 };
const COUNT = { type: 'integer', minimum: 0, ...HALF };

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
      return LINES;
    case 'required':
    case 'mustTick':
    case 'collapsed':
    case 'readonly':
    case 'review':
      return { type: 'boolean', 'ui:widget': 'switch' };
    case 'kind':
      return oneOf(worded([...otherKinds(field), kind]), []);
    case 'options':
      return { type: 'array', 'ui:widget': 'options' };
    case 'currency': {
      const codes = [...CURRENCIES, ...Intl.supportedValuesOf('currency')];
      return {
        ...oneOf(displayNames(editor.locale, 'currency', codes), current),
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
      return listOf(say('rule'), { test, message: { ...TEXT, title: say('message') } }, ['test']);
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

export function boxSchema(kind: BoxKind, say: Say): JsonObject & { properties: JsonObject } {
  const properties: JsonObject =
    kind === 'note'
      ? { title: { ...LINES, title: say('noteText') } }
      : {
          title: { ...TEXT, title: say('heading') },
          description: { ...LINES, title: say('description') },
        };
  return { type: 'object', properties };
}
