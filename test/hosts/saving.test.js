/** Runs the editors of docs/frameworks.md that load, save and show a server's errors. */
import { it } from 'node:test';
import { bundle } from './bundle.js';
import { eventually, pageFor, Tab } from './tab.js';

const tab = new Tab();
const isDirty = () => tab.page.$eval('schema-form', (element) => element.dirty);

const SERVER = `window.fetch = async (url, { body } = {}) =>
  body?.includes('Teas')
    ? Response.json({ item: 'Sold out' }, { status: 422 })
    : Response.json({ item: 'Tea', quantity: 2 });`;

const APPS = {
  Vue: `import Editor from 'example:save.vue';
    import { createApp } from 'vue';
    createApp(Editor, { schema: initialSchema }).mount('#app');`,
  React: `import Editor from 'example:save.jsx';
    import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('#app')).render(<Editor schema={initialSchema} />);`,
};

for (const [name, app] of Object.entries(APPS)) {
  it(`shows the same refusal each time that it comes, and then saves, in ${name}`, async () => {
    await tab.open(pageFor(await bundle(SERVER + app)));
    await eventually(tab.screen, { '/item': 'Tea', '/quantity': '2' });
    for (let round = 0; round < 2; round++) {
      await tab.type('/item', 's');
      await tab.press('Save');
      await eventually(tab.messages, ['Sold out']);
      await eventually(tab.focused, '/item');
      await tab.page.keyboard.press('End');
      await tab.page.keyboard.press('Backspace');
      await eventually(tab.messages, []);
    }
    await tab.type('/item', 'm');
    await eventually(isDirty, true);
    await tab.press('Save');
    await eventually(isDirty, false);
    await eventually(tab.screen, { '/item': 'Team', '/quantity': '2' });
  });
}
