import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { addToPage, mount, object } from '../../support/mount.js';
import { focused, keys, textsOf } from '../widgets/helpers.js';
import { isVisible, settings, string, stringsNamed } from './fixtures.js';

const open = (more) => mount({ compact: true, ...settings(), ...more });
const box = (form) => form.element.querySelector('input[data-action="search"]');

async function search(form, text) {
  box(form).focus();
  await keys(form, text);
}

describe('the search of a compact form', () => {
  for (const [what, query, path] of [
    ['the label of an unset field', 'Folder', '/cache/folder'],
    ['a value in a folded row', 'm4.example', '/mirrors/4/url'],
    ['the name of a map entry', 'beta', '/hosts/beta/port'],
    ['a key that is not built yet', 'option13', '/server/option13'],
    ['a description, without its accents', 'lodz', '/server/tls/cipher'],
    ['a dotted path', 'tls.cipher', '/server/tls/cipher'],
  ]) {
    it(`goes to ${what}, and neither submits nor edits`, async () => {
      const form = await open();
      await search(form, `${query}[Enter]`);
      expect(focused()).to.equal(path);
      expect([form.submits, form.events, form.value]).to.deep.equal([[], [], settings().value]);
    });
  }

  it('puts a name before a description, and moves by the arrow keys', async () => {
    const first = { ...string, description: 'Not the port' };
    const schema = object({ first, portRange: string, port: string, ...stringsNamed('x', 12) });
    const form = await open({ schema, value: {} });
    await search(form, 'port');
    expect(textsOf(form.element, '[role=option] b')).to.eql(['Port', 'Port range', 'First']);
    await keys(form, '[ArrowDown][Enter]');
    expect(focused()).to.equal('/portRange');
  });

  it('takes a path for the field, and not for a group that mentions it', async () => {
    const image = object({ name: string, tag: string }, { description: 'Name and tag' });
    const form = await open({ schema: object({ image, ...stringsNamed('x', 12) }), value: {} });
    await search(form, 'image.tag[Enter]');
    expect(focused()).to.equal('/image/tag');
  });

  it('finds neither a secret nor a hidden field, and stays put on Enter', async () => {
    const form = await open({ ui: { server: { tls: { 'ui:widget': 'hidden' } } } });
    for (const query of ['hunter2', 'cipher']) {
      await search(form, `${query}[Enter]`);
      expect(textsOf(form.element, '[role=option],[role=status]')).to.eql(['No matches']);
      expect([focused(), form.submits]).to.deep.equal(['search', []]);
      await keys(form, '[Escape]');
    }
  });

  it('finds what has been typed since the last search', async () => {
    const form = await open();
    await search(form, 'title[Enter][End]land');
    await search(form, 'mainland[Enter]');
    expect(focused()).to.equal('/title');
  });

  it('ends on a recursive schema, and leads to the list for a field of its rows', async () => {
    const parts = { type: 'array', items: object({ serial: string }) };
    const schema = object({ next: { $ref: '#' }, parts });
    const form = await open({ schema, value: {} });
    await search(form, 'serial[Enter]');
    expect(focused()).to.equal('/parts add');
  });

  it('builds only the field that it finds among thousands', async () => {
    const form = await open({ schema: object(stringsNamed('f', 3000)), value: {} });
    await search(form, 'f2999[Enter]');
    expect(focused()).to.equal('/f2999');
    expect(form.element.querySelectorAll('sf-field')).to.have.length(2);
  });

  it('is not offered in a small form', async () => {
    expect(box(await open({ schema: object({ name: string }), value: {} }))).to.equal(null);
  });
});

describe('the outline of a compact form', () => {
  before(() => setViewport({ width: 1000, height: 600 }));
  after(() => setViewport({ width: 800, height: 600 }));

  it('lists the groups with their errors, and opens one', async () => {
    const form = await open();
    form.element.setValue('/cache/size', 'big');
    await form.submit();
    const entries = [...form.element.querySelectorAll('nav > ul > li > button')];
    expect(textsOf(form.element, 'nav > ul > li > button')).to.deep.equal([
      'Mirrors',
      'Hosts',
      'Cache 1',
      'Server',
    ]);
    entries[3].focus();
    await form.press('Enter');
    expect([focused(), form.find('/server', 'details').open]).to.deep.equal(['/server', true]);
  });

  it('stands up to the rules of a page for its own bar of links', async () => {
    const { element } = await open();
    const height = element.querySelector('nav').offsetHeight;
    addToPage('<style>nav{height:56px;padding:1em}nav ul{display:flex}nav li{float:left}</style>');
    expect(element.querySelector('nav').offsetHeight).to.equal(height);
  });

  it('gives way in a narrow box', async () => {
    const { element } = await open();
    expect(isVisible(element.querySelector('nav'))).to.be.true;
    element.style.width = '500px';
    expect(isVisible(element.querySelector('nav'))).to.be.false;
  });
});
