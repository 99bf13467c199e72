import { expect } from '@open-wc/testing';
import { violations } from '../look/audit.js';
import { mountBuilder, NUMBER, object, pointIn, TEXT } from './author.js';

const place = { $ref: '#/$defs/place' };
const order = {
  schema: object(
    {
      qty: { ...NUMBER, 'x-unit': 'kg' },
      total: NUMBER,
      size: { enum: ['S', 'M'] },
      home: place,
      work: place,
    },
    { $defs: { place: object({ city: TEXT }) } },
  ),
  ui: { total: { 'ui:compute': 'qty * 2' } },
};

async function open(path, tab) {
  const author = await mountBuilder(order);
  await author.select(path);
  if (tab) await author.openTab(tab);
  return author;
}

describe("the builder's settings", () => {
  it('store limits, and hold back one that would break the schema', async () => {
    const author = await open('/home/city', 'Rules');
    await author.fill(author.setting('minLength'), '-1');
    await author.fill(author.setting('pattern'), '(');
    await author.fill(author.setting('maxLength'), '9');
    expect(author.schema.$defs.place.properties.city).to.deep.equal({ ...TEXT, maxLength: 9 });
    expect(author.events).to.have.length(1);
  });

  it('edit options, a default and a width', async () => {
    const author = await open('/size');
    await author.choose(author.setting('default'), 'M');
    await author.fill(author.setting('options', '[aria-label="Option 2"]'), 'Medium');
    await author.type('S');
    await author.press('Tab');
    expect(author.alerts).to.deep.equal(['There is such an option already.']);
    await author.click(author.setting('options', '[aria-label="Move up: Option 3"]'));
    await author.click(author.setting('options', '[aria-label="Remove: Option 1"]'));
    await author.openTab('Look');
    await author.choose(author.setting('span'), '1/2');
    expect(author.schema.properties.size).to.deep.equal({
      enum: ['Option 3', 'Medium'],
      default: 'Medium',
    });
    expect([author.ui.size, author.preview.value.size]).to.deep.equal([{ 'ui:span': 6 }, 'Medium']);
  });

  it('change the kind of a field', async () => {
    const author = await open('/size');
    await author.choose(author.setting('kind'), 'Checkboxes');
    expect(author.schema.properties.size).to.deep.equal({
      type: 'array',
      uniqueItems: true,
      items: { ...TEXT, enum: ['S', 'M'] },
    });
    await author.choose(author.setting('kind'), 'Date');
    expect(author.schema.properties.size).to.deep.equal({ ...TEXT, format: 'date' });
  });

  it('translate, which the preview can show', async () => {
    const author = await open('/size', 'Languages');
    await author.click(author.setting('translations', '[data-action="add"]'));
    expect(author.events).to.have.length(0);
    await author.choose(author.setting('translations/0/language'), 'French');
    await author.fill(author.setting('translations/0/title'), 'Taille');
    expect(author.ui.size).to.deep.equal({ 'ui:translations': { fr: { title: 'Taille' } } });
    await author.choose(author.find('.sfb-preview > * > select'), 'French');
    expect(author.preview.textContent).to.contain('Taille');
  });

  it('show the fault of a formula in place, and do not store it', async () => {
    const author = await open('/total');
    await author.fill(author.setting('compute'), 'qty * prize + 1');
    expect(author.alerts[0]).to.contain('There is no field “prize”.');
    expect([author.find('mark').textContent, author.events.length]).to.deep.equal(['prize', 0]);
    await author.fill(author.setting('compute'), 'qty * 3');
    expect([author.alerts, author.ui.total]).to.deep.equal([[], { 'ui:compute': 'qty * 3' }]);
  });

  it('join conditions, and take them away again', async () => {
    const author = await open('/home', 'Rules');
    const last = (label) => author.all(`[data-path="/requiredIf"] [aria-label="${label}"]`).at(-1);
    const add = () => author.click(author.setting('requiredIf', '[data-action="add-condition"]'));
    await add();
    await author.choose(last('Field'), 'Qty');
    await author.choose(last('Comparison'), 'is less than');
    await author.fill(last('Value'), '18');
    await add();
    await author.choose(last('Field'), 'Size');
    await author.choose(last('Combine conditions'), 'Any of these is true');
    expect(author.ui.home).to.deep.equal({ 'ui:requiredIf': 'qty < 18 || size == "S"' });
    await author.click(last('Remove'));
    await author.click(last('Remove'));
    expect(author.ui).to.deep.equal(order.ui);
  });

  it('say where a definition is shared, and what is only kept, which JSON can edit', async () => {
    const author = await open('/home');
    expect(author.find('.sfb-note').textContent).to.contain('/work');
    await author.select('/qty');
    expect(author.find('.sfb-note').textContent).to.contain('x-unit');
    await author.click('summary', 'Edit as JSON');
    await author.fill(author.find('sfb-json textarea'), '{"x-unit": g}', 'Tab');
    await author.act('apply');
    expect(author.alerts[0]).to.contain('line 1, column 12');
    await author.fill(author.find('sfb-json textarea'), '{"x-unit": "g"}', 'Tab');
    await author.act('apply');
    expect(author.schema.properties.qty).to.deep.equal({ 'x-unit': 'g' });
  });
});

