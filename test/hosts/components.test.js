/** An app's own component as the widget `own`, which counts its clicks and reads a theme. */
import assert from 'node:assert/strict';
import { before, beforeEach, describe, it } from 'node:test';
import { bundle, REACT_18, VUE_2, VUE_3_WITH_COMPILER } from './bundle.js';
import { eventually, pageFor, Tab } from './tab.js';

const tab = new Tab();

const common = `
  const row = { type: 'object', properties: { item: { type: 'string', 'ui:widget': 'own' } } };
  const schema = { type: 'object', properties: { lines: { type: 'array', items: row } } };
  const loaded = { lines: [{ item: 'Tea' }, { item: 'Rye' }] };
  Object.assign(window, { mounted: 0, heard: [] });
  const hear = (event) => window.heard.push(event.type + ' ' + event.target.localName);`;

const react = `${common}
  import { createContext, StrictMode, useContext, useEffect, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { SchemaForm } from 'schema-form-element/react';
  const Theme = createContext();
  function Own({ id, path, value = '', setValue }) {
    const [clicks, setClicks] = useState(0);
    useEffect(() => (window.mounted++, () => void window.mounted--), []);
    return <>
      <input id={id} name="inner" required value={value}
        onChange={(event) => setValue(event.target.value || undefined)} />
      <button onClick={() => setClicks(clicks + 1)}>Count</button>
      <i>{useContext(Theme)} {path} {clicks}</i>
    </>;
  }
  function Editor() {
    const [order, setOrder] = useState(loaded);
    const [theme, setTheme] = useState('light');
    window.setTheme = setTheme;
    return <Theme.Provider value={theme}>
      <form onInput={hear}>
        {theme && <SchemaForm name="order" schema={schema} components={{ own: Own }} value={order}
          onInput={(event) => setOrder(event.target.value)} onChange={hear} />}
      </form>
      <output>{JSON.stringify(order)}</output>
    </Theme.Provider>;
  }
  createRoot(document.querySelector('#app')).render(<StrictMode><Editor /></StrictMode>);`;

const BY_PROP = `<SchemaForm v-if="theme" name="order" :schema="schema" v-model="order"
  :components="components" @change="hear" />`;
const BY_SLOT = `<SchemaForm v-if="theme" name="order" :schema="schema" v-model="order" @change="hear">
  <template #widget-own="{ id, path, value, setValue }">
    <Own :id="id" :path="path" :modelValue="value" @update:modelValue="setValue($event || undefined)" />
  </template>
</SchemaForm>`;

const vue = (tag, start) => `${common}
  import { inject, onMounted, onUnmounted, provide, ref } from 'vue';
  import { SchemaForm } from 'schema-form-element/vue';
  const Own = {
    model: { prop: 'modelValue', event: 'update:modelValue' },
    props: ['modelValue', 'id', 'path'],
    setup() {
      onMounted(() => window.mounted++);
      onUnmounted(() => window.mounted--);
      return { theme: inject('theme'), clicks: ref(0) };
    },
    template: \`<div>
      <input :id="id" name="inner" required :value="modelValue"
        @input="$emit('update:modelValue', $event.target.value)">
      <button @click="clicks++">Count</button>
      <i>{{ theme }} {{ path }} {{ clicks }}</i>
    </div>\`,
  };
  const Editor = {
    components: { SchemaForm, Own },
    setup() {
      const theme = ref('light');
      provide('theme', theme);
      window.setTheme = (next) => (theme.value = next);
      return { schema, theme, hear, order: ref(loaded), components: { own: Own } };
    },
    template: \`<div><form @input="hear">${tag}</form><output>{{ order }}</output></div>\`,
  };
  ${start}`;
const START_3 = `import { createApp } from 'vue'; createApp(Editor).mount('#app');`;
const START_2 = `import Vue from 'vue'; new Vue(Editor).$mount('#app');`;

const APPS = {
  'React 19': [react, {}],
  'React 18': [react, REACT_18],
  'Vue 3, by the prop': [vue(BY_PROP, START_3), VUE_3_WITH_COMPILER],
  'Vue 3, by a slot': [vue(BY_SLOT, START_3), VUE_3_WITH_COMPILER],
  'Vue 2.7, by the prop': [vue(BY_PROP, START_2), VUE_2],
  'Vue 2.7, by a slot': [vue(BY_SLOT, START_2), VUE_2],
};

const notes = () => tab.page.$$eval('i', (all) => all.map((each) => each.textContent));
const mounted = () => tab.run(() => window.mounted);
const act = (path, action) =>
  tab.page.$eval(`[data-path="${path}"] [data-action="${action}"]`, (button) => button.click());

for (const [name, [app, alias]] of Object.entries(APPS)) {
  describe(`a component as a widget in ${name}`, () => {
    let files;
    before(async () => (files = pageFor(await bundle(app, { alias }))));
    beforeEach(() => tab.open(files, '/lines/1/item'));

    it("lives in the app's tree", async () => {
      await tab.run(() => void window.setTheme('dark'));
      await eventually(notes, ['dark /lines/0/item 0', 'dark /lines/1/item 0']);
    });

    it('keeps the caret, and fires one input for each key and one change', async () => {
      await tab.type('/lines/0/item', '');
      await tab.page.keyboard.press('ArrowLeft');
      await tab.page.keyboard.type('xy');
      await tab.page.keyboard.press('Tab');
      await eventually(tab.model, { lines: [{ item: 'Texya' }, { item: 'Rye' }] });
      assert.deepEqual(await tab.run(() => window.heard), [
        'input schema-form',
        'input schema-form',
        'change schema-form',
      ]);
    });

    it('keeps its state and focus when its row moves', async () => {
      await tab.press('Count');
      await act('/lines/0', 'move-down');
      await eventually(notes, ['light /lines/0/item 0', 'light /lines/1/item 1']);
      await tab.type('/lines/1/item', 'p');
      await tab.page.keyboard.type('ot');
      await eventually(tab.model, { lines: [{ item: 'Rye' }, { item: 'Teapot' }] });
    });

    it('unmounts with its field, and with the form', async () => {
      await eventually(mounted, 2);
      await act('/lines/0', 'remove');
      await eventually(mounted, 1);
      assert.deepEqual(await tab.screen(), { '/lines/0/item': 'Rye' });
      await tab.run(() => void window.setTheme(''));
      await eventually(mounted, 0);
    });

    it('takes focus in a row that the user adds', async () => {
      await act('/lines', 'add');
      await eventually(tab.focused, '/lines/2/item');
      await tab.page.keyboard.type('Oat');
      await eventually(async () => (await tab.model()).lines[2], { item: 'Oat' });
    });

    it("clears its field, and adds no entry and no rule to the page's form", async () => {
      await tab.type('/lines/0/item', '');
      for (let left = 3; left; left--) await tab.page.keyboard.press('Backspace');
      const state = (form) => [form.checkValidity(), ...new FormData(form)];
      await eventually(
        () => tab.page.$eval('form', state),
        [true, ['order', '{"lines":[{},{"item":"Rye"}]}']],
      );
    });
  });
}
