import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { examples } from '../look/examples.js';
import { focused, textsOf } from '../widgets/helpers.js';

const links = (form) => textsOf(form.element, '.sf-summary a');

describe('the error summary', () => {
  it('appears on a blocked submit, links to each field, and goes with the last error', async () => {
    const address = { street: 'Main', city: 'Oslo', country: 'Norway' };
    const form = await mount({ ...examples.tabs, value: { address, limits: { seats: 0 } } });
    expect(links(form)).to.deep.equal([]);
    await form.submit();
    expect(links(form)).to.eql(['Name: Fill in this field', 'Limits › Seats: Enter 1 or more']);
    await form.type('/name', 'a');
    form.element.querySelector('.sf-summary a').focus();
    await form.press('Enter');
    expect([focused(), location.hash]).to.deep.equal(['/limits/seats', '']);
    await form.clear('/limits/seats');
    expect(textsOf(form.element, '.sf-summary')).to.deep.equal([]);
  });

  it('lists ten errors and counts them all', async () => {
    const required = [...'abcdefghijkl'];
    const properties = Object.fromEntries(required.map((key) => [key, { type: 'string' }]));
    const form = await mount({ schema: object(properties, { required }) });
    await form.submit();
    expect(links(form).length).to.equal(10);
    expect(textsOf(form.element, '[role=alert]')).to.eql(['Correct 12 errors to continue']);
  });
});
