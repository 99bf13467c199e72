import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { deferred, keys, mountField, textsOf, until } from './helpers.js';

const string = { type: 'string' };
const status = (form) => textsOf(form.element, '[role=status]').join();
const listed = (form) => textsOf(form.element, '[role=option]');

/** Types in one task, so that no pause can come between the letters. */
function typeAtOnce(input, text) {
  input.focus();
  for (let length = 1; length <= text.length; length++) {
    input.value = text.slice(0, length);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

async function answer(form, call, options) {
  call.resolve(options);
  await form.settle();
}

describe('a remote source', () => {
  it('is asked once typing pauses, and only its latest answer counts', async () => {
    const source = deferred();
    const form = await mountField(string, { source });
    typeAtOnce(form.control('/x'), 'osl');
    await until(() => source.calls.length > 1);
    const requests = source.calls.map(({ args: [{ query, signal }] }) => [query, signal.aborted]);
    expect(requests).to.deep.equal([
      ['', true],
      ['osl', false],
    ]);
    expect(status(form)).to.equal('Loading…');
    await answer(form, source.calls[1], [{ value: 'OSL', label: 'Oslo' }]);
    await answer(form, source.calls[0], ['late']);
    expect(listed(form)).to.deep.equal(['Oslo']);
    await form.press('Enter');
    expect([form.value.x, form.control('/x').value]).to.deep.equal(['OSL', 'Oslo']);
  });

  it('does not pick from an earlier answer on Enter', async () => {
    const source = deferred();
    const form = await mountField(string, { source });
    await answer(form, source.calls[0], ['Athens']);
    typeAtOnce(form.control('/x'), 'osl');
    await form.press('Enter');
    expect([form.value, form.submits]).to.deep.equal([{}, []]);
  });

  it('says when it has failed, can be tried again, and says when it is empty', async () => {
    const source = deferred();
    const form = await mountField(string, { source: 'cities' }, 'OSL', {
      sources: { cities: source },
    });
    source.calls[0].reject(new Error('offline'));
    await form.settle();
    expect(status(form)).to.contain('The options could not be loaded');
    expect(form.control('/x').value).to.equal('OSL');
    await form.act('/x', 'retry');
    await answer(form, source.calls[1], []);
    await keys(form, '[ArrowDown]');
    expect(status(form)).to.equal('No matches');
  });

  it('is aborted when the form leaves the page', async () => {
    const source = deferred();
    const form = await mountField(string, { source });
    form.element.remove();
    expect(source.calls[0].args[0].signal.aborted).to.be.true;
  });
});

describe('a dependent source', () => {
  it('is asked again only when what it has read changes', async () => {
    const asked = [];
    const source = ({ root }) => {
      asked.push(root.country);
      return { NO: ['Oslo'], PT: ['Porto', 'Faro'] }[root.country];
    };
    const form = await mount({
      schema: object({ note: string, country: { enum: ['NO', 'PT'] }, city: string }),
      ui: { city: { 'ui:source': source, 'ui:widget': 'select' } },
      value: { country: 'NO' },
    });
    const offered = () => textsOf(form.field('/city'), 'option').slice(1);
    expect(offered()).to.deep.equal(['Oslo']);
    await form.type('/note', 'a');
    expect(status(form)).to.equal('');
    await form.choose('/country', 'PT');
    expect(offered()).not.to.contain('Oslo');
    await until(() => offered().length);
    expect(offered()).to.deep.equal(['Porto', 'Faro']);
    expect(asked).to.deep.equal(['NO', 'PT']);
  });
});
