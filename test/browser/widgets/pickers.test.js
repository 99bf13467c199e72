import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { fill, keys, mountField } from './helpers.js';

const string = { type: 'string' };
const instant = (text) => new Date(text).getTime();

describe('half a date', () => {
  for (const [how, wipe] of Object.entries({
    reset: (element) => element.reset(),
    load: (element) => (element.value = { other: 1 }),
  })) {
    for (const [what, schema, hints] of [
      ['a date', { format: 'date' }],
      ['a month', { format: 'month' }],
      ['an input of the type date', {}, { inputType: 'date' }],
    ]) {
      it(`in ${what} is an error, and goes with a ${how}`, async () => {
        const form = await mountField({ ...string, ...schema }, hints);
        const control = form.control('/x');
        control.focus();
        await keys(form, '05');
        expect(await form.submit()).to.be.false;
        wipe(form.element);
        await form.settle();
        expect([control.value, control.validity.badInput]).to.deep.equal(['', false]);
        expect(await form.submit()).to.be.true;
      });
    }
  }
});

describe('an edit of one part', () => {
  it('keeps the seconds on show while they pass through zero', async () => {
    const form = await mountField({ ...string, format: 'time' }, {}, '10:30:15Z');
    form.control('/x').focus();
    await keys(form, '[ArrowRight][ArrowRight]05');
    expect(form.value.x).to.equal('10:30:05Z');
  });

  it('changes the year alone', async () => {
    const form = await mountField(
      { ...string, format: 'date-time' },
      {},
      '2030-06-15T10:30:00.25Z',
    );
    form.control('/x').focus();
    await keys(form, '[ArrowRight][ArrowRight]2027');
    expect(form.value.x).to.equal('2027-06-15T10:30:00.25Z');
  });

  it('gives a loaded time the offset that it lacks', async () => {
    const form = await mountField({ ...string, format: 'time' }, {}, '13:37:00');
    expect([form.control('/x').type, form.control('/x').value]).to.deep.equal(['time', '13:37']);
    form.control('/x').focus();
    await keys(form, '[ArrowRight][ArrowUp]');
    expect(form.value.x).to.match(/^13:38:00[+-]\d\d:\d\d$/);
  });
});

describe('a picked time', () => {
  for (const [schema, hints, stored] of [
    [{ pattern: '^\\d\\d:\\d\\d$' }, { widget: 'time' }, /^09:30$/],
    [{ pattern: '^\\d\\d:\\d\\d:\\d\\d$' }, { widget: 'time' }, /^09:30:00$/],
    [{ pattern: '[+-]\\d{4}$' }, { widget: 'time' }, /^09:30:00[+-]\d{4}$/],
    [{ pattern: '\\.\\d{6}Z$' }, { widget: 'time' }, /:00\.000000Z$/],
    [{ maxLength: 5 }, { widget: 'time' }, /^09:30$/],
    [{ format: 'time', pattern: 'Z$' }, {}, /:00Z$/],
    [{}, { inputType: 'time' }, /^09:30$/],
    [{ format: 'time' }, { widget: 'text', inputType: 'time' }, /^09:30:00[+-]/],
  ]) {
    it(`is spelt to suit ${JSON.stringify({ ...schema, ...hints })}`, async () => {
      const form = await mountField({ ...string, ...schema }, hints);
      await fill(form, '09:30');
      expect(form.value.x).to.match(stored);
      expect(form.element.errors).to.deep.equal([]);
    });
  }
});

describe('a date picker on a date-time', () => {
  const open = (value) => mountField({ ...string, format: 'date-time' }, { widget: 'date' }, value);

  it('stores the start of the local day', async () => {
    const form = await open();
    await fill(form, '2030-03-05');
    expect(instant(form.value.x)).to.equal(instant('2030-03-05T00:00'));
    expect(form.element.errors).to.deep.equal([]);
  });

  it('shows the local day, and keeps the time of day', async () => {
    const form = await open(new Date('2030-03-05T23:45').toJSON());
    expect(form.control('/x').value).to.equal('2030-03-05');
    await fill(form, '2030-08-01');
    expect(instant(form.value.x)).to.equal(instant('2030-08-01T23:45'));
  });
});

describe('a value that a native input would drop', () => {
  for (const [hints, value] of [
    [{ inputType: 'date' }, '31.12.2030'],
    [{ inputType: 'datetime-local' }, 'noon'],
    [{ inputType: 'color' }, 'red'],
    [{ inputType: 'number' }, '12 kg'],
    [{ inputType: 'email' }, ' a@b.de'],
    [{ widget: 'month' }, '2030-13'],
    [{ widget: 'week' }, '2030-W53'],
  ]) {
    it(`shows in a text box, for ${JSON.stringify(hints)}`, async () => {
      const form = await mountField(string, hints, value);
      expect([form.control('/x').type, form.control('/x').value]).to.deep.equal(['text', value]);
    });
  }

  it('stays in that box while it is retyped', async () => {
    const form = await mountField(string, { inputType: 'date' }, '31.12.2030');
    await form.clear('/x');
    await keys(form, '2030-12-31');
    expect([form.control('/x').type, form.value.x]).to.deep.equal(['text', '2030-12-31']);
  });
});

describe('a pattern on a picker', () => {
  for (const [pattern, widget, type] of [
    ['^\\d{2}/\\d{2}/\\d{4}$', 'date', 'text'],
    ['^\\d{8}$', 'date', 'text'],
    ['^\\d?\\d:\\d\\d [AP]M$', 'time', 'text'],
    ['^2031-', 'date', 'date'],
    ['^[\\d/-]+$', 'date', 'date'],
  ]) {
    it(`${pattern} gets an input of the type ${type}`, async () => {
      const form = await mountField({ ...string, pattern }, { widget });
      expect(form.control('/x').type).to.equal(type);
    });
  }
});

describe('a colour', () => {
  it('is one stop for Tab, in both directions', async () => {
    const schema = object({ a: string, x: { ...string, 'ui:widget': 'color' }, b: string });
    const form = await mount({ schema });
    form.control('/a').focus();
    for (const [key, path] of [
      ['[Tab]', '/x'],
      ['[Tab]', '/b'],
      ['[Shift+Tab]', '/x'],
      ['[Shift+Tab]', '/a'],
    ]) {
      await keys(form, key);
      expect(document.activeElement === form.control(path), `${key} to ${path}`).to.be.true;
    }
  });
});
