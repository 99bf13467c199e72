import assert from 'node:assert/strict';
import { before, beforeEach, describe, it } from 'node:test';
import { bundle, REACT_18 } from './bundle.js';
import { eventually, pageFor, Tab } from './tab.js';

const tab = new Tab();

const app = `
  import { createRef, useState } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { SchemaForm } from 'schema-form-element/react';
  window.ref = createRef();
  window.heard = [];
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
const messages = () =>
  tab.run(() => [...document.querySelectorAll('.sf-error')].map((e) => e.textContent.trim()));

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
