import { expect } from '@open-wc/testing';
import { createForm, registerWidget } from '../../src/index.ts';
import { addToPage, Driver, mount, object, type } from '../support/mount.js';

const string = { type: 'string' };
const person = object({ name: string, age: { type: 'integer' } });
const preset = object({ host: { ...string, default: 'local' } });
const types = (form) => form.events.map((event) => event.type);
const urlOf = (text) => URL.createObjectURL(new Blob([text]));

async function fromMarkup(markup) {
  const form = new Driver(addToPage(markup).querySelector('schema-form'));
  await form.settle();
  return form;
}

describe('where the schema comes from', () => {
  const text = JSON.stringify(person);

  it('reads attributes, a child script and src', async () => {
    for (const [attribute, child] of [
      [`schema='${text}'`, ''],
      ['', `<script type="application/json">${text}</script>`],
      [`src="${urlOf(text)}"`, ''],
    ]) {
      const form = await fromMarkup(
        `<schema-form value='{"age":3}' ${attribute}>${child}</schema-form>`,
      );
      await form.type('/name', 'a');
      expect(form.value).to.deep.equal({ age: 3, name: 'a' });
    }
  });

  it('takes properties that were set before the upgrade', async () => {
    const element = document.implementation.createHTMLDocument().createElement('schema-form');
    Object.assign(element, { value: { name: 'Ada' }, schema: person, readonly: true });
    addToPage('').append(element);
    const form = new Driver(element);
    await form.settle();
    expect([form.control('/name').value, form.control('/name').readOnly]).to.deep.equal([
      'Ada',
      true,
    ]);
  });

  it('takes `data` that was set before the upgrade, and stays assignable', async () => {
    const element = document.implementation.createHTMLDocument().createElement('schema-form');
    Object.assign(element, { data: { name: 'Ada' }, schema: person });
    addToPage('').append(element);
    const form = new Driver(element);
    await form.settle();
    expect(form.control('/name').value).to.equal('Ada');
    await form.set({ data: { name: 'Grace' } });
    expect(form.control('/name').value).to.equal('Grace');
  });

  it('keeps one label and one control while a new schema changes what is around them', async () => {
    const variants = [
      string,
      { ...string, examples: ['Ada'] },
      { ...string, description: 'In full' },
      { ...string, deprecated: true },
      { type: ['string', 'number'] },
      { enum: ['Ada'] },
    ];
    const form = await mount({ schema: null, value: { name: 'Ada' } });
    for (const name of variants.flatMap((from) => variants.flatMap((to) => [from, to]))) {
      await form.set({ schema: object({ name }) });
      const parts = form.field('/name').querySelectorAll('label, .sf-input, [id].sf-select');
      expect([parts.length, parts[0].control === parts[1]]).to.deep.equal([2, true]);
      expect(parts[1].value).to.equal('Ada');
    }
  });

  it('lets only the latest src win, and holds back a submit while it loads', async () => {
    const form = await mount({ value: { a: 1 }, schema: null });
    form.element.src = urlOf(JSON.stringify(object({ old: string })));
    form.element.src = urlOf(text);
    expect([form.element.pending, form.element.checkValidity()]).to.deep.equal([true, false]);
    await form.settle();
    expect([!!form.field('/old'), !!form.field('/name')]).to.deep.equal([false, true]);
    expect([form.value, form.events]).to.deep.equal([{ a: 1 }, []]);
  });

  it('asks `resolve` for a document of another origin, and fetches none itself', async () => {
    const schema = object({ who: { $ref: 'https://schemas.example/person.json' } });
    const refused = await mount({ schema });
    expect(refused.events[0].message).to.contain('through "schemas" or "resolve"');
    const form = await mount({ schema, resolve: async () => person });
    expect(!!form.field('/who/name')).to.be.true;
  });

  it('shows the cause and the place of a fault, keeps the value, and recovers', async () => {
    const form = await mount({ schema: person, value: { name: 'Ada' } });
    await form.set({ schema: object({ a: { $ref: '#/nowhere' } }) });
    expect(form.element.querySelector('[role="alert"]').textContent).to.contain(
      '#/properties/a/$ref',
    );
    expect([types(form), form.value, await form.submit()]).to.deep.equal([
      ['schema-error'],
      { name: 'Ada' },
      false,
    ]);
    await form.set({ schema: person });
    expect([form.control('/name').value, await form.submit()]).to.deep.equal(['Ada', true]);
  });

  it('keeps a value that is too deep, and offers no edit that would replace it', async () => {
    const value = Array.from({ length: 200 }).reduce((inner) => ({ inner }), 1);
    const form = await mount({ schema: preset, value });
    expect([types(form), form.value === value, !!form.field('/host')]).to.deep.equal([
      ['schema-error'],
      true,
      false,
    ]);
    await form.set({ value: { host: 'a' } });
    expect(form.control('/host').value).to.equal('a');
  });

  it('reports a value attribute that is not JSON', async () => {
    const form = await fromMarkup(`<schema-form schema='${text}' value='{"a":1,}'></schema-form>`);
    expect(form.element.querySelector('[role="alert"]').textContent).to.contain(
      'value, line 1, column 7',
    );
  });

  it('keeps the DOM, the focus and the value of fields that survive a new schema', async () => {
    const form = await mount({ schema: person, value: { age: 3 } });
    await form.type('/name', 'A');
    const input = form.control('/name');
    await form.set({ schema: object({ city: string, name: string }) });
    await type('b');
    expect([form.control('/name') === input, !!form.field('/age')]).to.deep.equal([true, false]);
    expect(form.value).to.deep.equal({ age: 3, name: 'Ab' });
  });
});

