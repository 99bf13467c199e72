import assert from 'node:assert/strict';
import { before, beforeEach, describe, it } from 'node:test';
import { bundle, VUE_2, VUE_3_WITH_COMPILER } from './bundle.js';
import { ALL_PASSED, CALLBACKS, readPassed } from './passed.js';
import { eventually, pageFor, Tab } from './tab.js';

const tab = new Tab();

const options = (binding) => `{
  data: () => ({
    schema: initialSchema, order: { item: 'Tea' }, errors: undefined, disabled: false, heard: [],
    callbacks: ${CALLBACKS},
  }),
  methods: {
    hear(event) { this.heard.push([event.type, event.detail.path, this.order.item]); },
  },
  template: \`<div>
    <SchemaForm ref="form" ${binding}="order" :schema="schema" :server-errors="errors" name="order"
      :disabled="disabled" @input="hear" @change="hear" @schema-error="hear" />
    <output>{{ order }}</output>
  </div>\`,
}`;

const vue3 = (binding = 'v-model') =>
  bundle(
    `import { createApp } from 'vue';
    import { SchemaForm } from 'schema-form-element/vue';
    window.vm = createApp(${options(binding)}).component('SchemaForm', SchemaForm).mount('#app');
    window.setKey = Reflect.set;`,
    { alias: VUE_3_WITH_COMPILER },
  );

const vue2 = (binding = 'v-model') =>
  bundle(
    `import Vue from 'vue';
    import { SchemaForm } from 'schema-form-element/vue';
    Vue.component('SchemaForm', SchemaForm);
    window.vm = new Vue(${options(binding)}).$mount('#app');
    window.setKey = Vue.set;`,
    { alias: VUE_2 },
  );

const heard = () => tab.run(() => JSON.parse(JSON.stringify(window.vm.heard)));
const { messages } = tab;

for (const [name, app] of Object.entries({ 'Vue 3': vue3, 'Vue 2.7': vue2 })) {
  describe(`./vue, registered globally in ${name}`, () => {
    let files;
    before(async () => (files = pageFor(await app())));
    beforeEach(() => tab.open(files));

    it('follows in-place changes to the model, also to one that it has emitted', async () => {
      await tab.run(() => void (window.vm.order.item = 'Rye'));
      await eventually(tab.screen, { '/item': 'Rye', '/quantity': '' });
      await tab.type('/quantity', '2');
      await tab.run(() => void window.vm.order.quantity++);
      await eventually(tab.screen, { '/item': 'Rye', '/quantity': '3' });
    });

    it('follows in-place changes to the schema', async () => {
      await tab.run(
        () => void window.setKey(window.vm.schema.properties, 'note', { type: 'string' }),
      );
      await eventually(tab.screen, { '/item': 'Tea', '/quantity': '', '/note': '' });
    });

    it('emits each event once, after updating the model', async () => {
      await tab.type('/item', 's');
      await tab.page.keyboard.press('Tab');
      await tab.run(() => void (window.vm.schema = { $ref: '#/nowhere' }));
      await eventually(heard, [
        ['input', '/item', 'Teas'],
        ['change', '/item', 'Teas'],
        ['schema-error', '', 'Teas'],
      ]);
    });

    it('does not bring back a server error that an edit has cleared', async () => {
      await tab.run(() => void (window.vm.errors = { item: 'Sold out' }));
      await eventually(messages, ['Sold out']);
      await tab.type('/item', 'pot');
      await eventually(tab.model, { item: 'Teapot' });
      assert.deepEqual(await messages(), []);
    });

    it('passes attributes on to the element, which is its $el', async () => {
      const state = () =>
        tab.run(() => [
          window.vm.$refs.form.$el.name,
          window.control('/item').matches(':disabled'),
        ]);
      assert.deepEqual(await state(), ['order', false]);
      await tab.run(() => void (window.vm.disabled = true));
      await eventually(state, ['order', true]);
    });
  });
}

it('updates a lazy model on change, and keeps the text through renders until then', async () => {
  await tab.open(pageFor(await vue3('v-model.lazy')));
  await tab.type('/item', 'pot');
  await tab.run(() => window.vm.$forceUpdate());
  assert.deepEqual(await tab.model(), { item: 'Tea' });
  await tab.page.keyboard.press('Tab');
  await eventually(tab.model, { item: 'Teapot' });
});

it('hydrates the empty tag that a server has rendered', async () => {
  const app = `import { createSSRApp, h } from 'vue';
    import { SchemaForm } from 'schema-form-element/vue';
    const props = { schema: initialSchema, modelValue: { item: 'Tea' } };
    createSSRApp(() => h(SchemaForm, props)).mount('#app');`;
  await tab.open(pageFor(await bundle(app), '<schema-form></schema-form>'));
  assert.deepEqual(await tab.screen(), { '/item': 'Tea', '/quantity': '' });
});

for (const [name, app] of Object.entries({ 'Vue 3': vue3, 'Vue 2.7': vue2 })) {
  it(`passes on flags, the mode and functions in ${name}`, async () => {
    const more = 'compact :markdown="false" mode="edit" v-bind="callbacks"';
    await tab.open(pageFor(await app(`${more} v-model`)));
    await eventually(() => tab.run(readPassed), ALL_PASSED);
  });
}

for (const prop of ['data', 'value']) {
  it(`takes the model as :${prop} in Vue 2.7, and updates it with .sync`, async () => {
    await tab.open(pageFor(await vue2(`:${prop}.sync`)));
    await tab.type('/item', 'pot');
    await eventually(tab.model, { item: 'Teapot' });
    await tab.run(() => void (window.vm.order.item = 'Rye'));
    await eventually(tab.screen, { '/item': 'Rye', '/quantity': '' });
  });
}
