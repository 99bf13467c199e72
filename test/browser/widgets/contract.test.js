import { expect } from '@open-wc/testing';
import { violations } from '../look/audit.js';
import { catalogue } from './catalogue.js';
import { keys, textsOf } from './helpers.js';
import { hosts, mountIn } from './hosts.js';

const activeIn = (form) => form.element.getRootNode().activeElement;
const controlsOf = (form) => [...form.field('/x').querySelectorAll('input,select,textarea')];

/** What a person can read of the value: chips, file names, and the controls that hold something. */
function shown(form) {
  const held = controlsOf(form).filter((each) => !/radio|checkbox/.test(each.type) || each.checked);
  const texts = [...textsOf(form.field('/x'), 'li'), ...held.map((each) => each.value)];
  return texts.join(' ').trim();
}

function expectToFit(actual, wanted) {
  if (wanted instanceof RegExp) expect(actual).to.match(wanted);
  else expect(actual).to.deep.equal(wanted);
}

function contract(host, widget, sample) {
  const { schema, value, shows, stores } = sample;
  const open = (start, more) =>
    mountIn(host, { ...schema, title: 'Thing', description: 'About' }, { widget }, start, more);

  describe(`the ${widget} widget in ${host}`, () => {
    it('is labelled, and shows the value that it is given', async () => {
      const form = await open();
      const control = form.control('/x');
      expect(form.field('/x').dataset.widget).to.equal(widget);
      expect((form.find('/x', 'legend') ?? control.labels[0]).textContent.trim()).to.equal('Thing');
      const empty = shown(form);
      await form.set({ value: { x: value } });
      expectToFit(shown(form), shows);
      expect(form.value).to.deep.equal({ x: value });
      await form.set({ value: {} });
      expect(shown(form)).to.equal(empty);
      expect(form.events).to.deep.equal([]);
    });

    it('is reached and edited by keyboard', async () => {
      const form = await open();
      form.element.previousElementSibling.focus();
      await form.press('Tab');
      expect(form.field('/x').contains(activeIn(form))).to.be.true;
      if (!sample.keys) return;
      await keys(form, sample.keys);
      expectToFit(form.value.x, stores);
      activeIn(form).blur();
      await form.settle();
      expect(form.events.at(-1).type).to.equal('change');
      expect(JSON.parse(new FormData(form.element.form).get('doc'))).to.deep.equal(form.value);
    });

    it('takes no edit while it is disabled or read-only', async () => {
      const form = await open(value, { disabled: true });
      expect(form.field('/x').querySelectorAll(':enabled:not(fieldset,option)').length).to.equal(0);
      await form.set({ disabled: false, readonly: true });
      expect(controlsOf(form).every((each) => each.readOnly || each.disabled)).to.be.true;
      expect(form.field('/x').querySelectorAll('button:enabled').length).to.equal(0);
      form.control('/x').focus();
      await keys(form, '1[ArrowUp]');
      expectToFit(shown(form), shows);
      expect(form.events).to.deep.equal([]);
    });

    it('ties its error to its control, and passes axe', async () => {
      const form = await open(value, { validators: { '/x': () => 'Not this' } });
      form.element.reportValidity();
      await form.settle();
      const control = activeIn(form);
      const notes = control.getAttribute('aria-describedby').split(' ');
      expect(form.field('/x').contains(activeIn(form))).to.be.true;
      expect(control.getAttribute('aria-invalid')).to.equal('true');
      expect(
        notes.map((id) => form.element.getRootNode().getElementById(id).textContent.trim()),
      ).to.deep.equal(['Not this', 'About']);
      // The markup is the same in every host.
      if (host === 'a page') expect(await violations(form.element)).to.deep.equal([]);
    });
  });
}

for (const host of Object.keys(hosts)) {
  for (const [widget, sample] of Object.entries(catalogue)) contract(host, widget, sample);
}
