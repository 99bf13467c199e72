import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';
import { keys, mountField, paste, textsOf } from './helpers.js';

const number = { type: 'number' };
const euros = { numberFormat: { style: 'currency', currency: 'EUR' } };
const percent = { numberFormat: { style: 'percent' } };
const shown = (form) => form.control('/x').value.replace(/\s/g, ' ');

describe('the arrow keys', () => {
  for (const [schema, hints, from, ups, downs] of [
    [{ type: 'integer', minimum: 1, maximum: 20, multipleOf: 6 }, {}, 6, [12, 18, 18], [12, 6, 6]],
    [{ multipleOf: 5 }, {}, 7, [10], [5, 0, -5]],
    [{ type: 'integer', multipleOf: 1.5 }, {}, 3, [6], [3]],
    [{ type: 'integer', exclusiveMinimum: 0, exclusiveMaximum: 3 }, {}, 1, [2, 2], [1, 1]],
    [{ minimum: 1 }, { step: 2 }, 4, [5, 7], [5]],
    [{ minimum: 10 }, {}, undefined, [10, 11], [10]],
    [{}, {}, 1.1, [2.1], [1.1, 0.1]],
    [{}, percent, 0.06, [0.07], [0.06]],
  ]) {
    it(`stop where ${JSON.stringify({ ...schema, ...hints })} allows`, async () => {
      const form = await mountField({ ...number, ...schema }, hints, from);
      form.control('/x').focus();
      const stops = [];
      for (const key of [...ups.map(() => 'ArrowUp'), ...downs.map(() => 'ArrowDown')]) {
        await form.press(key);
        stops.push(form.value.x);
      }
      expect(stops).to.deep.equal([...ups, ...downs]);
    });
  }

  it('start from the default of an empty slider', async () => {
    const schema = { type: 'integer', maximum: 10, default: 7 };
    const form = await mountField(schema, { widget: 'range' }, undefined, { value: { other: 1 } });
    form.control('/x').focus();
    await form.press('ArrowRight');
    expect(form.value.x).to.equal(8);
  });

  it('choose the lowest value of an empty slider', async () => {
    const form = await mountField({ type: 'integer', minimum: 200 }, { widget: 'range' });
    form.control('/x').focus();
    await form.press('Home');
    expect([form.value.x, form.control('/x').max]).to.deep.equal([200, '300']);
  });
});

describe('a number with a format', () => {
  it('is formatted when the field is left, and not before', async () => {
    const form = await mountField(number, euros, undefined, { locale: 'de' });
    await form.type('/x', '1234,5');
    expect(shown(form)).to.equal('1234,5');
    await form.press('Tab');
    expect([shown(form), form.value.x]).to.deep.equal(['1.234,50 €', 1234.5]);
  });

  it('is read with its symbols', async () => {
    const form = await mountField(number, euros, undefined, { locale: 'de' });
    await paste(form, '-1.234 €');
    expect(form.value.x).to.equal(-1234);
  });

  it('stores a typed percentage as the exact fraction', async () => {
    const form = await mountField(number, percent);
    await form.type('/x', '7');
    await form.press('Tab');
    expect([shown(form), form.value.x]).to.deep.equal(['7%', 0.07]);
  });

  it('shows every digit while it has focus, and loses none on the way through', async () => {
    const form = await mountField(number, euros, 1234.5678);
    expect(shown(form)).to.equal('€1,234.57');
    form.element.form.querySelector('button').focus();
    await keys(form, '[Shift+Tab]');
    const { selectionStart, selectionEnd } = form.control('/x');
    expect([shown(form), selectionStart, selectionEnd]).to.deep.equal(['1234.5678', 0, 9]);
    await form.press('Tab');
    expect([shown(form), form.value.x, form.events]).to.deep.equal(['€1,234.57', 1234.5678, []]);
  });

  it('keeps text that is no number, with its error', async () => {
    const form = await mountField(number, euros);
    await form.type('/x', '$5');
    await form.press('Tab');
    expect([shown(form), form.messages]).to.deep.equal(['$5', ['Enter a number']]);
  });

  it('stays formatted where it is computed', async () => {
    const x = { ...number, 'ui:compute': 'net * 2', 'ui:options': euros };
    const form = await mount({ schema: object({ net: number, x }) });
    await form.type('/net', '600');
    await form.press('Tab');
    expect([shown(form), form.control('/x').readOnly]).to.deep.equal(['€1,200.00', true]);
    expect(await violations(form.element)).to.deep.equal([]);
  });
});

describe('a prefix and a suffix', () => {
  const colours = { enum: ['red'] };
  for (const [widget, schema] of Object.entries({
    text: { type: 'string' },
    textarea: { type: 'string' },
    date: { type: 'string' },
    number,
    select: colours,
    combobox: colours,
    tags: { type: 'array' },
  })) {
    it(`frame and describe a ${widget}`, async () => {
      const form = await mountField(schema, { widget, prefix: '<', suffix: 'kg' });
      const control = form.control('/x');
      const ids = control.getAttribute('aria-describedby').split(' ');
      const [prefix, suffix] = ids.map((id) => document.getElementById(id));
      const lefts = [prefix, control, suffix].map((each) => each.getBoundingClientRect().left);
      expect(textsOf(form.element, '.sf-affix')).to.deep.equal(['<', 'kg']);
      expect(lefts[0] < lefts[1] && lefts[1] < lefts[2]).to.be.true;
    });
  }

  it('may be typed with the number', async () => {
    const form = await mountField(number, { suffix: 'kg' });
    await form.type('/x', '2.5 kg');
    expect(form.value.x).to.equal(2.5);
    expect(await violations(form.element)).to.deep.equal([]);
  });
});

describe('a number over its maximum', () => {
  it('matches :invalid until it is corrected', async () => {
    const form = await mountField({ ...number, maximum: 5 }, {}, 1);
    await form.type('/x', '0');
    expect(form.control('/x').matches(':invalid')).to.be.true;
    await form.press('Backspace');
    expect(form.control('/x').matches(':valid')).to.be.true;
  });
});

describe('an integer or a string', () => {
  for (const [text, stored] of [
    ['8080', 8080],
    ['25%', '25%'],
    ['007', '007'],
    ['12345678901234567890', '12345678901234567890'],
  ]) {
    it(`is one box, in which ${text} is a ${typeof stored}`, async () => {
      const form = await mountField({ anyOf: [{ type: 'integer' }, { type: 'string' }] });
      await form.type('/x', text);
      expect([form.value.x, form.chooser('/x')]).to.deep.equal([stored, undefined]);
    });
  }
});

describe('a limit', () => {
  for (const locale of ['bn', 'fa', 'de']) {
    it(`can be entered as the message shows it in "${locale}"`, async () => {
      const form = await mountField({ ...number, minimum: 1234.5 }, {}, 1, { locale });
      const [shownLimit] = /\p{Nd}.*\p{Nd}/u.exec(form.element.errors[0].message);
      await paste(form, shownLimit, (input) => input.select());
      expect([form.value.x, form.element.errors]).to.deep.equal([1234.5, []]);
    });
  }
});

it('writes a typed number again when the locale changes', async () => {
  const form = await mountField({ type: 'number' });
  form.element.locale = 'de';
  await form.type('/x', '12,25');
  form.element.locale = 'en';
  await form.settle();
  expect([form.control('/x').value, form.value]).to.deep.equal(['12.25', { x: 12.25 }]);
});
