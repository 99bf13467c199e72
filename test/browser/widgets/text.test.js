import { expect } from '@open-wc/testing';
import { catalogue } from './catalogue.js';
import { keys, mountField, paste } from './helpers.js';

const string = { type: 'string' };
const isMasked = (control) =>
  control.type === 'password' || getComputedStyle(control).webkitTextSecurity === 'disc';

describe('pasted lines', () => {
  it('turn a text box into a textarea, in which typing goes on', async () => {
    const form = await mountField(string, {}, '[]');
    await paste(form, 'one\ntwo', (input) => input.setSelectionRange(1, 1));
    await keys(form, '!');
    expect([form.control('/x').localName, form.value.x]).to.deep.equal(['textarea', '[one\ntwo!]']);
  });

  it('are undone without a loss of focus', async () => {
    const form = await mountField(string);
    await paste(form, 'one\ntwo');
    form.element.undo();
    await form.settle();
    await keys(form, 'a');
    expect(form.value.x).to.equal('a');
  });

  for (const [schema, hints] of [
    [{ format: 'hostname' }],
    [{ pattern: '^.*$' }],
    [{}, { widget: 'text' }],
    [{}, { inputType: 'tel' }],
  ]) {
    it(`stay on one line with ${JSON.stringify({ ...schema, ...hints })}`, async () => {
      const form = await mountField({ ...string, ...schema }, hints);
      await paste(form, 'one\ntwo');
      expect([form.control('/x').localName, form.value.x]).to.deep.equal(['input', 'one two']);
    });
  }
});

describe('a secret', () => {
  for (const [schema, hints] of [
    [{ format: 'password' }],
    [{ writeOnly: true }],
    [{}, { widget: 'password' }],
    [{}, { secret: true, widget: 'textarea' }],
  ]) {
    it(`by ${JSON.stringify({ ...schema, ...hints })} keeps its lines, and its mask`, async () => {
      const form = await mountField({ ...string, ...schema }, hints, undefined, { unstyled: true });
      expect(isMasked(form.control('/x'))).to.be.true;
      await paste(form, 'BEGIN\nkey\nEND\n');
      expect(form.value.x).to.equal('BEGIN\nkey\nEND\n');
      expect(isMasked(form.control('/x'))).to.be.true;
      expect(form.control('/x').autocomplete).to.equal('off');
    });
  }

  for (const widget of [undefined, 'text', 'static', 'date']) {
    it(`is not given away by its examples, its default or the widget ${widget}`, async () => {
      const schema = { ...string, format: 'uri', examples: ['hush'], default: 'hush' };
      const form = await mountField(schema, { widget, secret: true }, 'hush');
      expect(form.element.innerHTML).not.to.include('hush');
      expect(widget === 'static' || isMasked(form.control('/x'))).to.be.true;
    });
  }
});

describe('an address', () => {
  for (const [format, typed, stored] of [
    ['uri', 'https://de.example/wiki/Köln', 'https://de.example/wiki/K%C3%B6ln'],
    [
      'uri',
      'https://köln.example/a b?t[]=5%&x=%20',
      'https://xn--kln-sna.example/a%20b?t%5B%5D=5%25&x=%20',
    ],
    ['uri-reference', '/wiki/Köln', '/wiki/K%C3%B6ln'],
    ['url', 'https://de.example/wiki/Köln', 'https://de.example/wiki/Köln'],
    ['uri', 'no address', 'no address'],
  ]) {
    it(`of the format ${format} is ${stored} once it is left`, async () => {
      const form = await mountField({ ...string, format });
      await paste(form, typed);
      expect(form.value.x).to.equal(typed);
      await form.press('Tab');
      expect([form.value.x, form.control('/x').value]).to.deep.equal([stored, stored]);
      expect(form.events.filter(({ type }) => type === 'change').length).to.equal(1);
    });
  }

  it('is escaped before Enter submits it, but not by passing through', async () => {
    const form = await mountField({ ...string, format: 'uri' }, {}, 'a:ö');
    form.control('/x').focus();
    await form.press('Tab');
    expect(form.value.x).to.equal('a:ö');
    await form.type('/x', 'l');
    await form.press('Enter');
    expect(form.submits).to.deep.equal([[['doc', '{"x":"a:%C3%B6l"}']]]);
  });
});

describe('suggestions', () => {
  it('have the titles of their constants', async () => {
    const form = await mountField({ anyOf: [{ const: 'eu', title: 'Europe' }, string] });
    const [{ value, label }] = form.control('/x').list.options;
    expect([value, label]).to.deep.equal(['eu', 'Europe']);
  });
});

describe('a loaded null', () => {
  for (const [widget, { schema }] of Object.entries(catalogue)) {
    if (widget === 'json') continue;
    it(`is empty in ${widget}, and is kept`, async () => {
      const form = await mountField(schema, { widget }, null);
      const texts = [...form.element.querySelectorAll('input,textarea')].flatMap((control) => [
        control.value,
        control.placeholder,
      ]);
      expect(form.field('/x').dataset.widget).to.equal(widget);
      expect([form.element.textContent, ...texts].join()).not.to.include('null');
      expect(form.value).to.deep.equal({ x: null });
    });
  }
});
