import { expect } from '@open-wc/testing';
import { html, registerWidget } from '../../../src/index.ts';
import { addToPage } from '../../support/mount.js';
import { mountBuilder, NUMBER, object, TEXT } from './author.js';

const freeze = (value) => JSON.parse(JSON.stringify(value), (_key, part) => Object.freeze(part));
const schema = freeze({
  required: ['name'],
  'x-owner': 'sales',
  ...object({ name: TEXT, age: NUMBER, lines: { type: 'array', items: object({ qty: NUMBER }) } }),
});
const ui = freeze({ name: { 'ui:autofocus': true } });

describe('<schema-form-builder>', () => {
  it('starts empty, and adds a field with one change', async () => {
    const author = await mountBuilder();
    expect([author.schema, author.ui, author.outline]).to.deep.equal([object({}), {}, []]);
    await author.act('add');
    expect(author.outline).to.deep.equal(['/shortText']);
    expect(
      author.events.map(({ type, target }) => [type, target === author.element]),
    ).to.deep.equal([['change', true]]);
    expect(author.events[0].detail).to.deep.equal({
      schema: object({ shortText: { title: 'Short text', ...TEXT } }),
      ui: {},
    });
  });

  it('gives back what it was given, after every field has been looked at', async () => {
    const author = await mountBuilder({ schema, ui });
    expect(document.activeElement.localName).to.equal('body');
    expect(author.outline).to.deep.equal(['/name', '/age', '/lines', '/lines/*', '/lines/*/qty']);
    for (const path of author.outline) await author.select(path);
    expect(JSON.stringify([author.schema, author.ui])).to.equal(JSON.stringify([schema, ui]));
    expect(author.events).to.deep.equal([]);
  });

  it('renames, and refuses a taken key', async () => {
    const author = await mountBuilder({ schema, ui });
    await author.select('/name');
    await author.rename('age');
    expect(author.alerts).to.deep.equal(['The key “age” is already taken in that group.']);
    expect(author.events).to.have.length(0);
    await author.rename('fullName');
    await author.press('Tab');
    expect([author.selected, author.schema.required, author.alerts]).to.deep.equal([
      '/fullName',
      ['fullName'],
      [],
    ]);
    expect(author.events).to.have.length(1);
  });

  it('commits what is being typed to its own field when another is clicked', async () => {
    const author = await mountBuilder({ schema });
    await author.select('/name');
    author.setting('title').focus();
    await author.type('Who');
    expect(author.preview.querySelector('[data-path="/name"] label').textContent).to.contain('Who');
    expect(author.events).to.have.length(0);
    await author.select('/age');
    author.find('input[data-action="rename"]').select();
    author.find('input[data-action="rename"]').focus();
    await author.type('years');
    await author.select('/lines');
    expect(author.schema.properties).to.deep.include({
      name: { ...TEXT, title: 'Who' },
      years: NUMBER,
    });
    expect([author.selected, author.events.length]).to.deep.equal(['/lines', 2]);
  });

  it('moves by Alt and an arrow, and keeps focus on the field', async () => {
    const author = await mountBuilder({ schema });
    await author.select('/name');
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown'])
      await author.press(`Alt+${key}`);
    expect(Object.keys(author.schema.properties)).to.deep.equal(['age', 'lines', 'name']);
    expect(author.events).to.have.length(2);
    await author.press('Alt+ArrowRight');
    expect(document.activeElement.dataset.path).to.equal('/lines/*/name');
    await author.press('Alt+ArrowLeft');
    expect(document.activeElement.dataset.path).to.equal('/name');
  });

  it('is walked, folded and edited by keyboard', async () => {
    const author = await mountBuilder({ schema });
    author.row('/name').focus();
    for (const key of ['l', 'ArrowLeft']) await author.press(key);
    expect(author.outline).to.deep.equal(['/name', '/age', '/lines']);
    for (const key of ['ArrowUp', 'Control+d', 'Home', 'Delete']) await author.press(key);
    expect(author.outline).to.deep.equal(['/age', '/age2', '/lines']);
    expect(document.activeElement.dataset.path).to.equal('/age');
    await author.press('Control+z');
    expect(document.activeElement.dataset.path).to.equal('/name');
  });

  it('undoes and redoes, each with a change, and shows it in the settings', async () => {
    const author = await mountBuilder({ schema });
    await author.select('/age');
    await author.fill(author.setting('title'), 'Years');
    expect([author.element.undo(), author.element.undo()]).to.deep.equal([true, false]);
    await author.settle();
    expect([JSON.stringify(author.schema), author.setting('title').value]).to.deep.equal([
      JSON.stringify(schema),
      '',
    ]);
    await author.act('redo');
    expect([author.setting('title').value, author.events.length]).to.deep.equal(['Years', 3]);
  });

  it('is not disturbed by its own result, and starts anew with another schema', async () => {
    const author = await mountBuilder({ schema });
    author.element.addEventListener('change', ({ detail }) =>
      Object.assign(author.element, structuredClone(detail)),
    );
    await author.add('Long text', 'Notes');
    expect(document.activeElement.value).to.equal('Notes');
    expect(author.element.undo()).to.equal(true);
    const mine = author.schema;
    delete mine.properties.age;
    author.element.schema = mine;
    await author.settle();
    expect([
      author.outline.includes('/age'),
      author.element.undo(),
      author.events.length,
    ]).to.deep.equal([false, false, 3]);
  });

  it("takes no part in the page's form", async () => {
    const author = await mountBuilder({ schema });
    await author.select('/age');
    await author.fill(author.preview.querySelector('[data-path="/age"] input'), '7');
    await author.fill(author.setting('title'), '');
    await author.rename('age');
    const form = author.element.closest('form');
    expect([form.elements.length, form.checkValidity(), author.events.length]).to.deep.equal([
      1,
      true,
      0,
    ]);
  });

  it('reads attributes, and says why one cannot be used', async () => {
    const element = addToPage(
      `<schema-form-builder schema='{"properties":{"a":{}}}' ui="{,}"></schema-form-builder>`,
    ).firstChild;
    await element.updateComplete;
    expect(element.querySelector('[role="treeitem"]').dataset.path).to.equal('/a');
    expect(element.querySelector('[role="alert"]').textContent).to.contain('line 1, column 2');
  });

  it('keeps functions in hints, and a definition in another format', async () => {
    const showIf = () => true;
    const author = await mountBuilder({
      schema,
      ui: { age: { 'ui:showIf': showIf, 'ui:widget': () => 'x' } },
    });
    await author.select('/age');
    await author.rename('years');
    expect(author.ui.years['ui:showIf']).to.equal(showIf);
    Object.assign(author.element, { ui: undefined, schema: [{ key: 'a', type: 'text' }] });
    await author.settle();
    expect(author.find('[data-action="add"]').disabled).to.equal(true);
    expect(author.schema).to.deep.equal([{ key: 'a', type: 'text' }]);
  });

  it("offers the page's widgets", async () => {
    registerWidget('signature', () => html`<i>Sign here</i>`);
    const author = await mountBuilder({
      widgets: { starRating: ({ setValue }) => html`<b @click=${() => setValue(4)}>Stars</b>` },
    });
    await author.add('Signature');
    await author.add('Star rating');
    expect(author.ui).to.deep.equal({
      signature: { 'ui:widget': 'signature' },
      starRating: { 'ui:widget': 'starRating' },
    });
    expect(author.preview.textContent).to.contain('Sign here');
    await author.click('.sfb-preview b');
    expect([author.preview.value, author.preview.errors]).to.deep.equal([{ starRating: 4 }, []]);
  });

  it('redraws only the rows that an edit changes, among 1,000', async () => {
    const many = object(
      Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`f${at}`, TEXT])),
    );
    const author = await mountBuilder({ schema: many });
    await author.select('/f990');
    const touched = new Set();
    const observer = new MutationObserver((records) =>
      records.forEach(({ target }) => touched.add(target)),
    );
    observer.observe(author.find('[role="tree"]'), {
      subtree: true,
      attributes: true,
      childList: true,
    });
    await author.press('Alt+ArrowUp');
    observer.disconnect();
    expect(author.outline.slice(989, 991)).to.deep.equal(['/f990', '/f989']);
    expect(touched.size).to.be.below(6);
  });
});
