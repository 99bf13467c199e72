import { expect } from '@open-wc/testing';
import { addToPage, mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';

const text = { type: 'string' };
const schema = object({
  name: text,
  city: text,
  agreed: { type: 'boolean' },
  size: { enum: ['S', 'L'] },
  speed: { enum: ['Slow', 'Fast'], 'ui:widget': 'radio' },
  notes: { ...text, 'ui:widget': 'textarea' },
  lines: { type: 'array', items: object({ qty: { type: 'integer' } }), 'ui:layout': 'table' },
});
const value = { name: 'Ada', agreed: true, speed: 'Fast', lines: [{ qty: 1 }] };
const half = { 'ui:span': 6, 'ui:classNames': 'col s6' };

const PROPERTIES = `display position opacity color background-color font-size padding margin
  border-bottom-width box-shadow`.split(/\s+/);

const looksOf = ({ element }) =>
  [...element.querySelectorAll('sf-field,label,input,select,textarea,button')].map((each) => {
    const style = getComputedStyle(each);
    const values = PROPERTIES.map((name) => style.getPropertyValue(name));
    return [each.className, each.offsetWidth, each.offsetHeight, ...values].join(' | ');
  });

function addStyles(markup) {
  const sheet = addToPage(markup).firstChild;
  return new Promise((onload, onerror) => Object.assign(sheet, { onload, onerror }));
}

/** Fixes what the form inherits, so that only rules which reach into it can change it. */
async function mountFixed(properties) {
  const form = await mount({ schema, value, ...properties });
  form.element.style.cssText = 'width: 600px; font: 16px/1.5 sans-serif; color: #000';
  form.element.form.className = 'row item';
  return form;
}

const RESET = `*,::before,::after{margin:0;padding:0;border:0 solid}
  input,select,textarea,button{background-color:transparent;border-radius:0}`;
const UTILITIES = `@layer theme,base,components,utilities;@layer base{${RESET}}
  @layer utilities{.hidden{display:none}.flex{display:flex}.p-8{padding:32px}}`;

describe("beside the page's styles", () => {
  it('lets layered utilities win, through class, ui:classNames and classes', async () => {
    await addStyles(`<style>${UTILITIES}</style>`);
    const form = await mountFixed({
      ui: { city: { 'ui:classNames': 'hidden' } },
      classes: { input: 'p-8' },
    });
    const input = getComputedStyle(form.control('/name'));
    expect(getComputedStyle(form.field('/city')).display).to.equal('none');
    expect([input.paddingLeft, input.borderTopWidth]).to.deep.equal(['32px', '1px']);
    form.element.className = 'hidden';
    expect(getComputedStyle(form.element).display).to.equal('none');
  });

  for (const [name, rules] of Object.entries({ layered: UTILITIES, plain: RESET })) {
    it(`withstands a ${name} reset all the same`, async () => {
      const form = await mountFixed({ className: 'wide' });
      const bare = looksOf(form);
      await addStyles(`<style>${rules}</style>`);
      expect(looksOf(form)).to.deep.equal(bare);
    });
  }

  it("still yields to the page's rule for a part", async () => {
    await addStyles('<style>schema-form .sf-input{border-top-width:5px}</style>');
    const form = await mountFixed({ className: 'wide' });
    expect(getComputedStyle(form.control('/name')).borderTopWidth).to.equal('5px');
  });

  it("takes shadcn's variables", async () => {
    await addStyles('<style>:root{--input:rgb(1,2,3);--primary:rgb(4,5,6);--radius:12px}</style>');
    const form = await mountFixed({ classes: 'shadcn' });
    const { borderTopColor, borderTopLeftRadius } = getComputedStyle(form.control('/name'));
    expect([borderTopColor, borderTopLeftRadius]).to.deep.equal(['rgb(1, 2, 3)', '10px']);
    expect(getComputedStyle(form.control('/agreed')).borderTopColor).to.equal('rgb(4, 5, 6)');
  });

  it('passes axe in that theme, in light and dark, without those variables', async () => {
    const form = await mount({ schema, value: { ...value, name: 1 }, classes: 'tailwind' });
    form.element.reportValidity();
    await form.settle();
    expect(await violations(form.element)).to.deep.equal([]);
  });

  // Last, since the document keeps what they add.
  for (const version of ['materialize-css', 'materialize-0']) {
    it(`looks as on a bare page with ${version}`, async () => {
      const form = await mountFixed({ ui: { name: half, city: half } });
      form.control('/name').focus();
      await addStyles('<style>html{font-size:16px!important}</style>');
      const bare = looksOf(form);
      await addStyles(
        `<link rel="stylesheet" href="/node_modules/${version}/dist/css/materialize.css">`,
      );
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      expect(looksOf(form)).to.deep.equal(bare);
    });
  }
});
