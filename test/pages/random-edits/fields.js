/**
 * A field for every widget that takes keys. `reads` names the way in which a person reads it, and
 * `texts`, `keys` and `pastes` are what they may do there. Where it is not `free`, the control must
 * not be able to make a value that its schema refuses.
 */
const string = { type: 'string' };
const cities = { enum: ['Oslo', 'Łódź', 'Porto', 'Port'] };
const citySet = { type: 'array', uniqueItems: true, items: cities };
const arrows = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];

const text = (widget, more) => ({
  schema: { ...string, 'ui:widget': widget, ...more },
  reads: 'text',
  free: true,
  texts: ['a', 'b c', '7'],
  keys: ['Backspace', 'Home', 'ArrowLeft', 'Enter'],
  pastes: ['one\ntwo', 'https://example.com/Köln'],
});
const number = (more) => ({
  schema: { type: 'number', ...more },
  reads: 'number',
  free: true,
  texts: ['7', '-', '2,5', '.50', 'x'],
  keys: ['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'Backspace'],
  pastes: ['1 234,5', '১২'],
});
const picker = (reads, schema) => ({
  schema: { ...string, ...schema },
  reads,
  texts: ['0', '05', '2027', '03292030', '0330202501301'],
  keys: [...arrows, 'ArrowRight', 'Backspace'],
});
const choice = (widget, schema, reads = 'ticks') => ({
  schema: { ...schema, 'ui:widget': widget },
  reads,
  keys: reads === 'ticks' ? ['Space', ...arrows] : ['ArrowUp', 'ArrowDown', 'End'],
});
const search = (schema, reads) => ({
  ...choice('combobox', schema, reads),
  texts: ['por', 'lodz', 'Port', 'zz'],
  keys: ['ArrowUp', 'ArrowDown', 'Enter', 'Escape', 'Backspace'],
  pastes: ['Oslo'],
});
const tags = (items) => ({
  schema: { type: 'array', items, 'ui:widget': 'tags' },
  reads: 'chips',
  texts: ['1', '2,', 'x'],
  keys: ['Enter', 'Backspace'],
  pastes: ['21,22', '3\n4\n5'],
});

export const fields = {
  plain: text(),
  secret: text('password'),
  area: text('textarea'),
  tel: text('tel'),
  search: text('search'),
  list: text('list', { examples: ['Oslo'] }),
  email: text('email'),
  uri: text('uri', { format: 'uri' }),
  count: number({ type: 'integer', minimum: 1, maximum: 20, multipleOf: 6 }),
  share: number({ exclusiveMinimum: 0, exclusiveMaximum: 1, multipleOf: 0.05 }),
  price: number({ 'ui:numberFormat': { style: 'currency', currency: 'EUR' } }),
  rate: number({ 'ui:numberFormat': { style: 'percent', maximumFractionDigits: 1 } }),
  range: choice('range', { type: 'number', exclusiveMinimum: 0, multipleOf: 0.1 }, 'slider'),
  date: picker('native', { format: 'date' }),
  month: picker('native', { format: 'month' }),
  week: picker('native', { format: 'week' }),
  clock: picker('native', { 'ui:widget': 'time', pattern: '^\\d\\d:\\d\\d$' }),
  typed: picker('native', { 'ui:inputType': 'date' }),
  time: picker('time', { format: 'time' }),
  utcTime: picker('time', { format: 'time', pattern: 'Z$' }),
  moment: picker('moment', { format: 'date-time' }),
  utcMoment: picker('moment', { format: 'date-time', pattern: '\\.\\d{3}Z$' }),
  day: picker('day', { format: 'date-time', 'ui:widget': 'date' }),
  checkbox: choice('checkbox', { type: 'boolean' }),
  switch: choice('switch', { type: 'boolean' }),
  radio: choice('radio', cities),
  checkboxes: choice('checkboxes', citySet),
  select: choice('select', cities, 'options'),
  multiselect: choice('multiselect', citySet, 'options'),
  city: search(cities, 'search'),
  cities: search(citySet, 'chips'),
  words: tags(string),
  ports: tags({ type: 'integer' }),
  place: { ...number(), schema: { type: 'object', 'ui:widget': 'gps' }, reads: 'place' },
  json: { ...text(), schema: { 'ui:widget': 'json' }, reads: 'json', texts: ['[1]', '"', '2'] },
};

export const schema = {
  type: 'object',
  properties: Object.fromEntries(Object.entries(fields).map(([name, each]) => [name, each.schema])),
};

export const documents = [
  { plain: 'only' },
  {
    ...{ plain: 'a\nb', secret: 's', area: 'x\ny', email: 'a@b.de', uri: 'a:b', json: { a: 1 } },
    ...{ count: 6, share: 0.5, price: 1234.5, rate: 0.07, range: 0.3, place: { latitude: 1.5 } },
    ...{ date: '2030-03-31', month: '2030-12', week: '2026-W53', typed: '2028-02-29' },
    ...{ clock: '13:37', time: '10:30:15+05:30', utcTime: '23:59:00Z' },
    ...{ moment: '2030-06-15T10:30:00.250Z', utcMoment: '2025-10-26T01:30:00.000Z' },
    ...{ day: '2030-01-01T00:30:00+01:00', checkbox: true, switch: false, radio: 'Porto' },
    ...{ select: 'Oslo', city: 'Łódź', checkboxes: ['Port', 'Oslo'], multiselect: ['Porto'] },
    ...{ cities: ['Port'], words: ['a', 'a'], ports: [80] },
  },
];
