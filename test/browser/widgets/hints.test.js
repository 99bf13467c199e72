import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';
import { focused, mountField, textsOf } from './helpers.js';

const string = { type: 'string' };
const pair = object({ a: string, b: string });
const actions = (form) => [...form.element.querySelectorAll('button')].map((b) => b.dataset.action);

describe('hints', () => {
  it('give the texts of a field, and beat those inside the schema', async () => {
    const hints = { title: 'T', description: 'D', help: 'H', placeholder: 'P', classNames: 'k' };
    const form = await mountField({ ...string, 'ui:title': 'Inner', description: 'No' }, hints);
    expect(textsOf(form.element, '.k :is(label,p)')).to.deep.equal(['T', 'D', 'H']);
    expect(form.control('/x').placeholder).to.equal('P');
  });

  it('hide a label from sight, but not from a screen reader', async () => {
    const form = await mountField(string, { label: false });
    expect(form.control('/x').labels[0].offsetWidth).to.equal(1);
  });

  it('set up the input', async () => {
    const line = await mountField(string, {
      autocomplete: 'tel',
      inputType: 'tel',
      autofocus: true,
    });
    const area = await mountField(string, { widget: 'textarea', rows: 7 });
    const { type, autocomplete } = line.control('/x');
    expect([type, autocomplete, area.control('/x').rows]).to.deep.equal(['tel', 'tel', 7]);
    expect(focused()).to.equal('/x');
  });

  it('pass disabled, readonly and hideError down to members', async () => {
    const schema = object({ a: { ...string, minLength: 2 } });
    const form = await mountField(schema, { disabled: true }, { a: 'x' });
    expect(form.control('/x/a').disabled).to.be.true;
    await form.set({ ui: { x: { 'ui:readonly': true } } });
    expect([form.control('/x/a').disabled, form.control('/x/a').readOnly]).to.eql([false, true]);
    await form.set({ ui: { x: { 'ui:hideError': true } } });
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.deep.equal([]);
  });

  it('say what an emptied field stores, and what its error says', async () => {
    const hints = { emptyValue: '', messages: { minLength: 'At least {limit}, please' } };
    const form = await mountField({ ...string, minLength: 2 }, hints, 'abc');
    await form.clear('/x');
    await form.submit();
    expect([form.value, form.messages]).to.deep.equal([{ x: '' }, ['At least 2, please']]);
  });

  it('name and disable options', async () => {
    for (const enumNames of [['One', 'Two'], { 1: 'One', 2: 'Two' }]) {
      const form = await mountField({ enum: [1, 2] }, { enumNames, enumDisabled: [2] });
      expect(textsOf(form.element, 'option')).to.deep.equal(['', 'One', 'Two']);
      expect(textsOf(form.element, 'option:disabled')).to.deep.equal(['Two']);
    }
  });

  it('put options on one line', async () => {
    const form = await mountField({ enum: [1, 2] }, { widget: 'radio', inline: true });
    const [first, second] = form.element.querySelectorAll('.sf-option');
    expect(first.offsetTop).to.equal(second.offsetTop);
  });

  it('order the members', async () => {
    const form = await mountField(object({ a: string, b: string, c: string }), {
      order: ['c', '*', 'a'],
    });
    expect(textsOf(form.element, 'label')).to.deep.equal(['C', 'B', 'A']);
  });

  for (const [hint, left] of Object.entries({
    addable: ['move-up', 'move-down', 'remove'],
    removable: ['move-up', 'move-down', 'duplicate', 'add'],
    orderable: ['duplicate', 'remove', 'add'],
    copyable: ['move-up', 'move-down', 'remove', 'add'],
  })) {
    it(`take buttons away with ${hint}`, async () => {
      const form = await mountField({ type: 'array', items: string }, { [hint]: false }, ['a']);
      expect(actions(form)).to.deep.equal(left);
    });
  }

  it('apply everywhere from globalOptions, and by reference from definitions', async () => {
    const form = await mount({
      schema: object({ a: { $ref: '#/$defs/note' }, b: string }, { $defs: { note: string } }),
      ui: {
        'ui:globalOptions': { placeholder: 'P' },
        'ui:definitions': { '#/$defs/note': { 'ui:widget': 'textarea' } },
      },
    });
    expect(form.control('/a').localName).to.equal('textarea');
    expect(form.control('/b').placeholder).to.equal('P');
  });

  it('show and enable a field by a condition, and keep its value', async () => {
    const form = await mount({
      schema: object({ on: { type: 'boolean' }, ...pair.properties }),
      ui: {
        a: { 'ui:showIf': { path: '/on', schema: { const: true } } },
        b: { 'ui:enableIf': (root) => root.on },
      },
      value: { on: true, a: 'kept' },
    });
    const state = () => [!!form.field('/a'), !form.control('/b').disabled];
    expect(state()).to.deep.equal([true, true]);
    await form.tick('/on');
    expect(state()).to.deep.equal([false, false]);
    expect(form.value.a).to.equal('kept');
  });

  it('map between the stored and the shown value', async () => {
    const hints = { mapGet: (cents) => cents / 100, mapSet: (price) => Math.round(price * 100) };
    const form = await mountField({ type: 'number' }, hints, 150);
    await form.type('/x', '5');
    expect([form.control('/x').value, form.value.x]).to.deep.equal(['1.55', 155]);
  });

  it('keep a hidden value, and show a static one as text', async () => {
    const form = await mount({
      schema: pair,
      ui: { a: { 'ui:widget': 'hidden' }, b: { 'ui:widget': 'static' } },
      value: { a: '1', b: '2' },
    });
    expect(textsOf(form.element, 'label,output,input:not([aria-hidden])')).to.deep.equal([
      'B',
      '2',
    ]);
    expect(form.value).to.deep.equal({ a: '1', b: '2' });
    expect(await violations(form.element)).to.deep.equal([]);
  });
});
