import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { focused, keys, mountField, textsOf } from './helpers.js';

const set = { type: 'array', uniqueItems: true, items: { enum: ['a', 'b', 'c'] } };

describe('choices', () => {
  it('keeps the JSON type of a radio option, and clears an optional one', async () => {
    const form = await mountField({ enum: [0, false, '', { a: 1 }] }, { widget: 'radio' });
    form.control('/x').focus();
    await keys(form, '[Space][ArrowDown][ArrowDown][ArrowDown]');
    const picks = form.events.filter(({ type }) => type === 'change').map(({ value }) => value.x);
    expect(picks).to.deep.equal([0, false, '', { a: 1 }]);
    await form.act('/x', 'clear');
    expect(form.value).to.deep.equal({});
    expect(focused()).to.equal('/x');
  });

  it('says that a group of radios is required', async () => {
    const form = await mount({
      schema: object({ x: { type: 'boolean', 'ui:widget': 'radio' } }, { required: ['x'] }),
    });
    expect(form.find('/x', '[role=radiogroup]').getAttribute('aria-required')).to.equal('true');
    expect(textsOf(form.element, '.sf-option')).to.deep.equal(['Yes', 'No']);
  });

  it('stores ticks in the order of the options', async () => {
    const form = await mountField(set, {}, ['c']);
    await form.tick('/x');
    expect(form.value.x).to.deep.equal(['a', 'c']);
  });

  it('shows a loaded value that is not on offer, until it is unticked', async () => {
    const form = await mountField(set, {}, ['gone', 'b']);
    expect(textsOf(form.element, '.sf-option')).to.deep.equal(['a', 'b', 'c', 'gone']);
    expect(await form.submit()).to.be.false;
    form.find('/x', '[value=gone]').focus();
    await form.press('Space');
    expect(form.value.x).to.deep.equal(['b']);
    expect(focused()).to.equal('/x');
  });

  it('offers a whole array as one option', async () => {
    const form = await mountField({ enum: [['a'], ['a', 'b']] }, {}, ['a']);
    expect(form.control('/x').selectedOptions[0].text).to.equal('["a"]');
    await form.choose('/x', '["a","b"]');
    expect(form.value.x).to.deep.equal(['a', 'b']);
  });

  for (const [what, own, more] of [
    ['array', { readOnly: true }, {}],
    ['form', {}, { readonly: true }],
  ]) {
    it(`allows no change to the rows of a read-only ${what}`, async () => {
      const schema = { type: 'array', items: { enum: ['a', 'b'] }, ...own };
      const form = await mountField(schema, {}, ['a', 'a'], more);
      expect(form.element.querySelectorAll('button,.sf-handle,select:enabled').length).to.equal(0);
      await form.choose('/x/0', 'b');
      expect(form.control('/x/0').value).to.equal('a');
      expect(form.value.x).to.deep.equal(['a', 'a']);
      expect(form.events).to.deep.equal([]);
    });
  }
});
