import { expect } from '@open-wc/testing';
import { addToPage, mount, object } from '../support/mount.js';

const lines = { type: 'array', items: object({ qty: { type: 'integer' } }) };
const schema = object(
  { name: { type: 'string' }, note: { type: 'string', 'ui:widget': 'textarea' }, lines },
  { required: ['name'] },
);
const value = { name: 'Ada', lines: [{ qty: 2 }] };
const entries = (form) => [...new FormData(form.element.form)];

describe('as a native form control', () => {
  it('gives the form one entry of JSON, at once', async () => {
    const form = await mount({ schema, value });
    expect(entries(form)).to.deep.equal([['doc', JSON.stringify(value)]]);
    form.element.value = { name: 'Bo' };
    expect(entries(form)).to.deep.equal([['doc', '{"name":"Bo"}']]);
    expect([...form.element.form.elements].map((each) => each.localName)).to.deep.equal([
      'schema-form',
      'button',
    ]);
  });

  it('gives an entry for each value with encoding="fields"', async () => {
    const form = await mount({ schema, value, encoding: 'fields', name: 'order' });
    expect(entries(form)).to.deep.equal([
      ['order[name]', 'Ada'],
      ['order[lines][0][qty]', '2'],
    ]);
  });

  it('submits on Enter in an input, after a change, but not in a textarea', async () => {
    const form = await mount({ schema });
    await form.type('/name', 'A');
    await form.press('Enter');
    expect(form.events.at(-1).type).to.equal('change');
    await form.type('/note', 'x');
    await form.press('Enter');
    expect(form.submits).to.deep.equal([[['doc', '{"name":"A"}']]]);
  });

  it('blocks an invalid submit, and focuses the first error', async () => {
    const form = await mount({ schema, value: { lines: [{ qty: 1.5 }] } });
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.deep.equal(['Fill in this field', 'Enter a whole number']);
    expect(document.activeElement === form.control('/name')).to.be.true;
    expect(form.element.validity.valueMissing).to.be.true;
    expect(form.element.validationMessage).to.equal('Name: Fill in this field');
  });

  it('shows its errors on requestSubmit, but not on checkValidity', async () => {
    const form = await mount({ schema });
    expect(form.element.form.checkValidity()).to.be.false;
    await form.settle();
    expect(form.messages).to.deep.equal([]);
    form.element.form.requestSubmit();
    await form.settle();
    expect(form.messages).to.deep.equal(['Fill in this field']);
  });

  it('keeps each anchor of a blocked submit, without which WebKit crashes later', async () => {
    const form = await mount({ schema });
    const anchors = [];
    const note = ({ target }) => target.closest('.sf-anchor') && anchors.push(target);
    form.element.addEventListener('focus', note, true);
    await form.submit();
    await form.submit();
    await form.type('/name', 'A');
    const states = anchors.map((each) => [each.isConnected, each.checkVisibility()]);
    expect(states).to.deep.equal(Array(2).fill([true, false]));
  });

  it('returns to the loaded value on reset, and hides its errors', async () => {
    const form = await mount({ schema, value });
    await form.clear('/name');
    await form.act('/lines', 'add');
    await form.submit();
    form.element.form.reset();
    await form.settle();
    expect([form.value, form.messages, form.element.dirty]).to.deep.equal([value, [], false]);
    expect(form.control('/name').value).to.equal('Ada');
  });

  it('follows a disabled fieldset both ways', async () => {
    const form = await mount({ schema, value });
    const fieldset = document.createElement('fieldset');
    form.element.before(fieldset);
    fieldset.append(form.element);
    fieldset.disabled = true;
    await form.settle();
    expect([entries(form), form.control('/name').disabled]).to.deep.equal([[], true]);
    fieldset.disabled = false;
    await form.settle();
    expect([entries(form).length, form.control('/name').disabled]).to.deep.equal([1, false]);
  });

  it('disables every control with `disabled`', async () => {
    const form = await mount({ schema, value });
    await form.set({ disabled: true });
    expect(form.element.querySelectorAll(':is(input,textarea,button):enabled')).to.have.length(0);
  });

  it('takes focus from its label, and blurs when focus leaves', async () => {
    const form = await mount({ schema, id: 'labelled' });
    let blurs = 0;
    form.element.addEventListener('blur', () => blurs++);
    addToPage('<label for="labelled">Order</label>').firstChild.click();
    expect(document.activeElement === form.control('/name')).to.be.true;
    await form.press('Tab');
    expect(blurs).to.equal(0);
    form.element.form.querySelector('[type="submit"]').focus();
    expect(blurs).to.equal(1);
  });
});
