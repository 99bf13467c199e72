import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import Vue2 from 'vue2';
import Vuex4 from 'vuex';
import Vuex3 from 'vuex3';
import validatable, { ActionTypes, GetterTypes, register } from '../../src/adapters/vuex.ts';

Vue2.use(Vuex3);

const needsCrew = ({ crew }) => !crew && 'Name a crew';
const instantly = [needsCrew, { instant: true }];

/** Reads getters and dispatches actions by the names of their constants. */
function driverFor(store, prefix = '') {
  return {
    store,
    get: (getter) => store.getters[prefix + GetterTypes[getter]],
    run: (action, payload) => store.dispatch(prefix + ActionTypes[action], payload),
    set: (name, value) => store.dispatch(prefix + ActionTypes.SET_FIELD_VALUE, { name, value }),
  };
}

describe('the names of the form state', () => {
  const spelled = (name) =>
    `validatableState${name.replace(/(.)([^_]*)_?/g, (_, first, rest) => first + rest.toLowerCase())}`;

  it('are the strings that existing code may have written out', () => {
    const { SET_FIELD, VALIDATE_FIELD_VALUE, ...actions } = ActionTypes;
    for (const [name, type] of Object.entries({ ...GetterTypes, ...actions })) {
      assert.equal(type, spelled(name));
    }
    assert.equal(SET_FIELD, ActionTypes.SET_FIELD_VALUE);
    assert.equal(VALIDATE_FIELD_VALUE, ActionTypes.ENABLE_VALIDATION);
  });
});

