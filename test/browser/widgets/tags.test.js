import { expect } from '@open-wc/testing';
import { focused, keys, mountField, paste, textsOf } from './helpers.js';

async function open(value, items = { type: 'string' }) {
  const schema = { type: 'array', items, uniqueItems: true };
  const form = await mountField(schema, { widget: 'tags' }, value);
  form.control('/x').focus();
  return form;
}

function insert(input, text, init) {
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, ...init }));
}

describe('tags', () => {
  it('adds on Enter, a comma or leaving, skips repeats, and submits on an empty Enter', async () => {
    const form = await open();
    await keys(form, 'a[Enter]b,a[Enter]');
    expect(form.submits).to.deep.equal([]);
    await keys(form, '[Enter]c[Tab]');
    expect(form.submits).to.deep.equal([[['doc', '{"x":["a","b"]}']]]);
    expect(textsOf(form.element, '.sf-tag')).to.deep.equal(['a', 'b', 'c']);
  });

  it('splits pasted text at its commas', async () => {
    const form = await open();
    insert(form.control('/x'), 'a, b,, c', { inputType: 'insertFromPaste' });
    await form.settle();
    expect(form.value.x).to.deep.equal(['a', 'b']);
    expect(form.control('/x').value).to.equal('c');
  });

  for (const [type, text, stored] of [
    ['integer', '21,22', [21, 22]],
    ['number', '21,22', [21, 22]],
    ['number', '1.5,2.5', [1.5, 2.5]],
    ['number', '2,5\n3,5; 4', [2.5, 3.5, 4]],
    ['string', 'one\ntwo\nthree\n', ['one', 'two', 'three']],
  ]) {
    it(`makes a pasted ${JSON.stringify(text)} a list of ${type}s, in one edit`, async () => {
      const form = await open(undefined, { type });
      await paste(form, text);
      expect(form.value.x).to.deep.equal(stored);
      expect(form.events.map((event) => event.type)).to.deep.equal(['input', 'change']);
    });
  }

  it('keeps the pasted items that are no numbers in the box', async () => {
    const form = await open(undefined, { type: 'integer' });
    await paste(form, '1,two,3');
    expect([form.value.x, form.control('/x').value]).to.deep.equal([[1, 3], 'two']);
    expect(form.messages).to.deep.equal(['Enter a number']);
  });

  it('forgets half a tag at a reset', async () => {
    const form = await open(['a']);
    await keys(form, 'b');
    form.element.reset();
    await keys(form, '[Tab]');
    expect(form.value.x).to.deep.equal(['a']);
  });

  it('removes by Backspace and by button, and keeps the focus', async () => {
    const form = await open(['a', 'b', 'c']);
    await form.press('Backspace');
    await form.act('/x', 'remove');
    expect(form.value.x).to.deep.equal(['b']);
    expect(focused()).to.equal('/x');
  });

  it('stores numbers as numbers, and keeps other text with the reason', async () => {
    const form = await open(undefined, { type: 'number' });
    await keys(form, '2,5[Enter]x[Enter]');
    expect(form.value.x).to.deep.equal([2.5]);
    expect(form.messages).to.deep.equal(['Enter a number']);
    await form.press('Backspace');
    expect(await form.submit()).to.be.true;
  });

  it('shows the error of a tag', async () => {
    const form = await open(undefined, { type: 'string', minLength: 2 });
    await keys(form, 'a[Enter][Tab]');
    expect(form.messages).to.deep.equal(['Item 1: Enter at least 2 characters']);
  });

  for (const [browser, init] of Object.entries({
    'most browsers': { isComposing: true },
    Safari: { keyCode: 229 },
  })) {
    it(`leaves the Enter that confirms IME text alone, as ${browser} send it`, async () => {
      const form = await open();
      const input = form.control('/x');
      insert(input, '日本', { isComposing: true });
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...init }));
      await form.settle();
      expect([form.value, input.value]).to.deep.equal([{}, '日本']);
      await form.press('Enter');
      expect(form.value.x).to.deep.equal(['日本']);
      expect(form.submits).to.deep.equal([]);
    });
  }
});
