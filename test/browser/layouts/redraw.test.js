/** Some versions of Chromium blank a size container when a fieldset around it gains a child. */
import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { string } from './fixtures.js';

const half = { ...string, 'ui:span': 6 };
const table = { type: 'array', items: object({ item: string }), 'ui:layout': 'table' };

const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

describe('fields stay on screen', () => {
  it('in a table, when removing a row brings an error', async () => {
    const form = await mount({
      schema: object({ lines: { ...table, minItems: 2, uniqueItems: true } }),
      value: { lines: [{ item: 'a' }, { item: 'b' }] },
    });
    form.element.reportValidity();
    await painted();
    form.find('/lines/0', '[data-action="remove"]').click();
    await painted();
    expect(form.messages).to.have.length(1);
    expect(form.control('/lines/0/item').offsetHeight).to.be.above(0);
  });

  for (const [name, path, properties] of [
    ['table', '/0/item', { schema: table, value: [{ item: 'a' }] }],
    ['grid', '/name', { schema: object({ name: half, city: half }) }],
    [
      'compact form',
      '/name',
      { schema: object({ name: string }), value: { name: 'Ada' }, compact: true },
    ],
  ]) {
    it(`in a ${name}, when the page's own fieldset changes`, async () => {
      const form = await mount(properties);
      const fieldset = document.createElement('fieldset');
      form.element.before(fieldset);
      fieldset.append(form.element);
      await painted();
      fieldset.append(document.createElement('p'));
      form.element.style.fontSize = '20px';
      await painted();
      expect(form.control(path).offsetHeight).to.be.above(0);
    });
  }
});
