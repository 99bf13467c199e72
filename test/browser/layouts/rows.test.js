import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { object } from '../../support/mount.js';
import { focused, keys, mountField, textsOf, until } from '../widgets/helpers.js';

const string = { type: 'string' };
const line = object({ name: string, count: { type: 'integer', minimum: 1 } });

function moveTo(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return sendMouse({ type: 'move', position: [x + width / 2, y + height / 2].map(Math.round) });
}

for (const [kind, items, hints, inner] of [
  ['a list of text', string, {}, ''],
  ['a list of objects', line, {}, '/name'],
  ['a table', line, { layout: 'table' }, '/name'],
]) {
  const open = (names) =>
    mountField(
      { type: 'array', items },
      hints,
      [...names].map((name) => (inner ? { name } : name)),
    );
  const order = (form) => form.value.x.map((row) => row.name ?? row).join('');

  describe(`the rows of ${kind}`, () => {
    it('are added and duplicated, with the focus in the new row', async () => {
      const form = await open('');
      await form.act('/x', 'add');
      await keys(form, 'a');
      await form.act('/x/0', 'duplicate');
      expect([order(form), focused()]).to.deep.equal(['aa', `/x/1${inner}`]);
    });

    it('move with the focus, which ends on a button that still works', async () => {
      const form = await open('abc');
      await form.act('/x/0', 'move-down');
      expect([order(form), focused()]).to.deep.equal(['bac', '/x/1 move-down']);
      await form.press('Enter');
      expect([order(form), focused()]).to.deep.equal(['bca', '/x/2 move-up']);
      expect(form.find('/x/1', '[data-action=move-down]').disabled).to.be.false;
    });

    it('can move down once another comes after them', async () => {
      const form = await open('a');
      await form.act('/x', 'add');
      expect(form.find('/x/0', '[data-action=move-down]').disabled).to.be.false;
    });

    it('are removed, with the focus on a neighbour and at last on Add', async () => {
      const form = await open('abc');
      await form.act('/x/1', 'remove');
      expect([order(form), focused()]).to.deep.equal(['ac', '/x/1 remove']);
      await keys(form, '[Enter][Enter]');
      expect([form.value.x, focused()]).to.deep.equal([[], '/x add']);
    });

    it('are dragged by their handle, unless Escape is pressed', async () => {
      const form = await open('abc');
      for (const [key, result] of [
        ['Escape', 'abc'],
        ['Shift', 'bac'],
      ]) {
        await moveTo(form.find('/x/0', '.sf-handle'));
        await sendMouse({ type: 'down' });
        await moveTo(form.field('/x/1'));
        expect(form.field('/x/1').dataset.drop).to.equal('after');
        await form.press(key);
        await sendMouse({ type: 'up' });
        expect(order(form)).to.equal(result);
      }
      await resetMouse();
    });
  });
}

describe('a drag in a long list', () => {
  afterEach(() => resetMouse());

  for (const inBox of [false, true]) {
    it(`scrolls ${inBox ? 'a box' : 'the page'} at its edge, as far as the last row`, async () => {
      const names = [...'abcdefghijklmnopqrstuvwxyz'];
      const form = await mountField({ type: 'array', items: string }, {}, names);
      const box = inBox ? form.element.form : document.scrollingElement;
      if (inBox) Object.assign(box.style, { height: '300px', overflow: 'auto' });
      box.scrollTop = 0;
      await moveTo(form.find('/x/0', '.sf-handle'));
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: [100, box.clientHeight - 2] });
      await until(() => box.scrollTop + box.clientHeight >= box.scrollHeight - 1);
      await moveTo(form.field('/x/25'));
      await sendMouse({ type: 'up' });
      expect(form.value.x).to.deep.equal([...names.slice(1), 'a']);
    });
  }
});

describe('a table', () => {
  const open = (value, items = line) =>
    mountField({ type: 'array', items }, { layout: 'table' }, value);

  it('has a column for each property, and shows an error in its cell', async () => {
    const form = await open([{ name: 'a', count: 0 }]);
    await form.submit();
    expect(textsOf(form.element, 'th')).to.deep.equal(['Name', 'Count', 'Actions']);
    expect(textsOf(form.element, 'td:nth-child(2) .sf-error')).to.deep.equal(['Enter 1 or more']);
    expect(focused()).to.equal('/x/0/count');
  });

  it('gains a column when a row reveals a field', async () => {
    const items = { ...line, if: { required: ['name'] }, then: object({ note: string }) };
    const form = await open([{}, {}], items);
    await form.type('/x/1/name', 'ab');
    expect([...form.element.querySelectorAll('tr')].map((row) => row.cells.length)).to.eql([
      4, 4, 4,
    ]);
    expect(form.value.x).to.deep.equal([{}, { name: 'ab' }]);
  });

  it('becomes a list while a row is not an object, and a table again after', async () => {
    const form = await open([{ name: 'a' }, 'stray']);
    expect(form.control('/x/1').value).to.contain('stray');
    await form.act('/x/1', 'remove');
    expect(form.control('/x/0/name').closest('td')?.cellIndex).to.equal(0);
  });
});

describe('other collections', () => {
  it('selects the name of a new map entry', async () => {
    const form = await mountField({ type: 'object', additionalProperties: string });
    await form.act('/x', 'add');
    await keys(form, 'host[Tab]here');
    expect(form.value.x).to.deep.equal({ host: 'here' });
  });

  it('keeps the focus in a list that has become full', async () => {
    const form = await mountField({ type: 'array', items: string, maxItems: 1 });
    await form.act('/x', 'add');
    expect([form.find('/x', '[data-action=add]').disabled, focused()]).to.eql([true, '/x/0']);
  });

  it('has no buttons for a closed tuple', async () => {
    const form = await mountField({ type: 'array', prefixItems: [string], items: false });
    expect(textsOf(form.element, 'label,button')).to.deep.equal(['Item 1']);
  });
});
