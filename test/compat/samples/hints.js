import { boolean, list, number, object, string } from './parts.js';

const sizes = { enum: ['S', 'M'] };
const manySizes = list(sizes, { uniqueItems: true });

/** Widget → the schema and the value of a field that it suits. */
const WIDGETS = {
  ...Object.fromEntries(
    ['text', 'textarea', 'search', 'tel', 'password', 'list'].map((name) => [name, [string, '12']]),
  ),
  email: [string, 'kim@example.com'],
  uri: [string, 'https://example.com/'],
  color: [string, '#102030'],
  week: [string, '2030-W11'],
  month: [string, '2030-03'],
  date: [string, '2030-03-14'],
  time: [string, '09:30:00Z'],
  'date-time': [string, '2030-03-14T09:30:00Z'],
  number: [number, 2.5],
  updown: [number, 3],
  range: [{ ...number, minimum: 0, maximum: 10 }, 4],
  checkbox: [boolean, true],
  switch: [boolean, true],
  select: [sizes, 'M'],
  radio: [sizes, 'M'],
  combobox: [sizes, 'M'],
  checkboxes: [manySizes, ['M']],
  multiselect: [manySizes, ['M']],
  tags: [list(string), ['red']],
  file: [string, 'data:text/plain;name=a.txt;base64,YQ=='],
  'data-url': [string],
  files: [list(string)],
  photo: [string],
  gps: [{ type: 'object' }],
  json: [{}, 7],
  static: [string, 'Fixed text'],
  hidden: [string, 'unseen'],
};
const byWidget = (pick) =>
  Object.fromEntries(Object.keys(WIDGETS).map((name) => [name, pick(name, ...WIDGETS[name])]));

const person = object({ you: object({ name: string }), home: object({ city: string }) });
const filled = { you: { name: 'Kim' }, home: { city: 'Oslo' } };

export const hints = {
  'every widget by name': {
    properties: {
      schema: object(byWidget((_name, schema) => ({ title: 'Field', ...schema }))),
      ui: byWidget((name) => ({ 'ui:widget': name })),
      value: byWidget((_name, _schema, value) => value),
    },
    selectors: Object.keys(WIDGETS).map((name) => `[data-widget="${name}"]`),
    texts: ['red', 'a.txt', 'Fixed text', 'unseen'],
  },
  'hints for texts and controls': {
    properties: {
      schema: object({
        name: { ...string, minLength: 3, 'ui:help': 'Inside the schema' },
        story: string,
        phone: string,
        size: sizes,
        fixed: string,
        off: string,
        quiet: { ...string, minLength: 3, 'ui:messages': { minLength: 'Never shown' } },
      }),
      ui: {
        'ui:order': ['size', '*', 'name'],
        name: {
          'ui:title': 'Full name',
          'ui:description': 'As in your <b>passport</b>',
          'ui:placeholder': 'First and last',
          'ui:autocomplete': 'name',
          'ui:classNames': 'wide',
          'ui:messages': { minLength: 'At least {limit} letters' },
        },
        story: { 'ui:options': { widget: 'textarea', rows: 7, emptyValue: 'none' } },
        phone: { 'ui:inputType': 'tel', 'ui:label': false, 'ui:autofocus': true },
        size: {
          'ui:widget': 'radio',
          'ui:inline': true,
          'ui:enumNames': ['Small', 'Medium'],
          'ui:enumDisabled': ['M'],
        },
        fixed: { 'ui:readonly': true },
        off: { 'ui:disabled': true },
        quiet: { 'ui:hideError': true },
      },
      value: { story: 'Once', fixed: 'F', off: 'O' },
    },
    steps: [
      ['type', '/name', 'K'],
      ['type', '/quiet', 'K'],
      ['type', '/story', ''],
    ],
    selectors: [
      '.wide [placeholder="First and last"][autocomplete="name"]',
      '[rows="7"]',
      '[type="tel"]:focus',
    ],
    texts: ['Inside the schema', 'As in your <b>passport</b>', 'At least 3 letters', 'Never shown'],
  },
  'hints that are conditions and functions': {
    properties: {
      schema: object({ gift: boolean, note: string, ribbon: string, cents: number }),
      ui: {
        note: { 'ui:showIf': { path: '/gift', schema: { const: true } } },
        ribbon: { 'ui:enableIf': (root) => root.gift },
        cents: { 'ui:mapGet': (cents) => cents / 100, 'ui:mapSet': (euros) => euros * 100 },
      },
      value: { gift: true, note: 'Enjoy', cents: 250 },
    },
    steps: [
      ['tick', '/gift'],
      ['type', '/cents', '4'],
    ],
  },
  'hints at the root, and for rows': {
    properties: {
      schema: object(
        { notes: list({ $ref: '#/$defs/note' }) },
        { $defs: { note: { ...string, title: 'Note' } } },
      ),
      ui: {
        'ui:globalOptions': { placeholder: 'Anything' },
        'ui:definitions': { '#/$defs/note': { 'ui:widget': 'textarea' } },
        notes: {
          'ui:addable': false,
          'ui:removable': false,
          'ui:orderable': false,
          'ui:copyable': true,
        },
      },
      value: { notes: ['a', 'b'] },
    },
    selectors: [
      '[placeholder="Anything"]',
      ...['add', 'remove', 'move-up', 'duplicate'].map((action) => `[data-action="${action}"]`),
    ],
  },
  'an option template': {
    properties: {
      schema: object({ size: sizes }),
      ui: { size: { 'ui:optionTemplate': '<b class="mine">{{ option.label }}</b> size' } },
    },
    steps: [['tick', '/size']],
    selectors: ['b.mine'],
  },
  tabs: {
    properties: { schema: person, ui: { 'ui:layout': 'tabs' }, value: filled },
    selectors: ['.sf-tabs [role="tab"].sf-tab.sf-current', '.sf-panel'],
  },
  steps: {
    properties: { schema: person, ui: { 'ui:layout': 'steps' }, value: filled },
    selectors: ['.sf-steps', '.sf-primary'],
  },
  'a closed section': {
    properties: { schema: person, ui: { home: { 'ui:collapsed': true } }, value: filled },
    selectors: ['.sf-section'],
  },
  'a layout tree': {
    properties: {
      schema: object({ name: string, unnamed: string, home: object({ city: string }) }),
      ui: {
        'ui:layout': {
          rest: false,
          items: [
            { type: 'text', title: 'All optional' },
            {
              type: 'group',
              title: 'About you',
              items: [{ type: 'row', items: ['home/city', 'name'] }],
            },
          ],
        },
        name: { 'ui:span': { s: 12, m: 4 } },
      },
    },
    steps: [['type', '/home/city', 'Oslo']],
    texts: ['All optional', 'About you'],
  },
  'a table': {
    properties: {
      schema: list(object({ item: string, count: number })),
      ui: { 'ui:layout': 'table' },
      value: [{ item: 'Tea', count: 2 }],
    },
    steps: [
      ['press', '', 'add'],
      ['type', '/1/item', 'Jam'],
    ],
    selectors: ['.sf-table'],
  },
};
