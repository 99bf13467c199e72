import assert from 'node:assert/strict';
import { before, beforeEach, describe, it } from 'node:test';
import { bundle, REACT_18 } from './bundle.js';
import { ALL_PASSED, CALLBACKS, readPassed } from './passed.js';
import { eventually, pageFor, Tab } from './tab.js';

const tab = new Tab();

const app = `
  import { createRef, useState } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { SchemaForm } from 'schema-form-element/react';
  window.ref = createRef();
  window.heard = [];
  window.callbacks = ${CALLBACKS};
  function Editor() {
    const [order, setOrder] = useState({ item: 'Tea' });
    const [more, setMore] = useState({});
    window.setProps = setMore;
    const hear = (event) => window.heard.push([event.type, event.detail.path]);
    return <>
      <SchemaForm ref={window.ref} schema={initialSchema} value={order} className="order"
        onInput={(event) => setOrder(event.target.value)} onChange={hear} onSchemaError={hear}
        {...more} />
      <output>{JSON.stringify(order)}</output>
    </>;
  }
  hydrateRoot(document.querySelector('#app'), <Editor />);`;
const fromServer = '<schema-form class="order"></schema-form><output>{"item":"Tea"}</output>';

const setProps = (props) => tab.run((props) => window.setProps(props), props);
const { messages } = tab;
const passed = () => tab.run(readPassed);

for (const [name, alias] of Object.entries({ 'React 18': REACT_18, 'React 19': {} })) {
  describe(`./react, hydrated in ${name}`, () => {
    let files;
    before(async () => (files = pageFor(await bundle(app, { alias }), fromServer)));
    beforeEach(() => tab.open(files));

    it('gives the element as its ref', async () => {
      assert.deepEqual(await tab.run(() => window.ref.current.value), { item: 'Tea' });
    });

    it("passes on the element's own events", async () => {
      await tab.type('/item', 'pot');
      await tab.page.keyboard.press('Tab');
      await setProps({ schema: { $ref: '#/nowhere' } });
      await eventually(
        () => tab.run(() => window.heard),
        [
          ['change', '/item'],
          ['schema-error', ''],
        ],
      );
    });

    it('does not bring back a server error that an edit has cleared', async () => {
      await setProps({ serverErrors: { item: 'Sold out' } });
      await eventually(messages, ['Sold out']);
      await tab.type('/item', 'pot');
      await eventually(tab.model, { item: 'Teapot' });
      assert.deepEqual(await messages(), []);
    });

    it('passes on flags, the mode and functions', async () => {
      await tab.run(() =>
        window.setProps({ compact: true, markdown: false, mode: 'edit', ...window.callbacks }),
      );
      await eventually(passed, ALL_PASSED);
    });

    it('unsets a prop that is no longer given', async () => {
      const state = () =>
        tab.run(() => [window.ref.current.disabled, window.ref.current.extraKeys]);
      await setProps({ disabled: true, extraKeys: 'show' });
      await eventually(state, [true, 'show']);
      await setProps({});
      await eventually(state, [false, 'keep']);
    });
  });
}

describe('a form action in React 19', () => {
  const app = (tag) => `
    import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { SchemaForm } from 'schema-form-element/react';
    const loaded = { item: 'Tea' };
    function Editor() {
      const [order, setOrder] = useState(loaded);
      const [errors, setErrors] = useState();
      const edit = (event) => setOrder(event.target.value);
      const save = async (data) => {
        setErrors({ item: 'Refused ' + data.get('order') });
        await new Promise((resolve) => setTimeout(resolve));
      };
      const common = { name: 'order', schema: initialSchema, serverErrors: errors };
      return <form action={save}>${tag}<input name="plain" /><button>Save</button></form>;
    }
    createRoot(document.querySelector('#app')).render(<Editor />);`;

  async function editAndSave(tag) {
    await tab.open(pageFor(await bundle(app(tag))));
    await tab.type('/item', 'pot');
    await tab.page.type('[name=plain]', 'x');
    await tab.press('Save');
    await eventually(() => tab.page.$eval('[name=plain]', (input) => input.value), '');
  }

  for (const [name, tag] of Object.entries({
    './react': '<SchemaForm {...common} value={order} onInput={edit} />',
    'the tag': '<schema-form {...common} controlled value={order} oninput={edit} />',
  })) {
    it(`keeps a controlled value and its errors, with ${name}`, async () => {
      await editAndSave(tag);
      assert.equal((await tab.screen())['/item'], 'Teapot');
      assert.deepEqual(await messages(), ['Refused {"item":"Teapot"}']);
    });
  }

  it('resets a value that is not controlled', async () => {
    await editAndSave('<SchemaForm {...common} value={loaded} />');
    assert.equal((await tab.screen())['/item'], 'Tea');
  });
});