describe('the builder', () => {
  it('asks before it removes a field that others depend on', async () => {
    const author = await open('/qty');
    await author.press('Delete');
    expect(author.find('dialog').textContent).to.contain('Total');
    await author.press('Escape');
    expect([author.events.length, document.activeElement.dataset.path]).to.deep.equal([0, '/qty']);
    await author.act('remove');
    await author.act('confirm');
    expect([author.outline[0], author.ui, author.events.length]).to.deep.equal(['/total', {}, 1]);
  });

  it('selects the field that is picked in the preview, and keeps the answers through an edit', async () => {
    const author = await mountBuilder(order);
    await author.click('.sfb-preview [data-path="/qty"] input');
    await author.type('4');
    expect(author.selected).to.equal('/qty');
    await author.fill(author.setting('title'), 'Weight');
    expect(author.preview.value).to.deep.equal({ qty: 4, total: 8 });
    await author.act('mobile');
    expect(author.preview.offsetWidth).to.be.below(360);
  });

  it('imports a sample and exports the result, which imports again', async () => {
    const author = await mountBuilder(order);
    const paste = async (text) => {
      await author.act('import');
      Object.assign(author.find('dialog textarea'), { value: text }).dispatchEvent(
        new Event('input'),
      );
      await author.act('confirm');
    };
    await author.act('export');
    const exported = author.find('dialog textarea').value;
    await author.act('cancel');
    await paste('{"a": }');
    expect(author.alerts[0]).to.contain('line 1, column 7');
    await author.act('cancel');
    await paste('{"pets": [{"born": "2030-01-02"}]}');
    expect(author.outline).to.deep.equal(['/pets', '/pets/*', '/pets/*/born']);
    await paste(exported);
    expect([{ schema: author.schema, ui: author.ui }, author.events.length]).to.deep.equal([
      order,
      2,
    ]);
  });

  it('has no axe violation, in light and dark', async function () {
    this.timeout(180_000);
    const author = await mountBuilder();
    const check = async () => expect(await violations(author.element)).to.deep.equal([]);
    await check();
    Object.assign(author.element, order);
    await author.settle();
    await author.add('Step');
    await author.select('/size');
    await author.rename('qty');
    await check();
    await author.select('/total');
    await author.fill(author.setting('compute'), 'nope + ', 'Enter');
    await author.press('ArrowDown');
    await check();
    await author.select('/home');
    await author.openTab('Rules');
    await author.act('add-condition');
    await author.choose(author.setting('showIf', 'select'), 'Qty');
    await author.click('summary', 'Edit as JSON');
    await check();
    await author.act('import');
    await check();
  });
});

describe('dragging in the builder', () => {
  const schema = object({ a: TEXT, b: TEXT, g: object({}) });

  it('reorders, nests, and adds from the palette', async () => {
    const author = await mountBuilder({ schema });
    await author.drag(author.row('/b'), author.row('/a'), 0.2);
    await author.drag(author.row('/a'), author.row('/g'), 0.5);
    await author.drag(author.find('[data-kind="date"]'), author.row('/b'), 0.8);
    expect([author.outline, author.events.length]).to.deep.equal([
      ['/b', '/date', '/g', '/g/a'],
      3,
    ]);
  });

  it('is cancelled by Escape', async () => {
    const author = await mountBuilder({ schema });
    await author.drag(author.row('/b'), author.row('/a'), 0.2, () => author.press('Escape'));
    expect([author.events.length, author.all('[data-drop]').length]).to.deep.equal([0, 0]);
  });

  it('leaves a finger free to scroll, except on the handle', async () => {
    const author = await mountBuilder({ schema });
    const swipe = async (source) => {
      const to = pointIn(author.row('/a'), 0.2);
      for (const [type, [clientX, clientY]] of Object.entries({
        pointerdown: pointIn(source),
        pointermove: to,
        pointerup: to,
      })) {
        source.dispatchEvent(
          new PointerEvent(type, { pointerType: 'touch', bubbles: true, clientX, clientY }),
        );
      }
      await author.settle();
    };
    await swipe(author.row('/b'));
    expect(author.outline[0]).to.equal('/a');
    await swipe(author.row('/b').querySelector('.sfb-grip'));
    expect(author.outline[0]).to.equal('/b');
  });
});
