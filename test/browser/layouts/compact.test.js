import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';
import { focused, keys, textsOf } from '../widgets/helpers.js';
import { isVisible, listOf, settings, string, toggle } from './fixtures.js';

const open = (more) => mount({ compact: true, ...settings(), ...more });
const paths = (form) =>
  [...form.element.querySelectorAll('[data-path]')].map((field) => field.dataset.path).slice(1);
const digest = (form, path) => form.find(path, '.sf-digest')?.textContent;

describe('a compact form', () => {
  const schema = object(
    { name: string, note: { ...string, description: 'For the driver' }, city: string, age: string },
    { required: ['name'] },
  );

  it('shows what is set or required, and adds the rest by keyboard', async () => {
    const form = await mount({ compact: true, schema, value: { city: 'Oslo' } });
    expect(paths(form)).to.deep.equal(['/name', '/city']);
    await form.act('', 'add-field');
    expect(textsOf(form.element, '[role=option]')).to.deep.equal(['Note For the driver', 'Age']);
    await keys(form, 'driver[Enter]');
    expect([focused(), form.events, form.submits]).to.deep.equal(['/note', [], []]);
    await keys(form, 'Ring');
    expect(form.value).to.deep.equal({ city: 'Oslo', note: 'Ring' });
  });

  it('closes Add field with Escape, back on its button', async () => {
    const form = await mount({ compact: true, schema });
    await form.act('', 'add-field');
    await keys(form, '[ArrowDown][Escape]');
    expect([focused(), textsOf(form.element, '[role=option]')]).to.deep.equal(['add-field', []]);
  });

  it('keeps a cleared field on show, until another document comes', async () => {
    const form = await mount({ compact: true, schema, value: { name: 'A', city: 'Oslo' } });
    await form.clear('/city');
    await form.type('/name', 'da');
    expect(paths(form)).to.deep.equal(['/name', '/city']);
    await form.set({ value: { name: 'Bo', age: '9' } });
    expect(paths(form)).to.deep.equal(['/name', '/age']);
  });

  it('shows a waiting field once the page gives it a value or an error', async () => {
    const form = await mount({ compact: true, schema, value: { name: 'Ada' } });
    form.element.setValue('/age', '9');
    await form.set({ serverErrors: { '/note': 'Say more' } });
    expect(paths(form)).to.deep.equal(['/name', '/note', '/age']);
    expect(form.messages).to.deep.equal(['Say more']);
  });

  it('shows the field that an edit brings', async () => {
    const form = await mount({
      compact: true,
      schema: object(
        { proxy: { type: 'boolean' } },
        { if: object({ proxy: { const: true } }), then: object({ host: string }) },
      ),
      value: { proxy: false },
    });
    await form.tick('/proxy');
    expect([paths(form), focused()]).to.deep.equal([['/proxy', '/host'], '/proxy']);
  });

  it('folds nothing in a document of 12 values, and rows in one of 13', async () => {
    const { schema: big } = settings();
    const mirrors = (count) => listOf(count, (at) => ({ name: `m${at}` }));
    const form = await open({ schema: big, value: { mirrors: mirrors(12) } });
    expect(isVisible(form.control('/mirrors/11/name'))).to.be.true;
    await form.set({ value: { mirrors: mirrors(13) } });
    expect(isVisible(form.control('/mirrors/11/name'))).to.be.false;
  });

  it('folds the rows that the page puts into a small document', async () => {
    const form = await open({ value: { title: 'Main' } });
    form.element.setValue(
      '/mirrors',
      listOf(20, (at) => ({ name: `m${at}` })),
    );
    await form.settle();
    expect(digest(form, '/mirrors')).to.match(/^20 items: m0, m1,/);
    expect(form.field('/mirrors/0')).to.equal(undefined);
  });

  it('builds a row when it is opened, and sums it up without its secret', async () => {
    const form = await open();
    expect(form.field('/mirrors/1/url')).to.equal(undefined);
    expect(digest(form, '/mirrors/1')).to.equal('m1 · URL: https://m1.example');
    await toggle(form, '/mirrors/1');
    await form.type('/mirrors/1/name', '0');
    await toggle(form, '/mirrors/1');
    expect(digest(form, '/mirrors/1')).to.equal('m10 · URL: https://m1.example');
    form.element.undo();
    await form.settle();
    expect(digest(form, '/mirrors/1')).to.equal('m1 · URL: https://m1.example');
    expect(form.value).to.deep.equal(settings().value);
  });

  it('sums up by `ui:summary` where that is given', async () => {
    const form = await open({ ui: { mirrors: { items: { 'ui:summary': { formula: 'url' } } } } });
    expect(digest(form, '/mirrors/2')).to.equal('https://m2.example');
  });

  it('opens a new row with its fields, and the focus in the first', async () => {
    const form = await open();
    await form.act('/mirrors', 'add');
    await keys(form, 'new[Tab]there');
    expect(form.value.mirrors.at(-1)).to.deep.equal({ name: 'new', url: 'there' });
  });

  it('opens every group that has an error, and counts it once the user folds that', async () => {
    const form = await open();
    form.element.setValue('/mirrors/2/name', undefined);
    form.element.setValue('/mirrors/5/name', undefined);
    await form.submit();
    expect([...form.element.querySelectorAll('.sf-error')].filter(isVisible)).to.have.length(2);
    expect(focused()).to.equal('/mirrors/2/name');
    await toggle(form, '/mirrors/2');
    expect(isVisible(form.control('/mirrors/2/name'))).to.be.false;
    expect(form.find('/mirrors/2', '.sf-count').textContent).to.equal('1');
    form.element.reportValidity();
    expect(focused()).to.equal('/mirrors/2/name');
  });

  it('shows the first rows of a long list, and more on request or for an error', async () => {
    const form = await open({ value: { mirrors: listOf(300, (at) => ({ name: `m${at}` })) } });
    if (!form.field('/mirrors/0')) await toggle(form, '/mirrors');
    expect(form.field('/mirrors/40')).to.equal(undefined);
    await form.act('/mirrors', 'show-more');
    expect(focused()).to.equal('/mirrors/40/name');
    await form.set({ serverErrors: { '/mirrors/299/url': 'Gone' } });
    expect(form.messages).to.deep.equal(['Gone']);
  });

  it('gives each section and each step its own Add field', async () => {
    const part = (title, key) =>
      object({ [key]: string, [`${key}2`]: string }, { title, required: [key] });
    for (const ui of [{}, { 'ui:layout': 'steps' }]) {
      const schema = { type: 'object', allOf: [part('One', 'a'), part('Two', 'b')] };
      const form = await mount({ compact: true, schema, ui });
      await form.act('', 'add-field');
      expect(textsOf(form.element, '[role=option]')).to.deep.equal(['A2']);
    }
  });

  it('follows the property, both ways', async () => {
    const form = await mount({ schema, value: { city: 'Oslo' } });
    await form.set({ compact: true });
    expect(paths(form)).to.deep.equal(['/name', '/city']);
    await form.set({ compact: false });
    expect(paths(form)).to.deep.equal(['/name', '/note', '/city', '/age']);
  });

  it('passes axe with errors, the outline, the search and Add field on show', async () => {
    const form = await open();
    form.element.style.width = '780px';
    form.element.setValue('/mirrors/2/name', undefined);
    await form.submit();
    await form.act('/mirrors/2', 'add-field');
    form.find('', '[data-action=search]').focus();
    await keys(form, 'm');
    expect(await violations(form.element)).to.deep.equal([]);
  });
});
