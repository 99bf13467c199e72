/** The places that a form may be put in. Each gives the node to put it into. */
import { addToPage, Driver, object } from '../../support/mount.js';

export const hosts = {
  'a page': () => addToPage(''),
  'a modal dialog'() {
    const dialog = addToPage('<dialog></dialog>').firstChild;
    dialog.showModal();
    return dialog;
  },
  'a scrolling table'() {
    const table = '<table style="width: 30em"><tr><td></td></tr></table>';
    const style = 'overflow: auto; width: 20em; max-height: 6em; transform: scale(1)';
    return addToPage(`<div style="${style}">${table}</div>`).querySelector('td');
  },
  async 'an iframe'() {
    const markup = '<iframe title="Form" width="500" height="400" srcdoc="<body>"></iframe>';
    const frame = addToPage(markup).firstChild;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    return frame.contentDocument.body;
  },
  'a shadow root': () => addToPage('').attachShadow({ mode: 'open' }),
};

/** Like `mountField`, in one of the hosts, after an input from which Tab reaches the field. */
export async function mountIn(host, schema, hints, value, more) {
  const parent = await hosts[host]();
  parent.innerHTML = '<form><input aria-label="Before"><button type="submit">Save</button></form>';
  const element = Object.assign(document.createElement('schema-form'), {
    name: 'doc',
    schema: object({ x: schema }),
    ui: { x: { 'ui:options': hints } },
    value: value === undefined ? {} : { x: value },
    ...more,
  });
  parent.querySelector('input').after(element);
  const driver = new Driver(element);
  await driver.settle();
  return driver;
}
