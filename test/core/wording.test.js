import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { humanize } from '../../src/i18n/humanize.ts';
import { branchLabels } from '../../src/model/wording/branches.ts';
import { itemName, labelOf } from '../../src/model/wording/labels.ts';
import { optionDescription, optionLabel } from '../../src/model/wording/options.ts';
import { descriptionOf, wordedHints } from '../../src/model/wording/worded-hints.ts';
import { object, user } from '../support/user.js';

const text = { type: 'string' };
const list = (items) => ({ type: 'array', items });

/** What a person reads at the field `x`. */
function reading(options) {
  const { form, field, ...rest } = user(options);
  const { words } = form;
  return {
    ...rest,
    label: () => labelOf(field('/x'), words),
    description: () => descriptionOf(field('/x'), words),
    hints: () => wordedHints(field('/x'), words),
    item: () => itemName(field('/x'), words),
    note: (value) => optionDescription(field('/x'), value, words),
    options: (values = field('/x').shape.values) =>
      values.map((value) => optionLabel(field('/x'), value, words)),
    branches: () => branchLabels(field('/x').choosers[0].union, words, field('/x')),
  };
}
const read = (x, ui, more) => reading({ schema: object({ x }), ui: { x: ui }, ...more });
const message = (schema, value, more) => createForm({ schema, value, ...more }).errors[0].message;

it('labels know acronyms', () => {
  const LABELS = {
    apiUrl: 'API URL',
    user_ids: 'User IDs',
    useIPv6: 'Use IPv6',
    OAuthToken: 'OAuth token',
    https: 'HTTPS',
    idle: 'Idle',
    ios: 'Ios',
  };
  for (const [key, label] of Object.entries(LABELS)) assert.equal(humanize(key), label);
});

it('labels part a path of names, but not the name of a file', () => {
  assert.deepEqual(['editor.tabSize', 'package.json'].map(humanize), [
    'Editor: Tab size',
    'Package.json',
  ]);
});

it('labels learn an acronym from a description that always writes it so', () => {
  const label = (key, description) => {
    const { form, field } = user({ schema: object({ [key]: { ...text, description } }) });
    return labelOf(field(`/${key}`), form.words);
  };
  assert.equal(label('skip_lidar', 'Leaves out the LiDAR scans.'), 'Skip LiDAR');
  assert.equal(label('gpx_file', 'A GPX FILE.'), 'GPX file');
  assert.equal(label('mode', 'The mode, or else MODE.'), 'Mode');
  assert.equal(label('home', 'Defaults to $HOME.'), 'Home');
});

describe('the rows of a list', () => {
  const rowLabel = (title, more) => {
    const schema = object({ x: { ...list(text), title } });
    const { form, field } = user({ schema, value: { x: ['a', 'b'] }, ...more });
    return labelOf(field('/x/1'), form.words);
  };

  it('are named after it, where it has a singular', () => {
    const labels = ['Mirrors', 'List of hosts', 'Status'].map((title) => rowLabel(title));
    assert.deepEqual(labels, ['Mirror 2', 'Host 2', 'Item 2']);
  });

  it('keep the word of the page, and take no English singular in another language', () => {
    assert.equal(rowLabel('Mirrors', { messages: { item: 'No.' } }), 'No. 2');
    assert.equal(rowLabel('Autos', { locale: 'nl' }), 'Item 2');
  });
});

describe('the item of a list', () => {
  it('is the singular of its label, where there is one', () => {
    const ITEMS = {
      Mirrors: 'mirror',
      'API Keys': 'API key',
      Policies: 'policy',
      Addresses: 'address',
      Children: 'child',
      Status: undefined,
      'Files to hosts': undefined,
    };
    for (const [title, item] of Object.entries(ITEMS))
      assert.equal(read({ ...list(text), title }).item(), item);
  });

  it('is the title of its rows, which other languages keep as it is', () => {
    assert.equal(read(list({ title: 'MirrorSite' })).item(), 'mirror site');
    assert.equal(read(list({ title: 'Gast' }), {}, { locale: 'de' }).item(), 'Gast');
    assert.equal(read({ ...list(text), title: 'Autos' }, {}, { locale: 'de' }).item(), undefined);
  });
});

