import { expect } from '@open-wc/testing';
import { violations } from '../look/audit.js';
import { keys, mountField, textsOf, until } from './helpers.js';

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
