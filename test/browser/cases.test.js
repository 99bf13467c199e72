/** Faults that people have met in other schema forms. Cases 24 and 26 are with tags and pages. */
import { expect } from '@open-wc/testing';
import { mount, object, type } from '../support/mount.js';
import { keys, segments } from './widgets/helpers.js';

const string = { type: 'string' };
const boolean = { type: 'boolean' };
const needs = (...required) => ({ required });

describe('oneOf and anyOf', () => {
  it('drops the keys of the old branch, and restores them on the way back', async () => {
    const form = await mount({
      schema: object(
        { note: string },
        {
          oneOf: [
            object({ card: object({ no: string }) }, needs('card')),
            object({ bank: object({ iban: string }) }, needs('bank')),
          ],
        },
      ),
      value: { note: 'n', card: { no: '1' } },
    });
    await form.pickBranch('', 1);
    await form.type('/bank/iban', 'X');
    expect(form.value).to.deep.equal({ note: 'n', bank: { iban: 'X' } });
    await form.pickBranch('', 0);
    expect(form.value).to.deep.equal({ note: 'n', card: { no: '1' } });
  });

  it('keeps the picked branch and the focus while the user types', async () => {
    const oneOf = [object({ op: string, field: string }), object({ op: string, group: string })];
    const form = await mount({ schema: { oneOf }, value: {} });
    await form.pickBranch('', 1);
    await form.type('/op', 'and');
    expect(form.chooser('').selectedIndex).to.equal(1);
    expect(document.activeElement === form.control('/op')).to.be.true;
    expect(form.value).to.deep.equal({ op: 'and' });
  });

  it('applies the defaults of a branch after a switch', async () => {
    const oneOf = [
      object({ k: { const: 'file' } }, needs('k')),
      object({ k: { const: 'tcp' }, port: { type: 'integer', default: 80 } }, needs('k')),
    ];
    const form = await mount({ schema: { oneOf }, value: { k: 'file' } });
    await form.pickBranch('', 1);
    expect(form.value).to.deep.equal({ k: 'tcp', port: 80 });
    expect(form.events.map((event) => event.type)).to.deep.equal(['input', 'change']);
  });

  it('shows only the errors of the chosen branch', async () => {
    const oneOf = [
      object({ pin: { ...string, minLength: 4 } }, needs('pin')),
      object({ token: string }, needs('token')),
    ];
    const form = await mount({ schema: { oneOf }, value: {} });
    await form.type('/pin', '12');
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.deep.equal(['Enter at least 4 characters']);
    expect(form.element.errors.map((error) => error.path)).to.deep.equal(['/pin']);
  });

  it('does not answer a choice of constants by itself', async () => {
    const vote = {
      oneOf: [
        { const: 'y', title: 'For' },
        { const: 'n', title: 'Against' },
      ],
    };
    const form = await mount({ schema: object({ vote }), value: {} });
    expect(await form.submit()).to.be.true;
    expect(form.value).to.deep.equal({});
    expect([...form.control('/vote').options].map((o) => o.text)).to.deep.equal([
      '',
      'For',
      'Against',
    ]);
    expect(form.control('/vote').selectedIndex).to.equal(0);
  });

  it('draws a nullable list as one list', async () => {
    const tags = { anyOf: [{ type: 'array', items: string }, { type: 'null' }], default: null };
    const form = await mount({ schema: object({ tags }), value: {} });
    expect(form.value).to.deep.equal({ tags: null });
    expect(!!form.chooser('/tags')).to.be.false;
    await form.act('/tags', 'add');
    await type('a');
    expect(form.value).to.deep.equal({ tags: ['a'] });
  });
});

describe('conditionals', () => {
  it('removes the fields of a `then` in cascade, and brings them back', async () => {
    const when = (key, value, properties) => ({
      if: { properties: { [key]: { const: value } }, required: [key] },
      then: { properties },
    });
    const allOf = [
      when('ship', true, { mode: { enum: ['air', 'sea'] } }),
      when('mode', 'air', { flight: string }),
    ];
    const form = await mount({ schema: object({ ship: boolean }, { allOf }), value: {} });
    await form.tick('/ship');
    await form.choose('/mode', 'air');
    await form.type('/flight', 'X1');
    await form.tick('/ship');
    expect(!!(form.field('/mode') ?? form.field('/flight'))).to.be.false;
    expect(form.events.at(-2)).to.deep.include({ type: 'input', value: { ship: false } });
    await form.tick('/ship');
    expect(form.value).to.deep.equal({ ship: true, mode: 'air', flight: 'X1' });
  });
});

