import 'schema-form-element';
import { createApp, ref } from 'vue';

interface Recipe {
  title?: string;
  serves?: number;
  ingredients?: { name?: string; grams?: number }[];
}

const schema = {
  type: 'object',
  required: ['title'],
  properties: {
    title: { type: 'string', 'ui:span': 8 },
    serves: { type: 'integer', minimum: 1, 'ui:span': 4 },
    ingredients: {
      type: 'array',
      'ui:layout': 'table',
      items: {
        type: 'object',
        properties: { name: { type: 'string' }, grams: { type: 'number', minimum: 0 } },
      },
    },
  },
};

const app = createApp({
  setup() {
    const recipe = ref<Recipe | null>({
      title: 'Flatbread',
      serves: 4,
      ingredients: [
        { name: 'Flour', grams: 300 },
        { name: 'Yoghurt', grams: 250 },
      ],
    });

    // `v-model` notices a new object, but not a change inside the old one.
    function double(): void {
      const { serves, ingredients } = recipe.value ?? {};
      recipe.value = {
        ...recipe.value,
        serves: serves && serves * 2,
        ingredients: ingredients?.map((row) => ({ ...row, grams: row.grams && row.grams * 2 })),
      };
    }
    return { schema, recipe, double };
  },
});
app.config.compilerOptions.isCustomElement = (tag) => tag === 'schema-form';
app.mount('#app');
