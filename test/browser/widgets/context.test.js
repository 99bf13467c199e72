import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';

const string = { type: 'string' };
const list = (items, more) => ({ type: 'array', items, ...more });

/** Mounts a form whose field `x` is drawn by `render`. `seen.last` is its latest context. */
async function mountWidget(schema, value, render = ({ fields }) => fields.map((f) => f.element)) {
  const seen = {};
  const own = (context) => render((seen.last = context));
  const form = await mount({
    schema: object({ x: { ...schema, 'ui:widget': 'own' }, other: string }),
    value: { x: value, other: '' },
    widgets: { own },
  });
  return [form, seen];
}

describe("a widget's signal", () => {
  it('lasts through edits, and aborts when the field goes', async () => {
    const [form, seen] = await mountWidget(string, 'a', () => '');
    const { signal, setValue } = seen.last;
    setValue('b');
    await form.settle();
    expect([seen.last.signal === signal, signal.aborted]).to.deep.equal([true, false]);
    await form.set({ schema: object({ other: string }) });
    setValue('late');
    expect([signal.aborted, form.value.x]).to.deep.equal([true, 'b']);
  });
});

describe("a widget's value", () => {
  it('is one copy until it changes, and changing that copy edits nothing', async () => {
    const [form, seen] = await mountWidget(list(string), ['a'], () => '');
    const { value } = seen.last;
    await form.set({ readonly: true });
    expect(seen.last.value).to.equal(value);
    value.push('b');
    await form.set({ readonly: false });
    expect([seen.last.value, form.value.x]).to.deep.equal([['a'], ['a']]);
  });
});

describe("a widget's hints", () => {
  it('include those that only the widget knows', async () => {
    const [, seen] = await mountWidget({ ...string, 'ui:options': { stars: 5 } }, 'a', () => '');
    expect(seen.last.ui.stars).to.equal(5);
  });
});

describe('the controls inside a widget', () => {
  it("take no part in the page's form", async () => {
    const render = () => html`<p><input name="inner" required /><button>Pick</button></p>`;
    const [form] = await mountWidget(string, 'a', render);
    form.find('/x', 'button').click();
    expect(await form.submit()).to.be.true;
    expect(form.submits).to.deep.equal([[['doc', '{"x":"a","other":""}']]]);
  });
});

describe('a widget that places fields', () => {
  const pair = object({ a: string, b: string }, { required: ['a', 'b'] });

  it('is a labelled group whose fields are edited in place', async () => {
    const [form, seen] = await mountWidget(pair, undefined);
    await form.type('/x/a', 'hello');
    expect(seen.last.value).to.deep.equal({ a: 'hello' });
    expect(form.field('/x').matches('[role=group][aria-label=X]')).to.be.true;
    expect(await violations(form.element, ['light'])).to.deep.equal([]);
  });

  it('shows the errors of the fields that it leaves out', async () => {
    const [form] = await mountWidget(pair, {}, ({ field }) => field('b') && field('a').element);
    await form.submit();
    const shown = ['/x/a', '/x'].map((path) => form.find(path, '.sf-error').textContent.trim());
    expect(shown).to.deep.equal(['Fill in this field', 'B: Fill in this field']);
  });

  it('takes over the error of a field that it removes from the screen', async () => {
    const [form] = await mountWidget(pair, { a: 'a' });
    await form.submit();
    form.field('/x/b').remove();
    await form.settle();
    expect(form.field('/x').textContent.match(/Fill in this field/g)).to.have.length(1);
  });

  it('follows fields that come and go inside its rows', async () => {
    const row = object({ a: string, b: { ...string, 'ui:showIf': 'a == "yes"' } });
    const render = ({ fields }) => fields[0].fields.map((each) => each.element);
    const [form] = await mountWidget(list(row), [{}], render);
    expect(form.field('/x/0/b')).to.be.undefined;
    await form.type('/x/0/a', 'yes');
    expect(form.field('/x/0/b')).to.exist;
  });

  it('gets whole rows without their buttons', async () => {
    const [form] = await mountWidget(list(string), ['a', 'b']);
    expect(form.control('/x/1').value).to.equal('b');
    expect(form.field('/x').querySelectorAll('button')).to.have.length(0);
  });

  it('edits rows within the limits of the schema, one event each', async () => {
    const [form, seen] = await mountWidget(list(string, { maxItems: 3 }), ['a', 'b']);
    const { add, move, remove } = seen.last;
    for (const edit of [add, add, () => move(0, 1), () => move(0, 9), () => remove(2)]) edit();
    remove('length');
    expect(form.value.x).to.deep.equal(['b', 'a']);
    expect(form.events.filter(({ type }) => type === 'change')).to.have.length(3);
  });

  it('edits a list and a map inside its own field', async () => {
    const schema = object({
      tags: list(string),
      map: { type: 'object', additionalProperties: string },
    });
    const [form, seen] = await mountWidget(schema, { map: { k: 'v', l: 'w' } }, () => '');
    seen.last.field('tags').add();
    seen.last.field('map').remove('k');
    seen.last.remove('tags');
    expect(form.value.x).to.deep.equal({ map: { l: 'w' }, tags: [''] });
  });

  it('edits nothing while it is disabled, and disables its fields', async () => {
    const [form, seen] = await mountWidget(list(string), ['a', 'b']);
    await form.set({ ui: { x: { 'ui:disabled': true } } });
    const { add, move, remove, canAdd } = seen.last;
    for (const edit of [add, () => move(0, 1), () => remove(0)]) edit();
    expect(form.value.x).to.deep.equal(['a', 'b']);
    expect([canAdd, form.control('/x/0').disabled]).to.deep.equal([false, true]);
  });

  it('gives its fields back to the built-in widget', async () => {
    const render = ({ fields }) => fields.map((row) => row.field('a').element);
    const [form] = await mountWidget(list(pair), [{ a: 'a' }], render);
    await form.set({ ui: { x: { 'ui:widget': 'array' } } });
    expect(form.control('/x/0/a').value).to.equal('a');
    expect(form.field('/x').hasAttribute('role')).to.be.false;
  });
});
