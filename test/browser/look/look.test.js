import { expect } from '@open-wc/testing';
import { addToPage, mount } from '../../support/mount.js';
import { violations } from './audit.js';
import { examples } from './examples.js';

const styleOf = (form, selector) => getComputedStyle(form.element.querySelector(selector));

async function withErrors(example, more) {
  const form = await mount({ ...example, ...more });
  form.element.reportValidity();
  await form.settle();
  expect(form.messages).not.to.be.empty;
  return form;
}

function addStylesheet(path) {
  const link = addToPage(`<link rel="stylesheet" href="/node_modules/${path}">`).firstChild;
  return new Promise((resolve, reject) =>
    Object.assign(link, { onload: resolve, onerror: reject }),
  );
}

describe('the default look', () => {
  for (const [name, example] of Object.entries(examples)) {
    it(`passes axe and fits 320 px both ways round: ${name}`, async () => {
      const form = await withErrors(example);
      expect(await violations(form.element)).to.deep.equal([]);
      form.element.style.width = '288px';
      for (form.element.dir of ['ltr', 'rtl']) expect(form.element.scrollWidth).to.equal(288);
      expect(await violations(form.element, ['light'])).to.deep.equal([]);
    });
  }

  it('leaves most of a phone to a field that is eight levels deep', async () => {
    const form = await mount(examples.nested);
    form.element.style.width = '288px';
    expect(form.control(`${'/parts/0'.repeat(4)}/name`).offsetWidth).to.be.above(180);
  });

  it('takes the font of the page, and the theme properties from around it', async () => {
    const form = await mount(examples.signUp);
    form.element.form.style.cssText =
      'font-family: monospace; --sf-accent: rgb(1, 2, 3); --sf-radius: 9px; --sf-control-height: 50px';
    const { fontFamily, borderRadius, height } = styleOf(form, '.sf-input');
    expect([fontFamily, borderRadius, height]).to.deep.equal(['monospace', '9px', '50px']);
    expect(styleOf(form, '.sf-check:checked').boxShadow).to.contain('rgb(1, 2, 3)');
  });

  it('keeps typed text legible on a dark page that has not set color-scheme', async () => {
    const form = await mount(examples.signUp);
    form.element.form.style.color = 'white';
    expect(styleOf(form, '.sf-input').color).to.equal('rgb(20, 24, 31)');
  });

  it('is off with unstyled, and adds the classes of a map', async () => {
    const form = await mount({ ...examples.signUp, unstyled: true, classes: { input: 'mine' } });
    const plain = getComputedStyle(addToPage('<input>').firstChild);
    const { border, padding } = styleOf(form, 'input.mine');
    expect([border, padding]).to.deep.equal([plain.border, plain.padding]);
  });

  it('is the same under the reset of Tailwind', async () => {
    const forms = [await withErrors(examples.collections), await withErrors(examples.signUp)];
    const measure = () =>
      forms.flatMap(({ element }) => {
        element.style.cssText = 'width: 600px; font: 16px sans-serif';
        return [...element.querySelectorAll('.sf-root :is(input,select,button,legend,p,a)')].map(
          (part) => {
            const { color, backgroundColor, borderTopWidth } = getComputedStyle(part);
            const size = `${part.offsetWidth}×${part.offsetHeight}`;
            return [part.className, size, color, backgroundColor, borderTopWidth].join(' ');
          },
        );
      });
    const before = measure();
    await addStylesheet('tailwindcss/preflight.css');
    expect(measure()).to.deep.equal(before);
  });
});

describe('the Bootstrap preset', () => {
  beforeEach(() => addStylesheet('bootstrap/dist/css/bootstrap.css'));

  it('leaves the controls to Bootstrap', async () => {
    const form = await withErrors(examples.signUp, { classes: 'bootstrap' });
    const own = getComputedStyle(addToPage('<input class="form-control is-invalid">').firstChild);
    const ours = styleOf(form, '.form-control.is-invalid[type=password]');
    for (const name of ['height', 'padding', 'borderRadius', 'backgroundImage']) {
      expect(ours[name], name).to.equal(own[name]);
    }
  });

  for (const name of ['signUp', 'checkout', 'invoice', 'tabs', 'collections']) {
    it(`passes axe: ${name}`, async () => {
      const form = await withErrors(examples[name], { classes: 'bootstrap' });
      expect(await violations(form.element, ['light'])).to.deep.equal([]);
    });
  }
});
