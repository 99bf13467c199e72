import '@material/web/switch/switch.js';
import '@material/web/textfield/outlined-text-field.js';
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { registerWidget } from '../../../src/index.ts';
import { mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';
import { focused, keys, mountField, textsOf } from './helpers.js';

const counter = ({ id, value = 0, setValue, disabled }) =>
  html`<button type="button" id=${id} ?disabled=${disabled} @click=${() => setValue(value + 1)}>
    ${value}
  </button>`;

describe('a render function', () => {
  it('shows and stores a value, under the label of its field', async () => {
    const form = await mountField({ type: 'integer' }, { widget: counter }, 1);
    form.element.focus();
    await keys(form, '[Enter][Space]');
    expect(form.value.x).to.equal(3);
    expect(textsOf(form.element, 'label,button')).to.deep.equal(['X', '3']);
  });

  it('takes the fields that it matches, with references resolved, unless a hint says otherwise', async () => {
    const stars = { $ref: '#/$defs/stars' };
    const form = await mount({
      schema: object(
        { a: stars, b: { type: 'integer' }, c: { ...stars, 'ui:widget': 'range' } },
        { $defs: { stars: { type: 'integer', format: 'stars' } } },
      ),
    });
    registerWidget('stars', counter, { match: ({ schema }) => schema.format === 'stars' });
    await form.settle();
    const widgets = ['/a', '/b', '/c'].map((path) => form.field(path).dataset.widget);
    expect(widgets).to.deep.equal(['stars', 'number', 'range']);
  });

  it('replaces a built-in widget in one form only', async () => {
    const own = await mountField({ type: 'integer' }, {}, 1, { widgets: { number: counter } });
    const other = await mountField({ type: 'integer' }, {}, 1);
    expect([own, other].map((form) => textsOf(form.element, 'button'))).to.deep.equal([['1'], []]);
  });
});

describe('a third-party element', () => {
  const widget = 'md-outlined-text-field';

  it('is typed into, validated and submitted by its tag name alone', async () => {
    const form = await mountField({ type: 'number', minimum: 2 }, { widget }, 1);
    const element = form.find('/x', widget);
    expect(element.value).to.equal('1');
    expect(await form.submit()).to.be.false;
    expect(focused()).to.equal('/x');
    expect(await violations(form.element, ['light'])).to.deep.equal([]);
    await keys(form, '[End]0.50[Enter]');
    expect(element.value).to.equal('10.50');
    expect(form.submits).to.deep.equal([[['doc', '{"x":10.5}']]]);
    await form.set({ value: { x: 4 }, readonly: true });
    expect([element.value, element.readOnly]).to.deep.equal(['4', true]);
  });

  it('holds a boolean in its own property', async () => {
    const form = await mountField({ type: 'boolean' }, { widget: 'toggle' }, true, {
      widgets: { toggle: 'md-switch' },
    });
    form.element.focus();
    await form.press('Space');
    expect(form.value.x).to.be.false;
    expect(form.events.map(({ type }) => type)).to.deep.equal(['input', 'change']);
    form.element.undo();
    await form.settle();
    expect(form.find('/x', 'md-switch').selected).to.be.true;
  });

  it('takes over once its script has loaded, after one warning', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    const form = await mountField({ type: 'string' }, { widget: 'late-input' }, 'a');
    await form.set({ value: { x: 'b' } });
    console.warn = warn;
    expect([form.field('/x').dataset.widget, warnings.length]).to.deep.equal(['text', 1]);
    customElements.define(
      'late-input',
      class extends HTMLElement {
        static formAssociated = true;
        value = '';
      },
    );
    await form.settle();
    expect(form.find('/x', 'late-input').value).to.equal('b');
  });
});
