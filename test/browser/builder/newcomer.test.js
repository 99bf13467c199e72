import { expect } from '@open-wc/testing';
import { mountBuilder, NUMBER, object, TEXT } from './author.js';

const order = {
  schema: object(
    { name: TEXT, qty: { title: 'Quantity', ...NUMBER }, total: NUMBER, reason: TEXT },
    { required: ['name'] },
  ),
  ui: { reason: { 'ui:showIf': 'qty > 9' } },
};

describe('someone new to the builder', () => {
  it('writes a formula as in a spreadsheet', async () => {
    const author = await mountBuilder(order);
    await author.select('/total');
    await author.fill(author.setting('compute'), '=Quantity * 2', 'Tab');
    expect([author.ui.total, author.setting('compute').value, author.events.length]).to.deep.equal([
      { 'ui:compute': 'qty * 2' },
      'qty * 2',
      1,
    ]);
  });

  it('makes a box that must be ticked, in one edit', async () => {
    const author = await mountBuilder();
    await author.add('Yes or no', 'Agreed');
    const edits = author.events.length;
    await author.click(author.setting('mustTick'));
    expect([author.schema, author.events.length - edits]).to.deep.equal([
      object(
        { agreed: { title: 'Agreed', type: 'boolean', const: true } },
        { required: ['agreed'] },
      ),
      1,
    ]);
    await author.act('check');
    expect(author.find('.sfb-preview .sf-error').textContent).to.equal('Tick this box to continue');
    await author.choose(author.setting('kind'), 'Short text');
    expect(author.schema.properties.agreed).to.deep.equal({ title: 'Agreed', type: 'string' });
  });

  it('sees in the tree which fields are required only under a condition', async () => {
    const author = await mountBuilder({ ...order, ui: { reason: { 'ui:requiredIf': 'qty > 9' } } });
    const stars = author.all('.sfb-star').map((star) => star.title);
    expect(stars).to.deep.equal(['Required', 'Required under a condition']);
  });

  it('completes a label of several words', async () => {
    const schema = object({ each: { title: 'Unit price', ...NUMBER }, total: NUMBER });
    const author = await mountBuilder({ schema });
    await author.select('/total');
    await author.fill(author.setting('compute'), '2 * Unit pr');
    await author.press('Enter');
    expect(author.ui.total).to.deep.equal({ 'ui:compute': '2 * each' });
  });

  it('is warned of a faulty formula after leaving it, and finds it again', async () => {
    const author = await mountBuilder(order);
    const warnings = () =>
      author.all('[data-shape="faulty"]').map((icon) => icon.closest('[data-path]').dataset.path);
    await author.select('/total');
    await author.click(author.setting('compute'));
    await author.type('qty * prize');
    await author.select('/qty');
    expect([warnings(), author.setting('compute').value]).to.deep.equal([['/total'], '']);
    await author.select('/total');
    expect(author.setting('compute').value).to.equal('qty * prize');
    expect(author.alerts[0]).to.contain('There is no field “prize”.');
    await author.rename('sum');
    expect(warnings()).to.deep.equal(['/sum']);
    await author.fill(author.setting('compute'), 'qty * 3');
    expect([warnings(), author.ui.sum]).to.deep.equal([[], { 'ui:compute': 'qty * 3' }]);
  });

  it('sees a label in the tree while typing it, and types over a made-up option', async () => {
    const author = await mountBuilder();
    await author.add('Choice');
    await author.type('Size');
    expect(author.row('/choice').textContent.trim()).to.equal('Size');
    await author.click(author.setting('options', '[aria-label="Option 1"]'));
    await author.type('Small');
    await author.press('Tab');
    expect(author.schema.properties.size.enum).to.deep.equal(['Small', 'Option 2']);
  });

  it('is told why the selected field is not in the preview', async () => {
    const author = await mountBuilder(order);
    const status = () => author.find('.sfb-preview > * > [role="status"]').textContent;
    const quantity = () => author.find('.sfb-preview [data-path="/qty"] input');
    await author.fill(quantity(), '10');
    await author.select('/reason');
    expect(status()).to.equal('');
    await author.act('restart');
    await author.select('/name');
    await author.select('/reason');
    expect(status()).to.equal('“Reason” is hidden until its condition is met.');
    await author.fill(quantity(), '10');
    const outlined = author.all('[data-picked]').map(({ dataset }) => dataset.path);
    expect([status(), outlined]).to.deep.equal(['', ['/qty']]);
  });

  it('puts fields side by side, which has no settings and shows once it has a field', async () => {
    const author = await mountBuilder();
    await author.add('Side by side');
    expect(author.find('.sfb-preview').textContent).to.contain('appears once it has a field');
    await author.add('Date');
    await author.add('Email');
    const [left, right] = author
      .all('.sfb-sheet input')
      .map((each) => each.getBoundingClientRect());
    expect([left.top, left.right < right.left]).to.deep.equal([right.top, true]);
  });

  it('does not find the answers to one form in the next', async () => {
    const author = await mountBuilder(order);
    await author.fill(author.find('.sfb-preview [data-path="/name"] input'), 'Ada');
    Object.assign(author.element, { schema: object({ size: { default: 1 } }), ui: {} });
    await author.settle();
    expect(author.preview.value).to.deep.equal({ size: 1 });
  });

  it('goes to a step by its name in the preview, and checks the answers', async () => {
    const items = [
      { title: 'Who', items: ['name'] },
      { title: 'What', items: ['qty', 'total', 'reason'] },
    ];
    const author = await mountBuilder({ ...order, ui: { 'ui:layout': { type: 'steps', items } } });
    const step = () => author.find('.sf-steps [aria-current] > :first-child').textContent;
    await author.click('.sf-steps > li', 'What');
    expect(step()).to.equal('What');
    await author.act('check');
    expect([step(), author.selected]).to.deep.equal(['Who', '/name']);
    await author.type('Ada');
    await author.act('check');
    expect(author.find('.sfb-preview').textContent).to.contain('complete and valid');
  });
});
