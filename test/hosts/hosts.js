/**
 * Each host runs an example from docs/frameworks.md. `files` resolves to its page, in which the
 * global `host` has `setSchema(schema)` and `unmount()`.
 */
import { readFileSync } from 'node:fs';
import { bundle, REACT_18, VUE_2 } from './bundle.js';
import { examples } from './examples.js';
import { pageFor } from './tab.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const bundled = async (code, options) => pageFor(await bundle(code, options));

const { vueOptions } = await import(
  `data:text/javascript,${encodeURIComponent(examples['vue-options.js'])}`
);

const plain = (head = '') => ({
  'index.html': `<!doctype html><meta charset="utf-8">${head}${examples['plain.html']}
    <script>
      window.host = { setSchema: (schema) => (element.schema = schema), unmount: () => element.remove() };
    </script>`,
  'schema-form.min.js': read('dist/schema-form.min.js'),
});

const shadowRoot = `
  import 'example:order-editor.js';
  const editor = Object.assign(document.createElement('order-editor'), { schema: initialSchema });
  document.body.append(editor);
  window.host = { setSchema: (schema) => (editor.schema = schema), unmount: () => editor.remove() };`;

const vueInBrowser = () => ({
  'index.html': `<!doctype html>${examples['vue.html']}
    <script>
      window.host = { setSchema: (next) => (schema.value = next), unmount: () => app.unmount() };
    </script>`,
  'schema-form.min.js': read('dist/schema-form.min.js'),
  'vue.global.js': read('node_modules/vue/dist/vue.global.js'),
});

const vue3 = (example) => `
  import { createPinia } from 'pinia';
  import { createApp, h, ref } from 'vue';
  import Editor from 'example:${example}';
  const schema = ref(initialSchema);
  const app = createApp(() => h(Editor, { schema: schema.value })).use(createPinia());
  app.mount('#app');
  window.host = { setSchema: (next) => (schema.value = next), unmount: () => app.unmount() };`;

const vue2 = `
  import Vue, { ref } from 'vue';
  import Editor from 'example:vue2.js';
  const schema = ref(initialSchema);
  const render = (h) => schema.value && h(Editor, { props: { schema: schema.value } });
  new Vue({ el: '#app', render });
  window.host = { setSchema: (next) => (schema.value = next), unmount: () => (schema.value = null) };`;

const react = (example) => `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import Editor from 'example:${example}';
  const root = createRoot(document.querySelector('#app'));
  const setSchema = (schema) => root.render(<StrictMode><Editor schema={schema} /></StrictMode>);
  setSchema(initialSchema);
  window.host = { setSchema, unmount: () => root.unmount() };`;

const angular = `
  import '@angular/compiler';
  import { createComponent, provideZonelessChangeDetection } from '@angular/core';
  import { createApplication } from '@angular/platform-browser';
  import { OrderEditor } from 'example:angular.ts';
  const app = await createApplication({ providers: [provideZonelessChangeDetection()] });
  const editor = createComponent(OrderEditor, { environmentInjector: app.injector });
  const setSchema = (schema) => editor.setInput('schema', schema);
  setSchema(initialSchema);
  document.body.append(editor.location.nativeElement);
  app.attachView(editor.hostView);
  window.host = { setSchema, unmount: () => editor.destroy(), control: editor.instance.order };`;

const svelte = `
  import { mount, unmount } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import Editor from 'example:order-editor.svelte';
  const state = new SvelteMap([['schema', initialSchema]]);
  const props = { get schema() { return state.get('schema'); } };
  const app = mount(Editor, { target: document.body, props });
  window.host = { setSchema: (schema) => state.set('schema', schema), unmount: () => unmount(app) };`;

export const hosts = {
  'a plain page': { files: plain },
  'a page opened from file://': { files: plain, fromDisk: true },
  'a page that loads the script twice': {
    files: () => plain('<script src="schema-form.min.js"></script>'),
  },
  'a shadow root': { files: () => bundled(shadowRoot) },
  'Vue 3, compiled in the browser': { files: vueInBrowser },
  'Vue 3, in a single-file component': { files: () => bundled(vue3('tag.vue'), { vueOptions }) },
  'Vue 3 with Pinia': { files: () => bundled(vue3('pinia.vue'), { vueOptions }) },
  'Vue 3 through ./vue': { files: () => bundled(vue3('component.vue')) },
  'Vue 2.7 through ./vue': { files: () => bundled(vue2, { alias: VUE_2 }) },
  'React 19': { files: () => bundled(react('react19.jsx')) },
  'React 19 through ./react': { files: () => bundled(react('react18.jsx')) },
  'React 18 through ./react': { files: () => bundled(react('react18.jsx'), { alias: REACT_18 }) },
  Angular: { files: () => bundled(angular) },
  'Svelte 5': { files: () => bundled(svelte) },
};
