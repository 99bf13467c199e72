import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { focused, keys, textsOf } from '../widgets/helpers.js';

const string = { type: 'string' };
const address = object({ street: string, city: string }, { required: ['city'] });
const schema = object({ name: string, address, note: string });
const box = (form, path) => form.field(path).getBoundingClientRect();
const labels = (form) => textsOf(form.element, 'label');

describe('the grid', () => {
  it('spans columns by the width of its container', async () => {
    const ui = { name: { 'ui:span': 6 }, note: { 'ui:span': { s: 12, m: 6, l: 3 } } };
    const form = await mount({ schema: object({ name: string, note: string }), ui });
    const twelfths = (width) => {
      form.element.style.width = `${width}px`;
      return ['/name', '/note'].map((path) => Math.round((12 * box(form, path).width) / width));
    };
    expect([300, 600, 900].map(twelfths)).to.deep.equal([
      [12, 12],
      [6, 6],
      [6, 3],
    ]);
    expect(box(form, '/name').top).to.equal(box(form, '/note').top);
  });
});

describe('a layout tree', () => {
  const open = (layout, more) => mount({ schema, ui: { 'ui:layout': layout }, ...more });

  it('places fields from deep inside, once each, with the rest after them', async () => {
    const form = await open({ type: 'row', items: ['address/city', 'name', 'missing'] });
    expect(labels(form)).to.deep.equal(['City', 'Name', 'Street', 'Note']);
    expect(box(form, '/name').top).to.equal(box(form, '/address/city').top);
    await form.type('/address/city', 'Oslo');
    expect(form.value).to.deep.equal({ address: { city: 'Oslo' } });
    expect(focused()).to.equal('/address/city');
  });

  it('draws text and groups, and puts the rest at the star', async () => {
    const group = { type: 'group', title: 'Where', items: ['address/street', 'address/city'] };
    const form = await open([{ type: 'text', title: 'Hello' }, '*', group]);
    expect(textsOf(form.element, '.sf-text,legend,label')).to.eql([
      'Hello',
      'Name',
      'Note',
      'Where',
      'Street',
      'City',
    ]);
  });

  it('shows the error of a field that was moved, once, and focuses it', async () => {
    const form = await open(['address/city', 'name'], { value: { address: { street: 'Main' } } });
    await form.submit();
    expect(form.messages).to.deep.equal(['Fill in this field']);
    expect(focused()).to.equal('/address/city');
  });

  it('shows the error of a group whose fields were all moved', async () => {
    const form = await open(['address/city', 'address/street'], {
      value: { address: { city: 'Oslo' } },
      validators: { '/address': () => 'Unknown place' },
    });
    await form.submit();
    expect(form.messages).to.deep.equal(['Address: Unknown place']);
  });

  it('gives fields back when it is taken away', async () => {
    const form = await open(['address/city', 'note']);
    await form.set({ ui: {} });
    expect(labels(form)).to.deep.equal(['Name', 'Street', 'City', 'Note']);
  });

  it('follows a field that comes and goes', async () => {
    const ui = {
      'ui:layout': [{ type: 'group', title: 'More', items: ['note'] }, 'name'],
      note: { 'ui:showIf': { path: '/name' } },
    };
    const form = await mount({ schema: object({ name: string, note: string }), ui });
    await form.type('/name', 'Ada');
    expect(textsOf(form.element, 'legend,label')).to.deep.equal(['More', 'Note', 'Name']);
    expect(form.value.name).to.equal('Ada');
  });
});

describe('a collapsed section', () => {
  const open = () =>
    mount({ schema, ui: { address: { 'ui:collapsed': true } }, value: { address: {} } });

  it('opens by keyboard, and stays open through an edit', async () => {
    const form = await open();
    expect(form.control('/address/street').checkVisibility()).to.be.false;
    form.find('/address', 'summary').focus();
    await keys(form, '[Enter][Tab]Main[Tab][Tab]');
    expect(form.value.address).to.deep.equal({ street: 'Main' });
    expect(form.find('/address', 'details').open).to.be.true;
  });

  it('counts its errors, and opens for the first', async () => {
    const form = await open();
    await form.element.validate();
    await form.settle();
    expect(form.find('/address', '.sf-count').getAttribute('aria-label')).to.equal('1 error');
    await form.submit();
    expect(focused()).to.equal('/address/city');
  });
});

describe('a group', () => {
  it('can be cleared while it is optional and unfinished', async () => {
    const form = await mount({ schema, value: { address: { street: 'Main' } } });
    await form.submit();
    await form.act('/address', 'clear');
    expect(form.value).to.deep.equal({});
    expect(await form.submit()).to.be.true;
  });

  it('does not offer to clear a list because one row is wrong', async () => {
    const form = await mount({
      schema: object({ list: { type: 'array', items: address } }),
      value: { list: [{ city: 'Oslo' }, {}] },
    });
    await form.submit();
    expect(form.element.querySelectorAll('[data-action=clear]').length).to.equal(0);
  });
});
