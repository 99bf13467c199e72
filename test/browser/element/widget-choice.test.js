import { expect } from '@open-wc/testing';
import { html, registerWidget } from '../../../src/index.ts';
import { mount, object } from '../../support/mount.js';

const text = { type: 'string' };
const widgetOf = (form, path) => form.field(path).dataset.widget;
const fail = () => {
  throw new Error('Broken');
};

describe('the choice of a widget', () => {
  const { warn, error } = console;
  let warnings, errors;
  beforeEach(() => {
    [warnings, errors] = [[], []];
    console.warn = (message) => warnings.push(message);
    console.error = (message) => errors.push(message);
  });
  afterEach(() => Object.assign(console, { warn, error }));

  it("follows a page's name for a built-in widget", async () => {
    registerWidget('when', 'date-time');
    const form = await mount({
      schema: object({ a: { ...text, 'ui:widget': 'x' }, b: { ...text, 'ui:widget': 'when' } }),
      widgets: { x: 'text' },
    });
    await form.type('/a', 'Ada');
    expect([form.value, form.control('/b').type]).to.deep.equal([{ a: 'Ada' }, 'datetime-local']);
  });

  it('falls back on the default for a widget that throws, with one error', async () => {
    const broken = { ...text, 'ui:widget': 'broken' };
    const form = await mount({
      schema: object({ a: broken, b: broken, c: text }),
      widgets: { broken: fail },
    });
    await form.type('/b', 'Ada');
    expect([form.value, widgetOf(form, '/a')]).to.deep.equal([{ b: 'Ada' }, 'text']);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('"broken"').and.contain('/a');
  });

  it('does so for a name that is neither a widget nor a tag', async () => {
    const form = await mount({
      schema: object({ a: { ...text, 'ui:widget': 'x' } }),
      widgets: { x: 'txet' },
    });
    expect([widgetOf(form, '/a'), errors.length]).to.deep.equal(['text', 1]);
  });

  it('does so when it throws later, and keeps the focus in the field', async () => {
    const moody = ({ value, id, setValue }) =>
      value
        ? fail()
        : html`<input
            id=${id}
            @input=${(event) => setValue(event.target.value, { typing: true })}
          />`;
    const form = await mount({ schema: object({ a: text }), ui: { a: { 'ui:widget': moody } } });
    await form.type('/a', 'A');
    expect([form.value, widgetOf(form, '/a')]).to.deep.equal([{ a: 'A' }, 'text']);
    expect(document.activeElement === form.control('/a')).to.be.true;
  });

  it('returns to the built-in widget that a broken one had replaced', async () => {
    const form = await mount({ schema: object({ a: text }), widgets: { text: fail } });
    expect(form.control('/a').localName).to.equal('input');
  });

  it("warns once of a hint that nothing knows, but not where the widget is the page's", async () => {
    const odd = { 'ui:sparkle': true };
    await mount({
      schema: object({ a: text, b: text, c: text }),
      ui: { a: odd, b: { ...odd }, c: { 'ui:widget': 'own', 'ui:glow': 1 } },
      widgets: { own: () => 'Mine' },
    });
    expect(warnings.filter((message) => /sparkle|glow/.test(message))).to.have.length(1);
    expect(warnings.join()).to.contain('ui:sparkle');
  });
});