describe('branches', () => {
  const names = (...anyOf) => read({ anyOf }).branches();

  it('without titles say what they hold', () => {
    assert.deepEqual(names({ type: ['string', 'null'] }, object({ host: text, port: text })), [
      'Text',
      'Host, Port',
    ]);
    assert.deepEqual(names(list(text), list(list(text)), { type: 'object' }), [
      'List of texts',
      'List of lists',
      'Names and values',
    ]);
    assert.deepEqual(names(list(object({ url: text })), list(object({ path: text }))), [
      'List of entries (URL)',
      'List of entries (Path)',
    ]);
    assert.deepEqual(read({ ...object({ host: text }), type: ['string', 'object'] }).branches(), [
      'Text',
      'Host',
    ]);
  });

  it('that share a title go by their tags', () => {
    const tagged = (tls) => object({ tls: { const: tls } }, { title: 'Server' });
    assert.deepEqual(names(tagged(true), tagged(false)), ['TLS: Yes', 'TLS: No']);
  });

  it('take their names from `ui`, and leave the field its label', () => {
    const oneOf = [object({ a: text }), object({ b: text })];
    const ui = { oneOf: [{ 'ui:title': 'First' }, { 'ui:title': 'Second' }] };
    const field = read({ title: 'Pick', oneOf }, ui, { value: { x: { a: '' } } });
    assert.deepEqual([field.label(), ...field.branches()], ['Pick', 'First', 'Second']);
  });
});

describe('options', () => {
  it('have a word for the empty text', () => {
    assert.deepEqual(read({ enum: ['', 'a'] }).options(), ['Empty', 'a']);
  });

  it('take their names from the branches in `ui`, and their notes from the schema', () => {
    const oneOf = [{ const: 1 }, { const: 2, title: 'Two', description: 'A pair' }];
    const field = read({ oneOf }, { oneOf: [{ 'ui:title': 'One' }] });
    assert.deepEqual([...field.options(), field.note(2)], ['One', 'Two', 'A pair']);
  });

  it('keep their labels when a condition narrows them', () => {
    const narrowed = { enum: ['van', 'air'] };
    const all = { enum: ['bike', 'van', 'air'] };
    const ui = { x: { 'ui:enumNames': ['By bike', 'By van', 'By air'] } };
    const schemaOf = (wrap) =>
      object({ x: wrap(all) }, { if: true, then: { properties: { x: wrap(narrowed) } } });
    assert.deepEqual(reading({ schema: schemaOf((x) => x), ui }).options(), ['By van', 'By air']);
    assert.deepEqual(reading({ schema: schemaOf(list), ui }).options(['air']), ['By air']);
  });
});

describe('messages', () => {
  it('come from the `errorMessage` of the object around, unless the field has its own', () => {
    const short = { ...text, minLength: 2 };
    const errorMessage = { required: { a: 'Give a' }, properties: { b: 'Bad b', c: 'Bad c' } };
    const members = { a: text, b: short, c: { ...short, errorMessage: 'Own c' } };
    const schema = object(members, { required: ['a'], errorMessage });
    const { errors } = createForm({ schema, value: { b: 'x', c: 'x' } });
    assert.deepEqual(
      errors.map((error) => error.message),
      ['Give a', 'Bad b', 'Own c'],
    );
  });

  it('give an example of a format', () => {
    assert.equal(message({ format: 'ipv4' }, 'x'), 'Enter an IP address, like 192.168.0.1');
    assert.equal(
      message({ format: 'date' }, '31.12.2030'),
      'Enter a date as year-month-day, like 2030-12-31',
    );
  });

  it('give an example that passes the pattern, and else the pattern', () => {
    const pattern = '^[A-Z]{2}$';
    assert.equal(message({ pattern, examples: ['no', 'NO'] }, 'x'), 'Enter a value like NO');
    assert.equal(message({ pattern, examples: ['no'] }, 'x'), `Match the pattern ${pattern}`);
    assert.equal(
      message({ format: 'email', pattern: 'org$' }, 'a@b.com'),
      'Match the pattern org$',
    );
  });

  it('say that a time lacks only its zone', () => {
    assert.match(message({ format: 'date-time' }, '2030-01-01T10:00:00'), /has no time zone/);
  });

  it('say that a number was loaded as text', () => {
    assert.match(message({ type: 'integer' }, '42'), /saved as text/);
    assert.equal(message({ type: 'integer' }, 'many'), 'Enter a number');
  });

  it('write a limit as its box does', () => {
    const ui = { 'ui:numberFormat': { style: 'percent' } };
    assert.equal(message({ type: 'number', maximum: 0.125 }, 1, { ui }), 'Enter 12.5% or less');
  });

  it('under `*` cover every keyword but `required`', () => {
    const schema = object({ x: { minLength: 2, maxLength: 3 } }, { required: ['x'] });
    const ui = { x: { 'ui:messages': { '*': 'No good', maxLength: 'Over {limit}' } } };
    const said = ['a', 'abcd', undefined].map((x) => message(schema, { x, y: 1 }, { ui }));
    assert.deepEqual(said, ['No good', 'Over 3', 'Fill in this field']);
  });

  it('of the page win over a more specific built-in one', () => {
    assert.equal(
      message({ format: 'ipv4' }, 'x', { messages: { format: 'Zły {format}' } }),
      'Zły ipv4',
    );
  });

  it('that are left undefined stay built in', () => {
    assert.equal(
      message({ type: 'integer' }, 1.5, { messages: { integer: undefined } }),
      'Enter a whole number',
    );
  });

  it('take the plural rules of their own language', () => {
    const options = {
      locale: 'ru',
      messages: { maxLength: { one: '{limit} знак', other: '{limit} знаков' } },
    };
    assert.equal(message({ minLength: 21 }, 'a', options), 'Enter at least 21 characters');
    assert.equal(message({ maxLength: 21 }, 'a'.repeat(22), options), '21 знак');
  });
});

