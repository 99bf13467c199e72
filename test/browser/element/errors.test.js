import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { addToPage, Driver, mount, object } from '../../support/mount.js';

const text = { type: 'string' };
const schema = object({ name: text, city: text }, { required: ['name', 'city'] });
const filled = { name: 'Ada', city: 'Oslo' };
const summaryOf = (form) => form.element.querySelector('.sf-summary');
const hasFocus = (control) => document.activeElement === control;
const frame = () => new Promise(requestAnimationFrame);

async function inDialog(properties) {
  const holder = addToPage(
    '<dialog><form><schema-form></schema-form><button type="submit">Save</button></form></dialog>',
  );
  const form = new Driver(Object.assign(holder.querySelector('schema-form'), properties));
  await form.settle();
  return [form, holder.firstChild];
}

async function click(target) {
  const { x, y, width, height } = target.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [x + width / 2, y + height / 2].map(Math.round) });
}

describe('in a dialog', () => {
  it('shows no error on opening, closing or opening again, but does on a blocked submit', async () => {
    const [form, dialog] = await inDialog({ schema });
    form.element.checkValidity();
    dialog.showModal();
    await form.settle();
    expect(hasFocus(form.control('/name'))).to.be.true;
    dialog.close();
    await frame();
    await form.settle();
    dialog.showModal();
    await form.settle();
    expect(form.messages).to.deep.equal([]);
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.have.length(2);
  });

  it('shows no error after closing around a shadow root', async () => {
    const [form, dialog] = await inDialog({ schema });
    dialog
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' })
      .append(form.element);
    dialog.showModal();
    form.element.focus();
    dialog.close();
    await frame();
    await frame();
    await form.settle();
    expect(form.messages).to.deep.equal([]);
  });

  it('applies ui:autofocus on opening', async () => {
    const [form, dialog] = await inDialog({ schema, ui: { city: { 'ui:autofocus': true } } });
    dialog.showModal();
    await form.settle();
    expect([hasFocus(form.control('/city')), form.messages]).to.deep.equal([true, []]);
  });
});

describe('errors that are out of date', () => {
  it('do not show after a click on Reset', async () => {
    const form = await mount({ schema });
    const reset = Object.assign(document.createElement('input'), { type: 'reset' });
    form.element.before(reset);
    await form.type('/name', 'A');
    await click(reset);
    await form.settle();
    await form.settle();
    expect([form.control('/name').value, form.messages]).to.deep.equal(['', []]);
  });

  it('go with value = null', async () => {
    const form = await mount({ schema });
    await form.submit();
    await form.set({ value: null });
    expect([form.messages, !!summaryOf(form)]).to.deep.equal([[], false]);
  });

  it('go with the next document, unless they came with it', async () => {
    const form = await mount({ schema, value: filled, serverErrors: { city: 'Unknown' } });
    expect(form.messages).to.deep.equal(['Unknown']);
    await form.set({ value: { ...filled, name: 'Bo' } });
    expect([form.messages, !!summaryOf(form)]).to.deep.equal([[], false]);
  });
});

describe("a server's errors", () => {
  it('appear in the summary, and leave the focus alone until reportValidity', async () => {
    const form = await mount({ schema, value: filled });
    form.control('/name').focus();
    await form.set({ serverErrors: { city: 'Unknown' } });
    expect(summaryOf(form).querySelector('a').textContent).to.equal('City: Unknown');
    expect(hasFocus(form.control('/name'))).to.be.true;
    expect(form.element.reportValidity()).to.be.true;
    expect(hasFocus(form.control('/city'))).to.be.true;
    await form.type('/city', 'x');
    expect(!!summaryOf(form)).to.be.false;
  });

  it('take their turn among other errors in reportValidity, but not in a blocked submit', async () => {
    const form = await mount({ schema, value: { name: 'Ada' }, serverErrors: { name: 'Taken' } });
    form.element.reportValidity();
    expect(hasFocus(form.control('/name'))).to.be.true;
    await form.submit();
    expect(hasFocus(form.control('/city'))).to.be.true;
  });

  it('show once, at the top, if they match no field', async () => {
    const form = await mount({ schema, value: filled, serverErrors: { quota: 'Too many orders' } });
    expect(form.messages).to.have.length(1);
    expect(summaryOf(form).querySelector('.sf-error').textContent).to.contain('Too many orders');
    form.element.reportValidity();
    expect(hasFocus(summaryOf(form))).to.be.true;
  });

  it('come from an attribute, with paths that start with the name', async () => {
    const element = addToPage(
      `<schema-form server-errors='{"order.city":"Unknown"}' name="order"
        schema='${JSON.stringify(schema)}' value='${JSON.stringify(filled)}'></schema-form>`,
    ).firstChild;
    const form = new Driver(element);
    await form.settle();
    expect(form.find('/city', '.sf-error').textContent).to.equal('Unknown');
  });
});

describe('setCustomValidity', () => {
  it('blocks a submit, with its message at the top, until it is cleared', async () => {
    const form = await mount({ schema, value: filled });
    const { element } = form;
    element.setCustomValidity('Sign in first');
    await form.settle();
    expect([element.validity.customError, form.messages]).to.deep.equal([true, []]);
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.deep.equal(['Sign in first']);
    expect(await element.validate()).to.be.false;
    element.setCustomValidity('');
    expect(await form.submit()).to.be.true;
    expect(form.messages).to.deep.equal([]);
  });

  it('gives the message, and leaves the other flags as they are', async () => {
    const { element } = await mount({ schema });
    element.setCustomValidity('No');
    expect([element.validationMessage, element.validity.valueMissing]).to.deep.equal(['No', true]);
  });
});

describe('a blocked submit', () => {
  it('moves to the first error each time', async () => {
    const form = await mount({ schema });
    for (let attempt = 0; attempt < 3; attempt++) {
      await form.submit();
      expect(hasFocus(form.control('/name'))).to.be.true;
    }
  });

  it('leaves the focused field of a long form in sight', async () => {
    const fields = Array.from({ length: 1000 }, (_, index) => [`f${index}`, text]);
    const form = await mount({
      schema: object(Object.fromEntries(fields), { required: ['f700'] }),
    });
    await form.submit();
    for (let count = 0; count < 8; count++) await frame();
    const { top, bottom } = form.control('/f700').getBoundingClientRect();
    expect(hasFocus(form.control('/f700'))).to.be.true;
    expect([top >= -1, bottom <= innerHeight + 1]).to.deep.equal([true, true]);
  });
});
