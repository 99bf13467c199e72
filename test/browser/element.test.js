import { expect } from '@open-wc/testing';
import { mount, object } from '../support/mount.js';

describe('the element', () => {
  it('stores what is typed', async () => {
    const form = await mount({
      schema: object({ name: { type: 'string' } }, { required: ['name'] }),
    });
    expect(await form.submit()).to.be.false;
    expect(form.messages).to.deep.equal(['Fill in this field']);
    expect(document.activeElement === form.control('/name')).to.be.true;
    await form.type('/name', 'Ada');
    await form.press('Enter');
    expect(form.submits).to.deep.equal([[['doc', '{"name":"Ada"}']]]);
  });
});
