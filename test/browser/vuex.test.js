import { expect } from '@open-wc/testing';
import Vue2 from 'vue2/dist/vue.esm.browser.js';
import Vuex3 from 'vuex3/dist/vuex.esm.browser.js';
import validatable, {
  ActionTypes,
  bindFields,
  bindState,
  GetterTypes,
} from '../../src/adapters/vuex.ts';
import { addToPage, Driver, mount, object } from '../support/mount.js';

// Vuex 4 imports the build of Vue that expects a bundler to define this.
globalThis.process ??= { env: { NODE_ENV: 'development' } };
const Vuex4 = await import('vuex/dist/vuex.esm-browser.js');
Object.assign(Vue2.config, { productionTip: false, devtools: false });
Vue2.use(Vuex3);

const plain = (value) => JSON.parse(JSON.stringify(value));
const voyage = object({
  crew: { type: 'string' },
  cargo: { type: 'string' },
  tons: { type: 'number' },
});
const needsCrew = ({ crew }) => !crew && 'Name a crew';

for (const [version, { Store }] of Object.entries({ 3: Vuex3, 4: Vuex4 })) {
  describe(`strict Vuex ${version}`, () => {
    // Vue 2 logs a breach of strict mode instead of throwing it.
    const { error } = console;
    const logged = [];
    beforeEach(() => (console.error = (...parts) => logged.push(parts.join(' '))));
    afterEach(() => {
      console.error = error;
      expect(logged.splice(0)).to.deep.equal([]);
    });

    describe('bindFields', () => {
      async function bound(fields, validators, properties) {
        const modules = { ship: { namespaced: true, modules: validatable(fields, validators) } };
        const store = new Store({ strict: true, modules });
        const form = await mount({ schema: voyage, ...properties });
        const unbind = bindFields(store, form.element, 'ship');
        await form.settle();
        return {
          store,
          form,
          unbind,
          get: (getter) => store.getters[`ship/${GetterTypes[getter]}`],
          run: (action, payload) =>
            store.dispatch(`ship/${ActionTypes[action]}`, payload).then(() => form.settle()),
        };
      }

      it('stores what is typed, and dirties only that field', async () => {
        const { form, get } = await bound({ crew: 'Ada', tons: 1 });
        await form.type('/tons', '.50');
        expect(form.control('/tons').value).to.equal('1.50');
        expect(get('FIELD_VALUES')).to.deep.equal({ crew: 'Ada', tons: 1.5 });
        expect(get('FIELD_DIRTINESSES')).to.deep.equal({ crew: false, tons: true });
      });

      it('shows what is dispatched, without an event', async () => {
        const { form, run } = await bound({ crew: 'Ada' });
        await run('SET_FIELD_VALUE', { name: 'crew', value: 'Bo' });
        expect(form.control('/crew').value).to.equal('Bo');
        expect(form.events).to.deep.equal([]);
      });

      it('turns validation on when a field is left, and then follows each edit', async () => {
        const { form, get } = await bound({ crew: 'A' }, { crew: [needsCrew] });
        await form.clear('/crew');
        expect(form.messages).to.deep.equal([]);
        await form.press('Tab');
        expect(form.messages).to.deep.equal(['Name a crew']);
        expect(get('FIELD_ERRORS').crew).to.equal('Name a crew');
        await form.type('/crew', 'B');
        expect(form.messages).to.deep.equal([]);
      });

      it('blocks a submit by a validator that was still off', async () => {
        const { form, get } = await bound({ crew: '' }, { crew: [needsCrew] });
        expect(await form.submit()).to.be.false;
        expect(form.messages).to.deep.equal(['Name a crew']);
        expect(get('ALL_FIELDS_VALID')).to.be.false;
        await form.type('/crew', 'Ada');
        expect(await form.submit()).to.be.true;
      });

      it('shows an instant rule on a field that was never visited', async () => {
        const rule = [({ tons, crew }) => tons > 5 && !crew && 'Needs a crew', { instant: true }];
        const { form } = await bound({ crew: '', tons: undefined }, { crew: [rule] });
        await form.type('/tons', '9');
        expect(form.messages).to.deep.equal(['Needs a crew']);
      });

      it('disables a field that is not editable, and masks its error', async () => {
        const { form, run } = await bound({ crew: '' }, { crew: [needsCrew] });
        await run('ENABLE_ALL_VALIDATIONS');
        await run('SET_FIELD_EDITABILITY', { name: 'crew', editable: false });
        expect(form.control('/crew').disabled).to.be.true;
        expect(await form.submit()).to.be.true;
        await form.set({ value: { crew: 'Bo' } });
        expect(form.value).to.deep.equal({ crew: '' });
      });

      it('starts afresh on a bulk set and on a reset', async () => {
        const { form, run } = await bound({ crew: '', cargo: 'tea' }, { crew: [needsCrew] });
        await form.submit();
        await run('RESET_FIELDS');
        expect(form.messages).to.deep.equal([]);
        await run('SET_FIELD_EDITABILITY', { name: 'cargo', editable: false });
        await run('SET_FIELDS_BULK', { crew: 'Bo' });
        expect(form.value).to.deep.equal({ crew: 'Bo' });
        expect(form.control('/cargo').disabled).to.be.false;
        expect(form.element.dirty).to.be.false;
      });

      it('agrees with the element on what is pristine', async () => {
        const { form, get, run } = await bound({ crew: 'A' });
        await form.type('/crew', 'b');
        await run('SET_FIELDS_PRISTINE');
        expect(form.element.dirty).to.be.false;
        await form.type('/crew', 'c');
        form.element.form.reset();
        expect(get('FIELD_VALUES')).to.deep.equal({ crew: 'Ab' });
        expect(get('ANY_FIELD_CHANGED')).to.be.false;
      });

      it('takes over defaults without dirtying, and leaves a Date a Date', async () => {
        const schema = object({ 'a/b': { default: 'tea' }, at: { type: 'string' } });
        const fields = { 'a/b': undefined, at: new Date(0) };
        const { get } = await bound(fields, {}, { schema, defaults: 'fill' });
        expect(get('FIELD_VALUES')).to.deep.equal({ 'a/b': 'tea', at: new Date(0) });
        expect(get('ANY_FIELD_CHANGED')).to.be.false;
      });

      it('follows replaceState', async () => {
        const { form, store } = await bound({ crew: 'A' });
        const snapshot = plain(store.state);
        await form.type('/crew', 'b');
        store.replaceState(snapshot);
        await form.settle();
        expect(form.control('/crew').value).to.equal('A');
      });

      it('keeps the rules of the element, and gives them back when unbound', async () => {
        const validators = { '/cargo': (cargo) => cargo === 'rum' && 'No rum' };
        const { form, get, unbind } = await bound(
          { crew: '', cargo: 'rum' },
          { crew: [needsCrew] },
          { validators },
        );
        await form.submit();
        expect(form.messages).to.deep.equal(['Name a crew', 'No rum']);
        unbind();
        await form.type('/cargo', 'our');
        expect(form.messages).to.deep.equal([]);
        expect(get('FIELD_VALUES').cargo).to.equal('rum');
      });

      it('stays invalid while a validator throws', async () => {
        const { form } = await bound(
          { crew: undefined },
          { crew: [({ crew }) => crew.length > 3 && 'Too long'] },
        );
        expect(form.messages).to.deep.equal(['This could not be checked. Try again']);
      });

      it('names a namespace that has no form state', async () => {
        const { store, form } = await bound({ crew: '' });
        expect(() => bindFields(store, form.element, 'port')).to.throw('"port"');
      });
    });

    describe('bindState', () => {
      const hideFlag = (value, _field, _data, schema) => ((schema.flag.hidden = true), value);
      const fieldMap = () => ({ name: { type: 'text', mapSet: hideFlag }, flag: { type: 'text' } });
      const data = () => ({ name: 'Tug', flag: 'NO' });
      const mutations = { change: (state, change) => change(state) };

      async function bound(store, properties = { schema: fieldMap(), data: data() }) {
        const markup =
          '<schema-form data-state-name="ship" schema-state-name="fields"></schema-form>';
        const form = new Driver(addToPage(markup).firstChild);
        await form.set(properties);
        const unbind = bindState(store, form.element);
        await form.settle();
        return Object.assign(form, { unbind });
      }

      it('adds reactive state, and writes each edit to it', async () => {
        const store = new Store({ strict: true, getters: { name: (state) => state.ship.name } });
        const form = await bound(store);
        expect(store.getters.name).to.equal('Tug');
        await form.type('/name', 's');
        expect(store.getters.name).to.equal('Tugs');
        expect(store.state.fields.flag.hidden).to.be.true;
        expect(store.state.fields.name.mapSet).to.equal(hideFlag);
      });

      it('follows mutations deep inside the value and the schema', async () => {
        const store = new Store({ strict: true, state: { ship: null }, mutations });
        const form = await bound(store);
        store.commit('change', (state) => {
          state.ship.flag = 'DK';
          state.fields.name.type = 'password';
        });
        await form.settle();
        expect(form.control('/flag').value).to.equal('DK');
        expect(form.control('/name').type).to.equal('password');
      });

      it('resets when the store is given fresh copies', async () => {
        const store = new Store({ strict: true, mutations });
        const form = await bound(store);
        await form.type('/name', 's');
        expect(!!form.field('/flag')).to.be.false;
        store.commit('change', (state) =>
          Object.assign(state, { ship: data(), fields: fieldMap() }),
        );
        await form.settle();
        expect(form.value).to.deep.equal(data());
        expect(form.control('/flag').value).to.equal('NO');
      });

      it('writes a reset of the element to the store', async () => {
        const store = new Store({ strict: true, mutations });
        const form = await bound(store);
        await form.type('/name', 's');
        store.commit('change', (state) => (state.ship.flag = 'DK'));
        form.element.reset();
        expect(plain(store.state.ship)).to.deep.equal(data());
        expect(plain(store.state.fields)).to.deep.equal(plain(fieldMap()));
      });

      it('fills an empty element from the store, until it is unbound', async () => {
        const store = new Store({ strict: true, state: { ship: data(), fields: fieldMap() } });
        const form = await bound(store, {});
        expect(form.control('/name').value).to.equal('Tug');
        expect(form.element.dirty).to.be.false;
        form.unbind();
        await form.type('/name', 's');
        expect(plain(store.state.ship)).to.deep.equal(data());
      });

      it('keeps two bound elements in step', async () => {
        const store = new Store({ strict: true });
        const [first, second] = [await bound(store), await bound(store)];
        await second.type('/name', 's');
        expect(first.control('/name').value).to.equal('Tugs');
        expect(store.state.ship.name).to.equal('Tugs');
        expect(!!first.field('/flag')).to.be.false;
        first.element.reset();
        await second.settle();
        expect(second.control('/flag').value).to.equal('NO');
      });

      it('asks for a state name', () => {
        const element = document.createElement('schema-form');
        expect(() => bindState(new Store({}), element)).to.throw('data-state-name');
      });
    });
  });
}
