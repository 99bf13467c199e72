import { expect } from '@open-wc/testing';
import { focused, keys, mountField, segments } from './helpers.js';

describe('dates and times', () => {
  it('stores a picked time in a form that its own format accepts', async () => {
    const form = await mountField({ type: 'string', format: 'time' });
    form.control('/x').focus();
    await keys(form, segments('09', '30', 'A'));
    expect(form.value.x).to.match(/^09:30:00[+-]\d\d:\d\d$/);
    expect(await form.submit()).to.be.true;
  });

  it('does not submit half a date as no date', async () => {
    const form = await mountField({ type: 'string', format: 'date' });
    form.control('/x').focus();
    await keys(form, '03');
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.deep.equal(['Enter a complete date']);
  });

  it('shows a value that a date input would drop as text', async () => {
    const form = await mountField({ type: 'string', format: 'date' }, {}, '2030-02-30');
    expect(form.control('/x').value).to.equal('2030-02-30');
  });
});

describe('numbers', () => {
  it('steps by multipleOf, within the bounds', async () => {
    const form = await mountField({ type: 'number', multipleOf: 0.1, maximum: 0.4 }, {}, 0.2);
    form.control('/x').focus();
    await form.press('ArrowUp');
    expect(form.value.x).to.equal(0.3);
    await keys(form, '[ArrowUp][ArrowUp]');
    expect(form.control('/x').value).to.equal('0.4');
  });

  for (const [bounds, ends] of [
    [{ exclusiveMinimum: 0, exclusiveMaximum: 10 }, [1, 9]],
    [{ minimum: 1, maximum: 22, multipleOf: 5 }, [5, 20]],
  ]) {
    it(`slides only to values that ${JSON.stringify(bounds)} allows`, async () => {
      const form = await mountField({ type: 'integer', ...bounds }, { widget: 'range' });
      form.control('/x').focus();
      await form.press('End');
      const last = form.value.x;
      await form.press('Home');
      expect([form.value.x, last]).to.deep.equal(ends);
    });
  }

  it('clears an optional slider', async () => {
    const form = await mountField({ type: 'number' }, { widget: 'range' }, 30);
    await form.act('/x', 'clear');
    expect(form.value).to.deep.equal({});
    expect(focused()).to.equal('/x');
  });
});

describe('the json widget', () => {
  it('keeps the last good value while the text is broken, and blocks the submit', async () => {
    const form = await mountField({ type: 'object' }, { widget: 'json' }, { a: 1 });
    form.control('/x').focus();
    await keys(form, '[PageDown][End]x');
    expect(form.value.x).to.deep.equal({ a: 1 });
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.deep.equal(['Enter valid JSON']);
    await form.press('Backspace');
    expect(await form.submit()).to.be.true;
  });

  it('takes any type where the schema does, and tidies the text on leaving', async () => {
    const form = await mountField({}, { widget: 'json' }, 'text');
    await form.clear('/x');
    await form.type('/x', '[1,null]');
    expect(await form.submit()).to.be.true;
    expect(form.value.x).to.deep.equal([1, null]);
    expect(form.control('/x').value).to.equal('[\n  1,\n  null\n]');
  });

  it('shows the errors of members, which have no fields of their own', async () => {
    const schema = { type: 'object', properties: { port: { type: 'integer', minimum: 1 } } };
    const form = await mountField(schema, { widget: 'json' }, { port: 0 });
    await form.submit();
    expect(form.messages).to.deep.equal(['Port: Enter 1 or more']);
    expect(focused()).to.equal('/x');
  });

  it('stands in for a value of the wrong type', async () => {
    const form = await mountField({ type: 'string' }, {}, { a: 1 });
    expect(form.field('/x').dataset.widget).to.equal('json');
  });
});
