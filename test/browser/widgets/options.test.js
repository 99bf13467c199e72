import { expect } from '@open-wc/testing';
import { addToPage, mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';
import { mountField, textsOf } from './helpers.js';

const sizes = { enum: ['s', 'm'] };
const list = { type: 'array', items: sizes };
const descriptionOf = (control) =>
  control
    .getAttribute('aria-describedby')
    .split(' ')
    .map((id) => document.getElementById(id).textContent.trim());

describe('the labels of options', () => {
  it('stay with their values when a condition narrows the choice', async () => {
    const form = await mount({
      schema: object(
        { by: { enum: ['bike', 'van', 'air'] } },
        { if: { required: ['heavy'] }, then: { properties: { by: { enum: ['van', 'air'] } } } },
      ),
      ui: { by: { 'ui:enumNames': ['By bike', 'By van', 'By air'] } },
      value: { heavy: true },
    });
    await form.choose('/by', 'By van');
    expect(form.value.by).to.equal('van');
  });
});

describe('the descriptions of options', () => {
  const enumDescriptions = ['For one', 'For two'];

  for (const [widget, schema, value] of [
    ['radio', sizes, 's'],
    ['checkboxes', list, ['s']],
    ['select', sizes, 's'],
    ['combobox', sizes, 's'],
  ]) {
    it(`describe the control of a ${widget}`, async () => {
      const form = await mountField(schema, { widget, enumDescriptions }, value);
      expect(descriptionOf(form.control('/x'))).to.deep.equal(['For one']);
      expect(await violations(form.element)).to.deep.equal([]);
    });
  }

  it('are Markdown under a select, where the page asks for it', async () => {
    const ui = { x: { 'ui:widget': 'select', 'ui:enumDescriptions': ['For `one`', 'For two'] } };
    const schema = object({ x: sizes });
    const form = await mount({ schema, ui, value: { x: 's' }, markdown: true });
    expect(textsOf(form.element, '.sf-help code')).to.deep.equal(['one']);
  });

  it('show in the list of a combobox', async () => {
    const form = await mountField(sizes, { widget: 'combobox', enumDescriptions });
    form.control('/x').focus();
    await form.press('ArrowDown');
    expect(textsOf(form.element, '[role=option]')).to.deep.equal(['s For one', 'm For two']);
  });
});

describe('a short list of choices without uniqueItems', () => {
  it('is a set of checkboxes, unless its value has repeats', async () => {
    const set = await mountField(list, {}, ['m']);
    const rows = await mountField(list, {}, ['m', 'm']);
    const widgets = [set, rows].map((form) => form.field('/x').dataset.widget);
    expect(widgets).to.deep.equal(['checkboxes', 'array']);
  });
});

describe('a checkbox', () => {
  it('shows a default of true as a tick, which one click turns off', async () => {
    const schema = object({ x: { type: 'boolean', default: true } });
    const form = await mount({ schema, value: { other: 1 } });
    expect([form.control('/x').checked, form.element.textContent.trim()]).to.eql([true, 'X']);
    await form.tick('/x');
    expect([form.control('/x').checked, form.value.x]).to.deep.equal([false, false]);
  });

  it('shows the text of its state', async () => {
    const form = await mountField({ type: 'boolean' }, { stateTexts: ['Aye', 'Nay'] }, false);
    expect(form.element.textContent).to.include('Nay');
    await form.tick('/x');
    expect(form.element.textContent).to.include('Aye').and.not.include('Nay');
  });

  for (const mode of ['edit', 'view']) {
    it(`asks translate for the text of its state, in ${mode} mode`, async () => {
      const more = { mode, translate: (text) => ({ Nay: 'Nein' })[text] };
      const hints = { stateTexts: ['Aye', 'Nay'] };
      const form = await mountField({ type: 'boolean' }, hints, false, more);
      expect(form.element.textContent).to.include('Nein').and.not.include('Nay');
    });
  }

  for (const [widget, schema, value] of [
    ['checkbox', { type: 'boolean' }, true],
    ['switch', { type: 'boolean' }, true],
    ['radio', sizes, 's'],
  ]) {
    it(`as a ${widget} prints its mark, which no background of the page hides`, async () => {
      addToPage('<style>form input:valid { background-color: #fff !important }</style>');
      const form = await mountField(schema, { widget }, value);
      const style = getComputedStyle(form.control('/x'));
      expect(style.boxShadow).to.match(/^rgb\(36, 87, 214\).*inset/);
      expect(style.printColorAdjust ?? style.webkitPrintColorAdjust).to.equal('exact');
    });
  }
});

describe('the names of components of react-jsonschema-form', () => {
  for (const [widget, schema, ours] of [
    ['RadioWidget', sizes, 'radio'],
    ['CheckboxesWidget', list, 'checkboxes'],
    ['SelectWidget', list, 'multiselect'],
    ['PasswordWidget', { type: 'string' }, 'password'],
    ['AltDateWidget', { type: 'string' }, 'date'],
    ['HiddenWidget', { type: 'string' }, undefined],
  ]) {
    it(`give ${ours ?? 'no field'} for ${widget}`, async () => {
      const form = await mountField(schema, { widget });
      expect(form.field('/x')?.dataset.widget).to.equal(ours);
    });
  }
});