for (const [version, { Store }] of Object.entries({ 3: Vuex3, 4: Vuex4 })) {
  const create = (fields, validators) =>
    driverFor(new Store({ strict: true, modules: validatable(fields, validators) }));

  describe(`the form state in strict Vuex ${version}`, () => {
    // Vue 2 logs a breach of strict mode instead of throwing it.
    beforeEach(() => mock.method(console, 'error', () => {}));
    afterEach(() => {
      const logged = console.error.mock.calls.map((call) => call.arguments);
      mock.restoreAll();
      assert.deepEqual(logged, []);
    });

    it('starts editable, clean and valid, until validation is turned on', async () => {
      const form = create({ crew: '' }, { crew: [needsCrew] });
      assert.deepEqual(form.get('FIELD_EDITABILITIES'), { crew: true });
      assert.deepEqual(form.get('FIELD_DIRTINESSES'), { crew: false });
      assert.deepEqual(form.get('FIELD_ERRORS'), { crew: false });
      assert.equal(form.get('ALL_FIELDS_VALID'), true);
      await form.run('ENABLE_ALL_VALIDATIONS');
      assert.equal(form.get('ALL_FIELDS_VALID'), false);
    });

    it('gives the first of two failing messages, for the enabled field alone', async () => {
      const form = create(
        { crew: '', cargo: '' },
        { crew: [needsCrew, () => 'Second'], cargo: [needsCrew] },
      );
      await form.run('ENABLE_VALIDATION', 'crew');
      assert.deepEqual(form.get('FIELD_ERRORS'), { crew: 'Name a crew', cargo: false });
    });

    for (const [how, rule] of Object.entries({ returned: () => instantly, listed: instantly })) {
      it(`counts a ${how} instant rule when another field is set`, async () => {
        const form = create({ crew: '', cargo: '' }, { crew: [() => 'Not counted', rule] });
        await form.set('cargo', 'tea');
        assert.equal(form.get('FIELD_ERRORS').crew, 'Name a crew');
      });
    }

    it('calls a plain validator while validation is off, and discards its message', async () => {
      const rule = mock.fn(needsCrew);
      const form = create({ crew: '' }, { crew: [rule, [needsCrew, { instant: false }]] });
      await form.run('VALIDATE_FIELDS');
      assert.deepEqual(rule.mock.calls[0].arguments[0], { crew: '' });
      assert.equal(form.get('ALL_FIELDS_VALID'), true);
    });

    it('takes any falsy result as passing', async () => {
      const form = create({ crew: '' }, { crew: [() => '', () => null, () => undefined] });
      await form.run('ENABLE_ALL_VALIDATIONS');
      assert.deepEqual(form.get('FIELD_ERRORS'), { crew: false });
    });

    it('ignores a disabled field, and shows its error again once it is editable', async () => {
      const form = create({ crew: 'Ada' }, { crew: [needsCrew] });
      await form.set('crew', '');
      await form.run('ENABLE_ALL_VALIDATIONS');
      await form.run('SET_FIELD_EDITABILITY', { name: 'crew', editable: false });
      await form.set('crew', 'Bo');
      assert.deepEqual(form.get('FIELD_VALUES'), { crew: '' });
      assert.deepEqual(form.get('FIELD_ERRORS'), { crew: false });
      assert.equal(form.get('ALL_FIELDS_VALID'), true);
      assert.equal(form.get('ANY_FIELD_CHANGED'), false);
      await form.run('SET_FIELD_EDITABILITIES_BULK', { crew: true });
      assert.deepEqual(form.get('FIELD_ERRORS'), { crew: 'Name a crew' });
    });

    it('starts every field afresh on a bulk set', async () => {
      const form = create({ crew: 1, cargo: 'tea' }, { cargo: [({ cargo }) => !cargo && 'Load'] });
      await form.set('crew', 2);
      await form.run('ENABLE_ALL_VALIDATIONS');
      await form.run('SET_FIELD_EDITABILITY', { name: 'cargo', editable: false });
      await form.run('SET_FIELDS_BULK', { crew: 3, stowaway: true });
      assert.deepEqual(form.get('FIELD_VALUES'), { crew: 3, cargo: undefined });
      assert.deepEqual(form.get('FIELD_EDITABILITIES'), { crew: true, cargo: true });
      assert.deepEqual(form.get('FIELD_DIRTINESSES'), { crew: false, cargo: false });
      assert.equal(form.get('ALL_FIELDS_VALID'), true);
    });

    it('resets to the values at creation, not those of a bulk set', async () => {
      const form = create({ crew: 1 });
      await form.run('SET_FIELDS_BULK', { crew: 3 });
      await form.run('RESET_FIELDS');
      assert.deepEqual(form.get('FIELD_VALUES'), { crew: 1 });
    });

    it('keeps the errors of the other fields when a validator throws', async () => {
      mock.method(console, 'warn', () => {});
      const form = create(
        { cargo: null, crew: '' },
        { cargo: [({ cargo }) => cargo.length], crew: [needsCrew] },
      );
      await form.run('VALIDATE_FIELDS');
      assert.equal(form.get('ALL_FIELDS_VALID'), true);
      await form.run('ENABLE_ALL_VALIDATIONS');
      assert.deepEqual(form.get('FIELD_ERRORS'), {
        cargo: 'This could not be checked',
        crew: 'Name a crew',
      });
    });

    it('calls no check that is not instant while validation is off', async () => {
      const check = mock.fn();
      const form = create({ crew: '' }, { crew: [() => [check, { instant: false }]] });
      await form.set('crew', 'Ada');
      assert.equal(check.mock.callCount(), 0);
    });

    it('runs no instant rule on a reset', async () => {
      const form = create({ crew: '' }, { crew: [instantly] });
      await form.run('VALIDATE_FIELDS');
      assert.equal(form.get('ALL_FIELDS_VALID'), false);
      await form.run('RESET_FIELDS');
      assert.equal(form.get('ALL_FIELDS_VALID'), true);
    });

    it('dirties a field on an equal value, and clears only that when set pristine', async () => {
      const form = create({ crew: '' }, { crew: [instantly] });
      await form.set('crew', '');
      assert.equal(form.get('ANY_FIELD_CHANGED'), true);
      await form.run('SET_FIELDS_PRISTINE');
      assert.equal(form.get('ANY_FIELD_CHANGED'), false);
      assert.equal(form.get('ALL_FIELDS_VALID'), false);
    });

    it('rejects an unknown name, and changes nothing', async () => {
      const form = create({ crew: 1 });
      await assert.rejects(form.set('constructor', 1), /no field "constructor"/);
      await assert.rejects(
        form.run('SET_FIELD_EDITABILITIES_BULK', { crew: false, mast: false }),
        /"mast"/,
      );
      assert.deepEqual(form.get('FIELD_EDITABILITIES'), { crew: true });
    });

    it('answers to the names that only the old README had', async () => {
      const form = create({ crew: 'Ada', name: '' }, { crew: [needsCrew] });
      await form.run('SET_FIELD', { name: 'crew', value: '' });
      await form.run('VALIDATE_FIELD_VALUE', 'crew');
      assert.equal(form.get('FIELD_ERRORS').crew, 'Name a crew');
      await form.run('SET_FIELDS_EDITABILITY', { name: 'crew', editable: false });
      await form.run('SET_FIELDS_EDITABILITY', { name: false });
      assert.deepEqual(form.get('FIELD_EDITABILITIES'), { crew: false, name: false });
    });

    it('registers at the root, and leaves the initial values untouched', async () => {
      const initial = { crew: ['Ada'] };
      const form = driverFor(new Store({ strict: true }));
      register(form.store, undefined, initial);
      await form.set('crew', []);
      await form.run('RESET_FIELDS');
      assert.deepEqual([...form.get('FIELD_VALUES').crew], ['Ada']);
      assert.deepEqual(Object.getOwnPropertyNames(initial.crew), ['0', 'length']);
    });

    it('registers under a path, and gives validators the getters there', async () => {
      const ship = { namespaced: true, getters: { berths: () => 4 } };
      const modules = { port: { namespaced: true, modules: { ship } } };
      const form = driverFor(new Store({ strict: true, modules }), 'port/ship/');
      const fits = ({ crew }, { berths }) => crew > berths && `At most ${berths}`;
      register(form.store, 'port/ship', { crew: 5 }, { crew: [fits] });
      await form.run('ENABLE_ALL_VALIDATIONS');
      assert.deepEqual(form.get('FIELD_ERRORS'), { crew: 'At most 4' });
    });
  });
}