describe('defaults and empty values', () => {
  it('raises nothing for an untouched optional object', async () => {
    for (const more of [{}, { country: { ...string, default: 'NO' } }]) {
      const form = await mount({
        schema: object({ addr: object({ city: string, ...more }, needs('city')) }),
        value: {},
      });
      expect(await form.submit()).to.be.true;
      expect(form.value).to.deep.equal({});
    }
  });

  it('can take back an optional object that a tick has started', async () => {
    const form = await mount({ schema: object({ p: object({ on: boolean }) }), value: {} });
    await form.tick('/p/on');
    await form.act('/p', 'clear');
    expect(form.value).to.deep.equal({});
  });

  it('never brings a cleared default back', async () => {
    for (const defaults of ['new', 'fill']) {
      const form = await mount({
        schema: object({ host: { ...string, default: 'local' }, x: string }),
        value: {},
        defaults,
      });
      form.element.addEventListener('input', () => (form.element.value = { ...form.value }));
      await form.clear('/host');
      await form.type('/x', 'a');
      expect(form.value).to.deep.equal({ x: 'a' });
    }
  });

  it('removes a cleared required field, and says so', async () => {
    const form = await mount({
      schema: object({ name: string }, needs('name')),
      value: { name: 'a' },
    });
    await form.clear('/name');
    expect(await form.submit()).to.be.false;
    expect(form.value).to.deep.equal({});
    expect(form.messages).to.deep.equal(['Fill in this field']);
  });

  it('asks for an entry instead of padding an array', async () => {
    const form = await mount({
      schema: object({ ids: { type: 'array', items: string, minItems: 1 } }, needs('ids')),
      value: {},
    });
    expect(await form.submit()).to.be.false;
    expect(form.value).to.deep.equal({});
    expect(form.messages).to.deep.equal(['Add at least 1 entry']);
  });

  it('keeps an emptied array', async () => {
    const form = await mount({
      schema: object({ tags: { type: 'array', items: string } }),
      value: { tags: ['a'] },
    });
    await form.act('/tags/0', 'remove');
    expect(form.value).to.deep.equal({ tags: [] });
  });

  it('submits a required boolean as false', async () => {
    const schema = object(
      { news: boolean, terms: { ...boolean, const: true } },
      needs('news', 'terms'),
    );
    const form = await mount({ schema, value: {} });
    await form.tick('/news');
    await form.tick('/news');
    expect(await form.submit()).to.be.false;
    await form.tick('/terms');
    expect(await form.submit()).to.be.true;
    expect(form.value).to.deep.equal({ news: false, terms: true });
  });
});

describe('numbers and enums', () => {
  it('never rewrites a number as it is typed', async () => {
    const form = await mount({ schema: object({ n: { type: 'number' } }), value: {} });
    await form.type('/n', '1.0');
    expect([form.value, form.element.errors]).to.deep.equal([{ n: 1 }, []]);
    await form.type('/n', '5');
    expect([form.control('/n').value, form.value.n]).to.deep.equal(['1.05', 1.05]);
    await form.clear('/n');
    await form.type('/n', '-0.50');
    expect([form.control('/n').value, form.value.n]).to.deep.equal(['-0.50', -0.5]);
  });

  it('accepts decimal multiples', async () => {
    const form = await mount({ schema: object({ price: { type: 'number', multipleOf: 0.01 } }) });
    const verdicts = [];
    for (const text of ['0.07', '2000000.13', '0.075']) {
      await form.clear('/price');
      await form.type('/price', text);
      verdicts.push(form.element.checkValidity());
    }
    expect(verdicts).to.deep.equal([true, true, false]);
  });

  it('stores falsy options with their types', async () => {
    const values = [0, false, '', 1];
    const form = await mount({ schema: object({ v: { enum: values } }), value: {} });
    for (const [index, v] of values.entries()) {
      await form.choose('/v', form.control('/v').options[index + 1].text);
      expect([form.value, form.control('/v').selectedIndex]).to.deep.equal([{ v }, index + 1]);
    }
  });
});

