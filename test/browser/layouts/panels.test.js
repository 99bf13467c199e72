import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { examples } from '../look/examples.js';
import { deferred, focused, keys, textsOf, until } from '../widgets/helpers.js';

const string = { type: 'string' };
const inFront = (form) => textsOf(form.element, '[aria-selected=true],[aria-current]').join();

describe('tabs', () => {
  it('move by arrow keys, in the direction of the text', async () => {
    const form = await mount(examples.tabs);
    form.find('', '[role=tab]').focus();
    await keys(form, '[ArrowLeft]');
    expect(inFront(form)).to.equal('Webhooks');
    form.element.dir = 'rtl';
    await keys(form, '[Home][ArrowLeft][Tab]');
    expect([inFront(form), focused()]).to.deep.equal(['Address', '/address/street']);
    expect(form.control('/name').checkVisibility()).to.be.false;
  });

  it('count their errors, and a blocked submit opens the first that has one', async () => {
    const form = await mount({ ...examples.tabs, value: { name: 'a', limits: { seats: 0 } } });
    await form.submit();
    expect(textsOf(form.element, '[role=tab]')).to.eql([
      'General',
      'Address3',
      'Limits1',
      'Webhooks',
    ]);
    expect(focused()).to.equal('/address/street');
    await keys(form, 'Main');
    expect(inFront(form)).to.equal('Address2');
  });

  it('give their members a heading again when the layout is taken away', async () => {
    const form = await mount(examples.tabs);
    await form.set({ ui: {} });
    expect(textsOf(form.element, '.sf-legend')).to.deep.equal(['Address', 'Limits', 'Webhooks']);
  });
});

describe('steps', () => {
  const trip = {
    schema: object(
      {
        traveller: object({ name: string }, { required: ['name'] }),
        stops: {
          type: 'array',
          minItems: 1,
          items: object({ city: string, nights: { type: 'integer' } }, { required: ['city'] }),
        },
        confirm: object({ terms: { type: 'boolean', const: true } }, { required: ['terms'] }),
      },
      { required: ['traveller', 'stops', 'confirm'] },
    ),
    ui: { 'ui:layout': 'steps' },
    defaults: 'none',
  };

  it('are filled in and submitted by keyboard alone', async () => {
    const form = await mount(trip);
    form.element.focus();
    await keys(form, 'Ada[Enter]');
    expect(textsOf(form.element, '[role=status]')).to.deep.equal(['Step 2 of 3']);
    await keys(form, '[Tab][Enter]Oslo[Tab]2[Tab][Enter]Porto');
    await keys(form, '[Shift+Tab][Shift+Tab][Shift+Tab]');
    expect(focused()).to.equal('/stops/1 move-up');
    await keys(form, '[Enter][Tab][Tab][Tab][Enter]');
    expect(inFront(form)).to.equal('Confirm');
    await keys(form, '[Tab][Space][Tab][Tab][Enter]');
    expect(JSON.parse(form.submits[0][0][1])).to.deep.equal({
      traveller: { name: 'Ada' },
      stops: [{ city: 'Porto' }, { city: 'Oslo', nights: 2 }],
      confirm: { terms: true },
    });
  });

  it('check only the current step before moving on, and always go back', async () => {
    const form = await mount(trip);
    await form.act('', 'next');
    expect([form.messages, focused()]).to.eql([['Fill in this field'], '/traveller/name']);
    await keys(form, 'Ada[Enter]');
    await form.act('', 'next');
    expect([form.messages, focused()]).to.eql([['Add at least 1 entry'], '/stops add']);
    await form.act('', 'back');
    expect(inFront(form)).to.equal('Traveller');
  });

  it('wait for an async rule', async () => {
    const rule = deferred();
    const form = await mount({ ...trip, validators: { '/traveller/name': rule } });
    await form.type('/traveller/name', 'Ada');
    await form.press('Enter');
    await until(() => rule.calls.at(-1)?.args[0] === 'Ada');
    expect(inFront(form)).to.equal('Traveller');
    rule.calls.at(-1).resolve();
    await until(() => inFront(form) === 'Stops');
  });

  it('let a reader past errors that cannot be corrected', async () => {
    const form = await mount({ ...trip, readonly: true });
    await form.act('', 'next');
    expect(inFront(form)).to.equal('Stops');
  });

  it('start again after a reset', async () => {
    const form = await mount(trip);
    await form.type('/traveller/name', 'Ada');
    await form.press('Enter');
    form.element.form.reset();
    await form.settle();
    expect(inFront(form)).to.equal('Traveller');
  });
});

it('keeps the names of the steps in sight when a long step comes', async () => {
  const many = Array.from({ length: 40 }, (_, at) => [`f${at}`, { type: 'string' }]);
  const step = object(Object.fromEntries(many));
  const form = await mount({ schema: object({ a: step, b: step }), ui: { 'ui:layout': 'steps' } });
  await form.act('', 'next');
  const { top } = form.find('', '[aria-current=step]').getBoundingClientRect();
  expect(top).to.be.within(-1, innerHeight);
});
