/**
 * Every built-in widget: a schema that it suits, a `value` and how that `shows`, the `keys` that a
 * person presses in the empty control, and what those keys store. Text in brackets is a key name.
 */
import { segments } from './helpers.js';

const string = { type: 'string' };
const colours = { enum: ['red', 'green', 'blue'] };
const set = { type: 'array', uniqueItems: true, items: colours };
const typed = (value, keys, schema = string) => ({
  schema,
  value,
  shows: value,
  keys,
  stores: keys,
});
const pixel =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';

export const catalogue = {
  text: typed('Ada', 'Bo'),
  textarea: { ...typed('one\ntwo'), keys: 'a[Enter]b', stores: 'a\nb' },
  password: typed('secret', 'pw'),
  email: typed('ada@example.com', 'b@c.de'),
  uri: typed('https://example.com', 'a:b'),
  tel: typed('+47 555', '112'),
  search: typed('gears', 'cog'),
  list: typed('Oslo', 'Bern', { ...string, examples: ['Oslo', 'Porto'] }),
  color: typed('#2457d6'),
  date: { ...typed('2030-03-14'), keys: segments('01', '01', '2031'), stores: '2031-01-01' },
  time: {
    schema: string,
    value: '09:30:00Z',
    shows: /^\d\d:\d\d$/,
    keys: segments('09', '30', 'A'),
    stores: /^09:30:00[+-]/,
  },
  'date-time': {
    schema: string,
    value: '2030-03-14T12:00:00Z',
    shows: /^2030-03-1\dT\d\d:\d\d$/,
    keys: segments('01', '01', '2031', '09', '30', 'A'),
    stores: /^2031-01-01T09:30:00[+-]/,
  },
  week: typed('2030-W11'),
  month: typed('2030-03'),
  number: { schema: { type: 'number' }, value: 2.5, shows: '2.5', keys: '4[ArrowUp]', stores: 5 },
  range: {
    schema: { type: 'integer', minimum: 0, maximum: 10 },
    value: 7,
    shows: '7',
    keys: '[ArrowRight][ArrowRight]',
    stores: 2,
  },
  checkbox: {
    schema: { type: 'boolean' },
    value: true,
    shows: 'on',
    keys: '[Space]',
    stores: true,
  },
  switch: { schema: { type: 'boolean' }, value: true, shows: 'on', keys: '[Space]', stores: true },
  select: { schema: colours, value: 'blue', shows: 'blue', keys: 'g', stores: 'green' },
  radio: { schema: colours, value: 'blue', shows: 'blue', keys: '[ArrowDown]', stores: 'green' },
  combobox: { schema: colours, value: 'blue', shows: 'blue', keys: 'gr[Enter]', stores: 'green' },
  checkboxes: { schema: set, value: ['blue'], shows: 'blue', keys: '[Space]', stores: ['red'] },
  multiselect: { schema: set, value: ['blue'], shows: 'blue', keys: 'g', stores: ['green'] },
  tags: {
    schema: { type: 'array', items: string },
    value: ['brass', 'steam'],
    shows: /brass.*steam/,
    keys: 'a[Enter]b,',
    stores: ['a', 'b'],
  },
  file: {
    schema: string,
    value: 'data:text/plain;name=notes.txt;base64,aGk=',
    shows: /notes\.txt/,
  },
  photo: { schema: string, value: pixel, shows: /png/i },
  gps: {
    schema: { type: 'object' },
    value: { latitude: 59.9, longitude: 10.7 },
    shows: /59\.9 10\.7/,
    keys: '1.5[Tab]-2',
    stores: { latitude: 1.5, longitude: -2 },
  },
  json: { schema: {}, value: { a: 1 }, shows: '{\n  "a": 1\n}', keys: '{"b":2}', stores: { b: 2 } },
};