describe('events', () => {
  it('fires input for each key and change on blur, from the host alone', async () => {
    const form = await mount({ schema: person });
    const targets = new Set();
    for (const name of ['input', 'change', 'compositionend']) {
      form.element.parentNode.addEventListener(name, ({ target }) => targets.add(target.localName));
    }
    await form.type('/name', 'ab');
    form.control('/name').dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    await form.press('Tab');
    expect(form.events).to.deep.equal([
      { type: 'input', path: '/name', source: 'user', value: { name: 'a' } },
      { type: 'input', path: '/name', source: 'user', value: { name: 'ab' } },
      { type: 'change', path: '/name', source: 'user', value: { name: 'ab' } },
    ]);
    expect([...targets]).to.deep.equal(['schema-form']);
  });

  it('fires no change when a new schema moves the field being typed in', async () => {
    const form = await mount({ schema: person });
    await form.type('/age', '1');
    await form.set({ schema: object({ age: person.properties.age, name: string }) });
    await type('2');
    expect([types(form), form.value]).to.deep.equal([['input', 'input'], { age: 12 }]);
  });

  it('announces defaults once, and an assigned value never', async () => {
    const form = await mount({ schema: preset });
    await form.set({ value: { host: 'a' } });
    form.element.setValue('/host', 'b');
    await form.settle();
    expect(form.events).to.deep.equal([
      { type: 'input', path: '', source: 'form', value: { host: 'local' } },
    ]);
  });

  it('gives the same result for any order of assignments', async () => {
    const steps = [{ schema: preset }, { value: { other: 1 } }, { extraKeys: 'show' }];
    for (const order of [
      [0, 1, 2],
      [1, 0, 2],
      [2, 1, 0],
    ]) {
      const form = await mount({});
      for (const index of order) Object.assign(form.element, steps[index]);
      await form.settle();
      expect([form.value, form.events]).to.deep.equal([{ other: 1 }, []]);
    }
    const form = await mount({});
    await form.set({ schema: preset, defaults: 'none' });
    expect([form.value, form.events]).to.deep.equal([{}, []]);
  });

  it('does not loop with a host that keeps assigning null', async () => {
    const form = await mount({});
    form.element.addEventListener('input', () => (form.element.value = null));
    await form.set({ schema: preset });
    expect(types(form)).to.deep.equal(['input']);
  });

  it('undoes a run of typing as one step', async () => {
    const form = await mount({ schema: person, value: { age: 1 } });
    await form.type('/name', 'Ada');
    await form.type('/age', '2');
    form.element.undo();
    expect(form.value).to.deep.equal({ age: 1, name: 'Ada' });
    form.element.undo();
    await form.settle();
    expect([form.value, form.control('/name').value, form.element.dirty]).to.deep.equal([
      { age: 1 },
      '',
      false,
    ]);
    form.element.redo();
    expect(form.events.at(-1)).to.deep.include({ type: 'change', value: { age: 1, name: 'Ada' } });
  });
});

