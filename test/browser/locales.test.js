import { expect } from '@open-wc/testing';
import '../../src/locales/de.ts';
import '../../src/locales/fr.ts';
import { addToPage, Driver, mount, object } from '../support/mount.js';

const schema = object(
  { name: { type: 'string' }, weight: { type: 'number' }, tags: { type: 'array' } },
  { required: ['name'] },
);

/** Shows the errors of a form that is already in the page. */
async function showErrors(element, properties) {
  const form = new Driver(element);
  await form.set({ schema, ...properties });
  element.reportValidity();
  await form.settle();
  return form;
}

const inMarkup = (markup, properties) =>
  showErrors(addToPage(markup).querySelector('schema-form'), properties);

describe('the language of a form', () => {
  it('is that of the nearest `lang`, for errors and buttons', async () => {
    const form = await inMarkup('<div lang="fr"><p lang="de-AT"><schema-form></schema-form>');
    expect(form.messages).to.deep.equal(['Füllen Sie dieses Feld aus']);
    expect(form.find('/tags', '[data-action="add"]').textContent).to.contain('Hinzufügen');
  });

  it('is that of `locale`, whatever the page says', async () => {
    const form = await inMarkup('<div lang="de"><schema-form locale="fr"></schema-form>');
    expect(form.messages).to.deep.equal(['Remplissez ce champ']);
  });

  it('comes from outside a shadow root', async () => {
    const root = addToPage('<div lang="fr"></div>').firstChild.attachShadow({ mode: 'open' });
    const form = await showErrors(root.appendChild(document.createElement('schema-form')));
    expect(form.messages).to.deep.equal(['Remplissez ce champ']);
  });

  it('follows a change of `lang`, and keeps the focus', async () => {
    const form = await inMarkup('<div lang="de"><schema-form></schema-form>');
    form.element.parentElement.lang = 'fr';
    await form.settle();
    expect(form.messages).to.deep.equal(['Remplissez ce champ']);
    expect(document.activeElement === form.control('/name')).to.be.true;
  });

  it('is English until its catalog has loaded', async () => {
    const form = await inMarkup('<schema-form lang="ja"></schema-form>');
    expect(form.messages).to.deep.equal(['Fill in this field']);
    await import('../../src/locales/ja.ts');
    await form.settle();
    expect(form.messages).to.deep.equal(['この項目を入力してください']);
    expect(form.element.validationMessage).to.contain('この項目を入力してください');
  });

  it('gives way to `messages`, text by text', async () => {
    const messages = { required: 'Pflichtfeld' };
    const form = await inMarkup('<schema-form lang="de"></schema-form>', { messages });
    expect(form.messages).to.deep.equal(['Pflichtfeld']);
    expect(form.find('/tags', '[data-action="add"]').textContent).to.contain('Hinzufügen');
  });
});

describe('a number in German', () => {
  it('is shown with a decimal comma', async () => {
    const form = await mount({ schema, locale: 'de', value: { weight: 2.5 } });
    expect(form.control('/weight').value).to.equal('2,5');
  });

  it('is read with a decimal comma', async () => {
    const form = await mount({ schema, locale: 'de' });
    await form.type('/weight', '1,234');
    expect(form.value).to.deep.equal({ weight: 1.234 });
  });

  it('is refused where a point could mark the thousands', async () => {
    const form = await mount({ schema, locale: 'de' });
    await form.type('/weight', '1.234');
    await form.press('Tab');
    expect(form.messages).to.deep.equal(['Schreiben Sie die Zahl ohne Tausendertrennzeichen']);
  });
});
