import { expect, waitUntil } from '@open-wc/testing';
import { addToPage, Driver, mount, nextTask, object } from '../../support/mount.js';

const schema = object(
  { name: { type: 'string' }, agreed: { type: 'boolean' } },
  { required: ['name'] },
);

async function formInFrame() {
  const frame = document.createElement('iframe');
  frame.srcdoc = '<html lang="en"><form><button type="submit">Save</button></form>';
  addToPage('').append(frame);
  await new Promise((resolve) => (frame.onload = resolve));
  return frame.contentDocument.forms[0];
}

const appearanceOf = (control) =>
  control.ownerDocument.defaultView.getComputedStyle(control).appearance;

describe('in a frame', () => {
  const origins = {
    'moved there': async () => (await mount({ schema })).element,
    'first placed there': () =>
      Object.assign(document.createElement('schema-form'), { name: 'doc', schema }),
  };
  for (const [origin, make] of Object.entries(origins)) {
    it(`is styled, blocks and submits when ${origin}`, async () => {
      const [element, owner] = [await make(), await formInFrame()];
      owner.prepend(element);
      const form = new Driver(element);
      await form.settle();
      expect(appearanceOf(form.control('/agreed'))).to.equal('none');
      expect(await form.submit()).to.be.false;
      expect(form.messages).to.deep.equal(['Fill in this field']);
      await form.type('/name', 'Ada');
      await form.press('Enter');
      expect(form.submits).to.deep.equal([[['doc', '{"name":"Ada"}']]]);
    });
  }
});

describe('a move of the element', () => {
  it('takes the styles of its widgets into a shadow root', async () => {
    const form = await mount({ schema });
    addToPage('').attachShadow({ mode: 'open' }).append(form.element);
    expect(appearanceOf(form.control('/agreed'))).to.equal('none');
  });

  it('keeps an upload', async () => {
    let finish;
    const upload = () => new Promise((resolve) => (finish = resolve));
    const form = await mount({
      schema: object({ scan: { type: 'string', 'ui:widget': 'file' } }),
      upload,
    });
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'scan.txt'));
    form.control('/scan').files = transfer.files;
    form.control('/scan').dispatchEvent(new Event('change', { bubbles: true }));
    await waitUntil(() => finish);
    addToPage('').append(form.element);
    await form.settle();
    finish('/files/1');
    await form.settle();
    expect(form.value).to.deep.equal({ scan: '/files/1' });
  });

  it("does not abort a widget's signal, as leaving the page does", async () => {
    let signal;
    const widgets = { own: (context) => void (signal = context.signal) };
    const form = await mount({ schema, ui: { name: { 'ui:widget': 'own' } }, widgets });
    const first = signal;
    addToPage('').append(form.element);
    await form.settle();
    expect(first.aborted).to.be.false;
    form.element.remove();
    await nextTask();
    expect(first.aborted).to.be.true;
  });
});

describe('among other controls', () => {
  it('lists its labels', async () => {
    const { element } = await mount({ schema, id: 'named' });
    addToPage('<label for="named">Order</label>');
    expect([...element.labels].map((label) => label.textContent)).to.deep.equal(['Order']);
  });

  it('keeps the native meaning of translate for all but a function', async () => {
    const { element } = await mount({ schema, translate: false });
    expect([element.translate, element.getAttribute('translate')]).to.deep.equal([false, 'no']);
  });

  for (const [encoding, own] of [
    ['json', [['doc', '{"user":"ada","key":"hush"}']]],
    [
      'fields',
      [
        ['doc[user]', 'ada'],
        ['doc[key]', 'hush'],
      ],
    ],
  ]) {
    it(`submits a secret in its place among the entries, as ${encoding}`, async () => {
      const login = object({
        user: { type: 'string' },
        key: { type: 'string', format: 'password' },
      });
      const form = await mount({ schema: login, value: { user: 'ada' }, encoding });
      form.element.insertAdjacentHTML('beforebegin', '<input name="doc" value="before">');
      form.element.insertAdjacentHTML('afterend', '<input name="last" value="after">');
      await form.type('/key', 'hush');
      await form.submit();
      expect(form.submits).to.deep.equal([[['doc', 'before'], ...own, ['last', 'after']]]);
    });
  }
});
