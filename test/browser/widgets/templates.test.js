import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { addToPage } from '../../support/mount.js';
import { mountField, textsOf } from './helpers.js';

const open = (optionTemplate, labels, more) =>
  mountField(
    { oneOf: labels.map((title, index) => ({ const: index + 7, title })) },
    { optionTemplate, ...more },
  );

describe('an option template', () => {
  for (const widget of ['radio', 'combobox']) {
    it(`draws the options of a ${widget}, and a click on one picks it`, async () => {
      const form = await open('<b>{{ option.label }}</b>', ['Keel', 'Mast'], { widget });
      if (widget === 'combobox') form.control('/x').click();
      await form.settle();
      form.find('/x', 'b').click();
      expect(form.value.x).to.equal(7);
    });
  }

  it('belongs to its own form', async () => {
    const two = await open('<b>{{ option.label }}</b>', [...'ab']);
    const five = await open('<i>{{option.value}}</i>', [...'abcde']);
    await two.set({ value: { x: 8 } });
    await five.set({ value: { x: 9 } });
    expect(textsOf(two.element, 'b,i')).to.deep.equal(['a', 'b']);
    expect(textsOf(five.element, 'b,i')).to.deep.equal(['7', '8', '9', '10', '11']);
  });

  it('may be a function that returns a Lit template or a node', async () => {
    const node = (textContent) => Object.assign(document.createElement('u'), { textContent });
    const draw = ({ value, label }) => (value === 7 ? html`<u>${label}!</u>` : node(`${label}?`));
    const form = await open(draw, ['a', 'b']);
    expect(textsOf(form.element, 'u')).to.deep.equal(['a!', 'b?']);
  });

  it('may be a template element, or its id', async () => {
    const page = addToPage(
      '<template id="row"><q title="{{ option.value }}">{{ option.label }}</q></template>',
    );
    for (const given of [page.firstChild, '#row']) {
      const form = await open(given, ['<i>x</i>', 'b']);
      expect(textsOf(form.element, 'q')).to.deep.equal(['<i>x</i>', 'b']);
      expect(form.find('/x', 'q').title).to.equal('7');
    }
  });

  it('fills an element that has v-text, in a string and in a template', async () => {
    const markup = '<em v-text="option.label">old</em>';
    for (const template of [markup, addToPage(`<template>${markup}</template>`).firstChild]) {
      const form = await open(template, ['<b>a</b>', '{{ option.value }}']);
      expect(textsOf(form.element, 'em')).to.deep.equal(['<b>a</b>', '{{ option.value }}']);
    }
  });

  it('gives way to the label where it would draw no text', async () => {
    for (const template of ['<my-row :of="option"></my-row>', '{{ option.label.trim() }}']) {
      const form = await open(template, ['a', 'b']);
      expect(textsOf(form.element, '.sf-option')).to.deep.equal(['a', 'b']);
    }
  });

  it('inserts values as text', async () => {
    const form = await open('<b>{{ option.label }}</b>', ['<i>x</i>', '{{ option.value }}']);
    expect(textsOf(form.element, 'b')).to.deep.equal(['<i>x</i>', '{{ option.value }}']);
  });

  it('keeps only inert tags and attributes of a string, and evaluates nothing', async () => {
    const template =
      '<b class="k" onclick="x()">{{ 1 + 1 }}{{ option.constructor }}</b><a href="#">y</a><img src="#"><script>z</script>';
    const form = await open(template, ['a', 'b']);
    const drawn = form.find('/x', '.sf-option span').innerHTML.replace(/<!--.*?-->/g, '');
    expect(drawn).to.equal('<b class="k"></b>y');
  });
});