describe('the value', () => {
  it('may be changed and assigned back', async () => {
    const form = await mount({ schema: person, value: Object.freeze({ name: 'a' }) });
    const copy = form.value;
    copy.name = 'b';
    expect(form.element.getValue('/name')).to.equal('a');
    await form.set({ value: copy });
    expect(form.control('/name').value).to.equal('b');
  });

  it('leaves half-typed text and the dirty state alone when an equal one is assigned', async () => {
    const form = await mount({ schema: person, value: { name: 'a' } });
    await form.type('/name', 'b');
    await form.type('/age', '-');
    await form.set({ value: { name: 'ab' } });
    expect([form.control('/age').value, form.element.dirty]).to.deep.equal(['-', true]);
    expect(await form.submit()).to.be.false;
  });

  it('shows and marks a value of the wrong type, or outside its enum', async () => {
    const value = { age: 'old', name: ['x'], size: 'XXL' };
    const form = await mount({
      schema: object({ ...person.properties, size: { enum: ['S'] } }),
      value,
    });
    expect(form.control('/age').value).to.equal('old');
    expect(JSON.parse(form.control('/name').value)).to.deep.equal(['x']);
    expect(form.control('/size').value).to.equal('XXL');
    expect([form.messages.length, form.value]).to.deep.equal([3, value]);
  });

  it('treats any key as a key', async () => {
    const keys = ['a.b', 'a/b', '', ' ', '__proto__', 'constructor'];
    const form = await mount({
      schema: object(Object.fromEntries(keys.map((key) => [key, string]))),
    });
    for (const key of keys) await form.type(`/${key.replace('/', '~1')}`, 'x');
    expect(Object.entries(form.value)).to.deep.equal(keys.map((key) => [key, 'x']));
  });

  it('offers to remove a forbidden key', async () => {
    const form = await mount({
      schema: { ...person, additionalProperties: false },
      value: { junk: 1, age: 2 },
    });
    expect(form.messages).to.deep.equal(['This is not allowed here. Remove it']);
    await form.act('/junk', 'remove');
    expect(form.value).to.deep.equal({ age: 2 });
  });

  it('is shared by two elements with one store', async () => {
    const store = createForm({ schema: person });
    const [left, right] = [await mount({ store }), await mount({ store })];
    await left.type('/name', 'a');
    expect([right.control('/name').value, store.value]).to.deep.equal(['a', { name: 'a' }]);
  });
});