describe("the author's words", () => {
  const translate = (given, { kind, path, locale }) => `${locale} ${path} ${kind} ${given}`;
  const french = { translate, locale: 'fr' };

  it('all pass through `translate`, once', () => {
    const ui = { 'ui:help': 'H', 'ui:placeholder': 'P' };
    const field = read({ enum: ['a'], description: 'D' }, ui, french);
    const { help, placeholder } = field.hints();
    assert.deepEqual(
      [field.label(), field.description(), help, placeholder, ...field.options()],
      ['label X', 'description D', 'help H', 'placeholder P', 'option a'].map(
        (end) => `fr /x ${end}`,
      ),
    );
    assert.equal(read({ title: 'T' }, {}, french).label(), 'fr /x title T');
    assert.equal(read({}, { 'ui:title': 'U' }, french).label(), 'fr /x title U');
    assert.equal(
      read({ oneOf: [{ ...text, title: 'B' }, list(text)] }, {}, french).branches()[0],
      'fr /x branch B',
    );
  });

  it('are translated before their slots are filled', () => {
    const ui = { 'ui:messages': { minimum: 'From {limit}' } };
    const options = { ui, translate: (given) => ({ 'From {limit}': 'Dès {limit}' })[given] };
    assert.equal(message({ minimum: 3 }, 1, options), 'Dès 3');
  });

  it('are asked for by their `ui:i18n` key first', () => {
    const catalogue = { 'town.label': 'Ville', 'town.a': 'A' };
    const field = read(
      { enum: ['a', 'b'] },
      { 'ui:i18n': 'town' },
      { translate: (key) => catalogue[key] ?? key },
    );
    assert.deepEqual([field.label(), ...field.options()], ['Ville', 'A', 'b']);
  });

  it('stay as they are when `translate` throws', (t) => {
    t.mock.method(console, 'warn', () => {});
    assert.equal(read({ title: 'T' }, {}, { translate: assert.fail }).label(), 'T');
  });

  it('come from `ui:translations`, where a region falls back on its language', () => {
    const translations = {
      fr: { title: 'Taille', enumNames: ['Petit'] },
      'fr-CA': { title: 'Grandeur' },
    };
    const field = read({ enum: ['s'] }, { 'ui:translations': translations }, { locale: 'fr-CA' });
    assert.deepEqual([field.label(), ...field.options()], ['Grandeur', 'Petit']);
    const oneOf = [
      { const: 's', title: 'Small', 'ui:translations': { fr: { title: 'Petit' } } },
      { const: 'l' },
    ];
    assert.deepEqual(read({ oneOf }, {}, { locale: 'fr' }).options(), ['Petit', 'l']);
  });
});
