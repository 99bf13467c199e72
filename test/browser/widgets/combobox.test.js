import { expect } from '@open-wc/testing';
import { violations } from '../look/audit.js';
import { deferred, fill, keys, mountField, textsOf, until } from './helpers.js';
import { hosts, mountIn } from './hosts.js';

const cities = { enum: ['Oslo', 'São Paulo', 'Paris', 'Porto'] };
const many = { enum: Array.from({ length: 10_000 }, (_, index) => `Part ${index}`) };
const listed = (form) => textsOf(form.element, '[role=option]');
const active = (form) =>
  document
    .getElementById(form.control('/x').getAttribute('aria-activedescendant'))
    .textContent.trim();

async function open(schema, value, hints = { widget: 'combobox' }) {
  const form = await mountField(schema, hints, value);
  form.control('/x').focus();
  form.control('/x').select();
  return form;
}

describe('a combobox', () => {
  it('searches without regard to case or accents, best matches first', async () => {
    const form = await open(cities);
    await keys(form, 'PA');
    expect(listed(form)).to.deep.equal(['Paris', 'São Paulo']);
    expect(await violations(form.element)).to.deep.equal([]);
    await keys(form, '[Backspace][Backspace]sao[Enter]');
    expect(form.value.x).to.equal('São Paulo');
    expect(form.submits).to.deep.equal([]);
    await form.press('Enter');
    expect(form.submits.length).to.equal(1);
  });

  it('goes back to the choice on Escape, and on leaving with other text', async () => {
    const form = await open(cities, 'Oslo');
    await keys(form, 'zz');
    expect(textsOf(form.element, '[role=status]')).to.deep.equal(['No matches']);
    await keys(form, '[Escape]');
    expect(form.control('/x').value).to.equal('Oslo');
    await keys(form, 'zz[Tab]');
    expect(form.control('/x').value).to.equal('Oslo');
    expect(form.events).to.deep.equal([]);
  });

  it('clears the choice when its text is deleted', async () => {
    const form = await open(cities, 'Oslo');
    await keys(form, '[Backspace][Tab]');
    expect(form.value).to.deep.equal({});
  });

  it('does not pick a disabled option', async () => {
    const form = await open(cities, undefined, { widget: 'combobox', enumDisabled: ['Oslo'] });
    await keys(form, '[ArrowDown][Enter]');
    expect(form.value).to.deep.equal({});
  });

  it('collects a set', async () => {
    const form = await open({ type: 'array', uniqueItems: true, items: cities });
    await keys(form, 'por[Enter]os[Enter]');
    expect(form.value.x).to.deep.equal(['Oslo', 'Porto']);
    expect(textsOf(form.element, '.sf-tag')).to.deep.equal(['Oslo', 'Porto']);
  });

  it('is the default for 10,000 options, and draws only those near the choice', async () => {
    const form = await open(many, 'Part 7000', {});
    await keys(form, '[ArrowDown][PageDown][ArrowDown]');
    expect(active(form)).to.equal('Part 7011');
    expect(listed(form).length).to.be.at.most(300);
    form.control('/x').select();
    await keys(form, '9999[Enter]');
    expect(form.value.x).to.equal('Part 9999');
  });

  it('draws more options as the list is scrolled', async () => {
    const form = await open(many, undefined, {});
    await form.press('ArrowDown');
    const list = form.find('/x', '[role=listbox]');
    list.scrollTop = list.scrollHeight;
    await until(() => listed(form).includes('Part 150'));
    list.children[150].click();
    expect(form.value.x).to.equal('Part 150');
  });
});

describe('leaving a combobox', () => {
  const countries = { enum: ['Nigeria', 'Niger', 'Germany', 'Łódź', 'Tromsø'] };
  const set = { type: 'array', uniqueItems: true, items: countries };

  for (const [typed, stored] of Object.entries({
    Germ: 'Germany',
    niger: 'Niger',
    lodz: 'Łódź',
    tromso: 'Tromsø',
  })) {
    it(`stores ${stored} for "${typed}"`, async () => {
      const form = await open(countries);
      await keys(form, `${typed}[Tab]`);
      expect(form.value.x).to.equal(stored);
    });
  }

  it('stores the second of two equal labels, if that is highlighted', async () => {
    const hints = { widget: 'combobox', enumNames: ['Paris', 'Paris'] };
    const form = await open({ enum: ['fr', 'us'] }, undefined, hints);
    await keys(form, 'Paris[ArrowDown][Tab]');
    expect(form.value.x).to.equal('us');
  });

  it('adds a typed label to a set, and never removes one', async () => {
    const form = await open(set, ['Niger']);
    await keys(form, 'Niger[Enter]Germany[Tab]');
    expect(form.value.x).to.deep.equal(['Niger', 'Germany']);
    expect(form.find('/x', '[role=listbox]').ariaMultiSelectable).to.equal('true');
  });

  it('takes the one answer of a source that was still loading', async () => {
    const source = deferred();
    const form = await open({ type: 'string' }, undefined, { source });
    await keys(form, 'Germ[Tab]');
    await until(() => source.calls.at(-1).args[0].query === 'Germ');
    source.calls.at(-1).resolve(['Germany']);
    await until(() => form.value.x === 'Germany');
  });

  it('picks nothing that was typed before a reset', async () => {
    const form = await open(countries);
    await keys(form, 'Germ');
    form.element.reset();
    await keys(form, '[Tab]');
    expect(form.value).to.deep.equal({});
  });

  it('is not needed for autofill, which may give a value in place of a label', async () => {
    const hints = { widget: 'combobox', autocomplete: 'country', enumNames: ['Sweden', 'Germany'] };
    const form = await mountField({ enum: ['SE', 'DE'] }, hints);
    await fill(form, 'DE');
    const { value, autocomplete } = form.control('/x');
    expect([form.value.x, value, autocomplete]).to.deep.equal(['DE', 'Germany', 'country']);
  });
});

describe('the list of a combobox', () => {
  for (const host of Object.keys(hosts)) {
    it(`shows whole, beside its box, in ${host}`, async () => {
      const form = await mountIn(host, cities, { widget: 'combobox' });
      form.control('/x').focus();
      await form.press('ArrowDown');
      const root = form.element.getRootNode();
      for (const option of form.element.querySelectorAll('[role=option]')) {
        const { right, top, height } = option.getBoundingClientRect();
        expect(root.elementFromPoint(right - 5, top + height / 2) === option).to.be.true;
      }
      const box = form.control('/x').getBoundingClientRect();
      const list = form.find('/x', '[role=listbox]').getBoundingClientRect();
      expect(list.left).to.be.closeTo(box.left, 1);
      expect(list.top).to.be.closeTo(box.bottom, 8);
      await form.press('Escape');
      expect(form.element.querySelector(':popover-open')).to.be.null;
      expect(form.element.closest('dialog:not([open])')).to.be.null;
    });
  }
});

it('says that the list of a set takes many, and that of one choice does not', async () => {
  const one = { enum: ['a', 'b'] };
  const flags = [];
  for (const schema of [{ type: 'array', uniqueItems: true, items: one }, one]) {
    const form = await mountField(schema, { widget: 'combobox' });
    flags.push(form.find('/x', '[role="listbox"]').getAttribute('aria-multiselectable'));
  }
  expect(flags).to.deep.equal(['true', null]);
});