describe('keys, references and arrays', () => {
  const map = { type: 'object', additionalProperties: string };
  const rename = async (form, path, name) => {
    form.find(path, '[data-action="rename"]').focus();
    form.find(path, '[data-action="rename"]').select();
    await type(name);
    await form.press('Tab');
  };

  it('keeps the place, the value and the focus of a renamed key', async () => {
    const form = await mount({ schema: map, value: { a: '1', b: '2' } });
    await rename(form, '/a', 'z');
    expect(JSON.stringify(form.value)).to.equal('{"z":"1","b":"2"}');
    expect(document.activeElement === form.control('/z')).to.be.true;
  });

  it('refuses a rename onto a used key', async () => {
    const form = await mount({ schema: map, value: { a: '1', b: '2' } });
    await rename(form, '/a', 'b');
    expect(form.value).to.deep.equal({ a: '1', b: '2' });
    expect(form.messages).to.deep.equal(['This name is already used. Choose another']);
    expect(await form.submit()).to.be.false;
  });

  it('opens a recursive schema one level at a time', async () => {
    const n = { $ref: '#/definitions/n' };
    const form = await mount({
      schema: { ...n, definitions: { n: object({ label: string, next: n }) } },
      value: {},
    });
    expect(!!form.field('/next/label')).to.be.false;
    form.find('/next', 'summary').focus();
    await form.press('Enter');
    expect([!!form.field('/next/next'), !!form.field('/next/next/label')]).to.deep.equal([
      true,
      false,
    ]);
    await form.type('/next/label', 'b');
    expect(form.value).to.deep.equal({ next: { label: 'b' } });
  });

  it('does not confuse two schemas with one $id', async () => {
    const schema = object({ a: string }, { $id: 'urn:x:form' });
    const [form, other] = [await mount({ schema }), await mount({ schema })];
    expect(await form.submit()).to.be.true;
    await form.set({ schema: { ...schema, required: ['a'] } });
    expect([await form.submit(), await other.submit()]).to.deep.equal([false, true]);
  });

  it('leaves a read-only array alone', async () => {
    const xs = { type: 'array', items: { enum: ['a', 'b'] }, 'ui:orderable': true };
    for (const properties of [
      { schema: object({ xs: { ...xs, readOnly: true } }) },
      { schema: object({ xs }), readonly: true },
    ]) {
      const form = await mount({ ...properties, value: { xs: ['a', 'b'] } });
      form.element.querySelectorAll('button').forEach((button) => button.click());
      await form.choose('/xs/0', 'b');
      expect([form.value, form.events]).to.deep.equal([{ xs: ['a', 'b'] }, []]);
      expect(form.control('/xs/0').value).to.equal('a');
    }
  });
});

describe('dates and times', () => {
  it('writes UTC for a pattern that takes no offset, as Zod emits', async () => {
    const form = await mount({
      schema: object({ t: { ...string, format: 'date-time', pattern: 'Z$' } }),
    });
    Object.assign(form.control('/t'), { value: '2030-03-05T10:30' }).dispatchEvent(
      new Event('input'),
    );
    expect(new Date(form.value.t)).to.deep.equal(new Date(2030, 2, 5, 10, 30));
    expect(form.element.errors).to.deep.equal([]);
  });
  it('writes a time that its own validator accepts', async () => {
    const form = await mount({ schema: object({ t: { ...string, format: 'time' } }), value: {} });
    form.control('/t').focus();
    await keys(form, segments('09', '30', 'A'));
    expect(await form.submit()).to.be.true;
    expect(form.value.t).to.match(/^09:30:00[+-]\d\d:\d\d$/);
  });
});

describe('events, focus and the host page', () => {
  it('fires nothing on mount', async () => {
    const form = await mount({ schema: object({ done: boolean }) });
    expect(form.events).to.deep.equal([]);
  });

  it('keeps the focus while the page passes in fresh, equal schemas', async () => {
    const schema = () => object({ first: { ...string, 'ui:autofocus': true }, last: string });
    const form = await mount({ schema: schema(), value: {} });
    expect(document.activeElement === form.control('/first')).to.be.true;
    form.element.addEventListener('input', () => (form.element.schema = schema()));
    await form.type('/last', 'abc');
    expect(form.value).to.deep.equal({ last: 'abc' });
    expect(document.activeElement.selectionStart).to.equal(3);
  });

  it('shows, replaces and clears server errors at once', async () => {
    const form = await mount({ schema: object({ user: string }), value: { user: 'a' } });
    for (const messages of [['Taken'], ['Banned'], []]) {
      await form.set({ serverErrors: messages.length ? { '/user': messages } : null });
      expect(form.messages).to.deep.equal(messages);
    }
  });

  it('shows markup in a name as text', async () => {
    const form = await mount({
      schema: object({ '<b>k</b>': string }, needs('<b>k</b>')),
      value: {},
    });
    await form.submit();
    expect(form.element.querySelector('label').textContent).to.equal('<b>k</b>');
    expect(form.element.querySelector('.sf-summary a').textContent).to.contain('<b>k</b>');
    expect(!!form.element.querySelector('b')).to.be.false;
  });
});
