import { expect } from '@open-wc/testing';
import { mountBuilder } from './author.js';

it('builds a three-step form with a table, a total and a condition, without showing JSON', async function () {
  this.timeout(120_000);
  const author = await mountBuilder();
  await author.add('Step', 'About you');
  await author.add('Short text', 'Your name');
  await author.click(author.setting('required'));

  await author.add('Step', 'Order');
  await author.add('Table', 'Lines');
  await author.add('Number', 'Quantity');
  await author.add('Money', 'Price');
  await author.add('Money', 'Amount');
  await author.click(author.setting('compute'));
  await author.type('qua');
  await author.press('Enter');
  await author.type(' * pr');
  await author.press('Enter');
  await author.press('Enter');
  await author.add('Total');

  await author.add('Step', 'Delivery');
  await author.add('Choice', 'Method');
  await author.fill(author.setting('options', '[aria-label="Option 1"]'), 'Pick up');
  await author.type('Courier');
  await author.press('Tab');
  await author.add('Long text', 'Address');
  await author.openTab('Rules');
  await author.click(author.setting('showIf', '[data-action="add-condition"]'));
  await author.choose(author.setting('showIf', '[aria-label="Field"]'), 'Method');
  await author.choose(author.setting('showIf', '[aria-label="Value"]'), 'Courier');

  expect(author.element.innerText).not.to.match(/[{}]|ui:/);
  expect(author.ui['ui:layout'].items).to.deep.equal([
    { title: 'About you', items: ['yourName'] },
    { title: 'Order', items: ['lines', 'total'] },
    { title: 'Delivery', items: ['method', 'address'] },
  ]);

  const control = (path) =>
    author.find(`.sfb-preview [data-path="${path}"] :is(input, select, textarea)`);
  const isShown = (path) =>
    author.all(`.sfb-preview [data-path="${path}"]`).some((field) => field.offsetParent);
  await author.select('/yourName');
  await author.fill(control('/yourName'), 'Ada');

  await author.fill(control('/lines/0/quantity'), '3', 'Tab');
  await author.fill(control('/lines/0/price'), '1.1', 'Tab');
  await author.click('.sfb-preview [data-action="next"]');
  expect(isShown('/address')).to.equal(false);
  await author.choose(control('/method'), 'Courier');
  expect(isShown('/address')).to.equal(true);
  expect(author.preview.value).to.deep.equal({
    yourName: 'Ada',
    lines: [{ quantity: 3, price: 1.1, amount: 3.3 }],
    total: 3.3,
    method: 'Courier',
  });
});