describe('when errors show', () => {
  const schema = object({ name: { ...string, minLength: 3 }, other: string });

  for (const [validateOn, counts] of Object.entries({
    input: [1, 1],
    blur: [0, 1],
    submit: [0, 0],
  })) {
    it(`first on ${validateOn}, and then after each edit`, async () => {
      const form = await mount({ schema, validateOn });
      await form.type('/name', 'a');
      const whileTyping = form.messages.length;
      await form.press('Tab');
      expect([whileTyping, form.messages.length]).to.deep.equal(counts);
      await form.submit();
      expect(form.messages).to.have.length(1);
      await form.type('/name', 'bc');
      expect(form.messages).to.deep.equal([]);
    });
  }

  it('shows the error of a hidden field on its group', async () => {
    const form = await mount({
      schema,
      ui: { name: { 'ui:widget': 'hidden' } },
      value: { name: 'a' },
    });
    await form.submit();
    expect(form.messages).to.deep.equal(['Name: Enter at least 3 characters']);
  });

  it('holds back a submit while an async rule is pending', async () => {
    let answer;
    const rule = (name) => (name ? new Promise((resolve) => (answer = resolve)) : undefined);
    const form = await mount({ schema, value: { name: 'Ada' }, validators: { '/name': rule } });
    expect(await form.submit()).to.be.false;
    answer();
    await form.settle();
    expect(await form.submit()).to.be.true;
  });
});

describe('a big form', () => {
  const many = (count, schema) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, schema]));

  it('draws no other field on a key press', async () => {
    const drawn = new Set();
    // A `match` function is asked about a field each time that field is drawn.
    registerWidget('spy', () => '', { match: ({ path }) => void drawn.add(path) });
    const form = await mount({ schema: object(many(1000, string)) });
    expect(drawn.size).to.equal(1001);
    drawn.clear();
    await form.type('/f500', 'abc');
    drawn.delete('/f500');
    expect([[...drawn], form.value]).to.deep.equal([[], { f500: 'abc' }]);
  });

  it('keeps the controls of other rows when one is added, moved or removed', async () => {
    const value = Array.from({ length: 300 }, (_, index) => `row ${index}`);
    const form = await mount({ schema: { type: 'array', items: string }, value });
    const inputs = () => [...form.element.querySelectorAll('input')];
    const before = new Set(inputs());
    await form.act('/24', 'move-down');
    await form.act('/3', 'remove');
    await form.act('', 'add');
    expect(inputs().filter((input) => !before.has(input))).to.have.length(1);
    expect(inputs().map((input) => input.value)).to.deep.equal(form.value);
    expect(form.control('/24').value).to.equal('row 24');
  });

  it('shows, edits and reloads a field far down, and keeps a password out of the markup', async () => {
    const schema = object({ ...many(200, string), secret: { ...string, writeOnly: true } });
    const form = await mount({ schema, value: { f150: 'old', f151: 'other', secret: 'hush' } });
    expect(form.control('/secret').value).to.equal('hush');
    expect(form.element.innerHTML).not.to.include('hush');
    await form.type('/f150', 'er');
    expect([form.control('/f150').value, form.value.f150]).to.deep.equal(['older', 'older']);
    await form.set({ value: { f150: 'new' } });
    const shown = ['/f150', '/f151', '/secret'].map((path) => form.control(path).value);
    expect(shown).to.deep.equal(['new', '', '']);
    expect(form.element.innerHTML).not.to.include('other');
  });

  it('submits and copies an object of many keys exactly, after each edit', async () => {
    const keys = ['7', '__proto__', 'a"b', ...Object.keys(many(300))];
    const expected = Object.fromEntries(keys.map((key) => [key, key]));
    const schema = { type: 'object', additionalProperties: string };
    const form = await mount({ schema, value: expected });
    for (const key of ['7', '__proto__', 'f28', 'f29', 'f299']) {
      await form.type(`/${key}`, '!');
      expected[key] += '!';
      expect(new FormData(form.element.form).get('doc')).to.equal(JSON.stringify(expected));
      expect(Object.entries(form.value)).to.deep.equal(Object.entries(expected));
      expect(Object.getPrototypeOf(form.value)).to.equal(Object.prototype);
    }
  });

  it('focuses an error that has not been built yet', async () => {
    const form = await mount({});
    form.element.schema = object(many(3000, string), { required: ['f2999'] });
    form.element.reportValidity();
    expect(document.activeElement === form.control('/f2999')).to.be.true;
  });
});
