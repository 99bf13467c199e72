import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';
import { focused, keys, textsOf } from '../widgets/helpers.js';
import { string } from './fixtures.js';

const schema = object({
  you: object({ name: string, pin: { ...string, format: 'password' } }),
  home: object({ city: string }),
});
const value = { you: { name: 'Ada', pin: 'hunter2' }, home: { city: 'Oslo' } };
const front = (form) => form.element.querySelector('.sf-panel:not([hidden])');

for (const [name, ui] of [
  ['`ui:review`', { 'ui:layout': 'steps', 'ui:review': true }],
  ['a review box', { 'ui:layout': { type: 'steps', items: ['you', 'home', { type: 'review' }] } }],
]) {
  describe(`steps with ${name}`, () => {
    async function atReview(more) {
      const form = await mount({ schema, ui, value, ...more });
      await form.act('', 'next');
      await form.act('', 'next');
      return form;
    }

    it('end in the answers, without the secret', async () => {
      const form = await atReview();
      expect(textsOf(form.element, '.sf-steps li')).to.deep.equal(['You', 'Home', 'Review']);
      expect(front(form).textContent).to.contain('Ada').and.contain('Oslo');
      expect(front(form).textContent).not.to.contain('hunter2');
      expect(await violations(form.element)).to.deep.equal([]);
    });

    for (const compact of [false, true]) {
      it(`lead back to an answer, and then show its change${compact ? ', when compact' : ''}`, async () => {
        const form = await atReview({ compact });
        [...front(form).querySelectorAll('[data-action=change]')].at(-1).focus();
        await form.press('Enter');
        expect(focused()).to.equal('/home/city');
        await keys(form, '[End]fjord[Enter]');
        expect(front(form).textContent).to.contain('Oslofjord');
        expect(form.submits).to.deep.equal([]);
      });
    }
  });
}
