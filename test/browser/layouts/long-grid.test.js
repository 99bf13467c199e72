import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { focused } from '../widgets/helpers.js';

const half = { type: 'string', 'ui:span': { s: 6 } };
const halves = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}`, half]));

const runsOf = (form) =>
  [...form.element.querySelectorAll('.sf-run')].map((run) =>
    [...run.children].map((field) => field.dataset.path.slice(1)),
  );

describe('a long grid', () => {
  it('is split into runs, and never within a line', async () => {
    const runs = runsOf(await mount({ schema: object(halves) }));
    expect(runs.flat()).to.deep.equal(Object.keys(halves));
    expect(runs.length).to.be.above(5);
    expect(runs.filter((run) => run.length % 2)).to.deep.equal([]);
  });

  it('keeps its lines whole, and the typing, when a field comes in above', async () => {
    const extra = { ...half, 'ui:showIf': 'present(f100)' };
    const form = await mount({ schema: object({ extra, ...halves }) });
    await form.type('/f100', 'abc');
    const runs = runsOf(form);
    expect(runs.flat()).to.deep.equal(['extra', ...Object.keys(halves)]);
    expect(runs.slice(0, -1).filter((run) => run.length % 2)).to.deep.equal([]);
    expect([focused(), form.value]).to.deep.equal(['/f100', { f100: 'abc' }]);
  });
});
