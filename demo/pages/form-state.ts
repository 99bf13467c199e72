import 'schema-form-element';
import type { SchemaFormElement } from 'schema-form-element';
import validatable, { ActionTypes, bindFields, GetterTypes } from 'schema-form-element/vuex';
import { createStore } from 'vuex';
import { find } from '../site/find.js';

const store = createStore({
  strict: true,
  modules: validatable(
    { payee: '', amount: 40, reference: '' },
    {
      payee: [({ payee }) => !payee && 'Say who is paid'],
      amount: [({ amount }) => !(amount > 0) && 'Enter an amount above zero'],
      reference: [
        [
          ({ amount, reference }) => amount > 500 && !reference && 'Give a reference above 500',
          { instant: true },
        ],
      ],
    },
  ),
});

const form = find<SchemaFormElement>('schema-form');
form.schema = {
  type: 'object',
  properties: {
    payee: { type: 'string' },
    amount: { type: 'number', description: 'Try more than 500.' },
    reference: { type: 'string' },
  },
};
bindFields(store, form);

const isLocked = (): boolean => !store.getters[GetterTypes.FIELD_EDITABILITIES].amount;

find('form').addEventListener('submit', (event) => {
  event.preventDefault();
  void store.dispatch(ActionTypes.SET_FIELDS_PRISTINE);
});
find('#lock').addEventListener('click', () =>
  store.dispatch(ActionTypes.SET_FIELD_EDITABILITY, { name: 'amount', editable: isLocked() }),
);
find('#load').addEventListener('click', () =>
  store.dispatch(ActionTypes.SET_FIELDS_BULK, {
    payee: 'Quay Lettings',
    amount: 950,
    reference: 'Flat 3',
  }),
);
find('#reset').addEventListener('click', () => store.dispatch(ActionTypes.RESET_FIELDS));

function showGetters(): void {
  const getters = Object.entries(GetterTypes).map(([name, type]) => [name, store.getters[type]]);
  find('#value').textContent = JSON.stringify(Object.fromEntries(getters), null, 2);
  find('#lock').setAttribute('aria-pressed', String(isLocked()));
}
store.subscribe(showGetters);
showGetters();
