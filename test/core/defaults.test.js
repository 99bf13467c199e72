import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { enter } from '../../src/model/edits/enter.ts';
import { unsetBranch } from '../../src/model/edits/pick-branch.ts';
import { duplicateRow } from '../../src/model/edits/rows.ts';
import { object, user } from '../support/user.js';
import { hasRoom } from '../../src/model/tree/members.ts';
import { labelOf } from '../../src/model/wording/labels.ts';

const text = { type: 'string' };
const integer = (preset) => ({ type: 'integer', default: preset });
const when = (scheme, port) => ({
  if: { properties: { scheme: { const: scheme } }, required: ['scheme'] },
  then: { properties: { port: integer(port) } },
});
const allOf = [when('http', 80), when('https', 443)];
const scheme = { enum: ['http', 'https', 'ftp'] };

for (const [where, more] of Object.entries({
  'only in the conditions': {},
  'also in the object': { port: { type: 'integer' } },
  'also in the object, with a default': { port: integer(1) },
})) {
  describe(`a default for a field that is ${where}`, () => {
    const schema = object({ scheme, ...more }, { allOf });
    const portAfter = (form, ...schemes) => {
      for (const each of schemes) form.enter('/scheme', each);
      return form.value.port;
    };

    it('gives way to that of another condition, also by a detour', () => {
      assert.equal(portAfter(user({ schema }), 'http', 'https'), 443);
      assert.equal(portAfter(user({ schema }), 'http', 'ftp', 'https'), 443);
    });

    it('gives way when the new document started with it', () => {
      const preset = object({ ...more, scheme: { ...scheme, default: 'http' } }, { allOf });
      const form = user({ schema: preset });
      assert.equal(form.value.port, 80);
      form.store.reset();
      assert.equal(portAfter(form, 'https'), 443);
    });

    it('stays once it has been typed, loaded or saved', () => {
      const typed = user({ schema });
      typed.enter('/scheme', 'http');
      typed.enter('/port', 8);
      typed.enter('/port', 80);
      const loaded = user({ schema, value: { scheme: 'http', port: 80 } });
      const saved = user({ schema });
      saved.enter('/scheme', 'http');
      saved.store.markPristine();
      for (const form of [typed, loaded, saved]) assert.equal(portAfter(form, 'https'), 80);
    });
  });
}

it('gives a hidden member the default of the branch that is picked', () => {
  const branch = (via, key) =>
    object({ via: { ...text, default: via, 'ui:widget': 'hidden' }, [key]: text });
  const schema = { anyOf: [branch('mail', 'address'), branch('phone', 'number')] };
  for (const value of [undefined, { via: 'mail' }]) {
    const form = user({ schema, value });
    form.pick('', 1);
    assert.deepEqual(form.value, { via: 'phone' });
  }
});

describe('a tuple with defaults', () => {
  const range = { type: 'array', prefixItems: [integer(1), integer(9)], minItems: 2 };

  it('is made from them when it is required', () => {
    assert.deepEqual(user({ schema: object({ range }, { required: ['range'] }) }).value, {
      range: [1, 9],
    });
  });

  it('starts from them when one position is typed', () => {
    const typed = (path) => {
      const form = user({ schema: object({ range }) });
      assert.deepEqual(form.value, {});
      form.enter(path, 5);
      return form.value.range;
    };
    assert.deepEqual(
      [typed('/range/0'), typed('/range/1')],
      [
        [5, 9],
        [1, 5],
      ],
    );
  });
});

describe('a read-only member', () => {
  const id = { ...text, readOnly: true };
  const row = object(
    { id, state: { ...id, default: 'draft' }, name: text, owner: object({ id, name: text }) },
    { required: ['id'] },
  );
  const schema = { type: 'array', items: row };

  it('is not demanded', () => {
    const form = user({ schema });
    form.add('');
    assert.deepEqual([form.value, form.errors], [[{ state: 'draft' }], []]);
  });

  it('is left out of a copied row, or starts from its default', () => {
    const original = { id: 'a', state: 'sent', name: 'x', owner: { id: 'b', name: 'y' } };
    const form = user({ schema, value: [original] });
    duplicateRow(form.form, form.field('/0'));
    assert.deepEqual(form.value, [original, { state: 'draft', name: 'x', owner: { name: 'y' } }]);
  });
});

it('does not block on unreadable text in a field that is hidden', () => {
  const ui = { n: { 'ui:showIf': { path: '/more', schema: { const: true } } } };
  const form = user({
    schema: object({ more: { type: 'boolean' }, n: integer() }),
    ui,
    value: { more: true },
  });
  enter(form.form, form.field('/n'), undefined, {
    text: 'two',
    problem: { keyword: 'number', params: {} },
  });
  assert.equal(form.errors.length, 1);
  form.enter('/more', false);
  assert.deepEqual([form.errors, form.form.valid], [[], true]);
});

describe('an optional union', () => {
  const auth = {
    oneOf: [object({ kind: { const: 'key' }, key: text }), object({ kind: { const: 'sso' } })],
  };

  for (const defaults of ['new', 'none']) {
    it(`names a branch only while that is in the value, with defaults "${defaults}"`, () => {
      const form = user({ schema: object({ auth }), defaults });
      assert.deepEqual([form.field('/auth').isUnchosen, form.field('/auth').children], [true, []]);
      form.pick('/auth', 0);
      form.enter('/auth/key', 'k');
      assert.equal(form.field('/auth/kind').isBranchTag, true);
      unsetBranch(form.form, form.field('/auth'));
      assert.deepEqual([form.value, form.field('/auth').children], [{}, []]);
      form.pick('/auth', 0);
      assert.deepEqual(form.value, { auth: { kind: 'key', key: 'k' } });
      form.pick('/auth', 1);
      assert.deepEqual(form.value, { auth: { kind: 'sso' } });
    });
  }

  it('leaves an optional constant of one branch to the user', () => {
    const schema = object({
      to: { oneOf: [object({ a: text }), object({ mode: { const: 'fast' } })] },
    });
    const form = user({ schema });
    form.pick('/to', 1);
    assert.deepEqual(form.value, { to: {} });
    form.enter('/to/mode', 'fast');
    assert.equal(form.field('/to/mode').isBranchTag, false);
  });

  it('keeps the field that has just been emptied', () => {
    const schema = object({ to: { oneOf: [object({ a: text }), object({ b: text })] } });
    const form = user({ schema, value: { to: { b: 'x' } } });
    form.enter('/to/b', undefined);
    assert.deepEqual(form.value, {});
    form.enter('/to/b', 'y');
    assert.deepEqual(form.value, { to: { b: 'y' } });
  });
});

it('takes hints from the page, under those of ui', () => {
  const schema = object({ a: { ...text, 'x-label': 'One' }, b: { ...text, 'x-label': 'Two' } });
  const hintsFor = (subschema, path) => ({ 'ui:title': subschema['x-label'], 'ui:help': path });
  const form = user({ schema, hintsFor, ui: { b: { 'ui:title': 'Mine' } } });
  const { a, b } = Object.fromEntries(['a', 'b'].map((key) => [key, form.field(`/${key}`).hints]));
  assert.deepEqual([a.title, a.help, b.title, b.help], ['One', '/a', 'Mine', '/b']);
});

it('does not demand an object whose members are all read-only', () => {
  const meta = object({ id: { type: 'string', readOnly: true } }, { required: ['id'] });
  assert.deepEqual(user({ schema: object({ meta }, { required: ['meta'] }) }).errors, []);
  const mixed = { ...meta, properties: { ...meta.properties, note: { type: 'string' } } };
  const form = user({ schema: object({ mixed }, { required: ['mixed'] }), value: { other: 1 } });
  assert.deepEqual(
    form.errors.map(({ path }) => path),
    ['/mixed'],
  );
});

it('has no room in a map once every name that it allows is in use', () => {
  const schema = { type: 'object', propertyNames: { enum: ['en', 'fr'] } };
  const rooms = [{ en: 1 }, { en: 1, fr: 2 }].map((value) =>
    hasRoom(user({ schema, value }).field('')),
  );
  assert.deepEqual(rooms, [true, false]);
});

it('takes the translation for a script in the regions that write it', () => {
  const ui = { 'ui:translations': { zh: { title: '名称' }, 'zh-Hant': { title: '名稱' } } };
  const titleIn = (locale) => {
    const { form, field } = user({ schema: { type: 'string' }, ui, locale });
    return labelOf(field(''), form.words);
  };
  assert.deepEqual(['zh-CN', 'zh-TW'].map(titleIn), ['名称', '名稱']);
});
