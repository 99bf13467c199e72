import './index.js';
import { SchemaFormBuilderElement } from './builder/element.js';
import { ConditionInput } from './builder/inputs/condition.js';
import { FormulaInput } from './builder/inputs/formula.js';
import { JsonInput } from './builder/inputs/json.js';
import { KeyInput } from './builder/inputs/key.js';
import { OptionsInput } from './builder/inputs/options.js';
import { Dialog } from './builder/view/dialogs.js';

export { SchemaFormBuilderElement };
export type { SchemaFormBuilderDetail, SchemaFormBuilderEvent } from './builder/element.js';

declare global {
  interface HTMLElementTagNameMap {
    'schema-form-builder': SchemaFormBuilderElement;
  }
}

const ELEMENTS = {
  'sfb-condition': ConditionInput,
  'sfb-dialog': Dialog,
  'sfb-formula': FormulaInput,
  'sfb-json': JsonInput,
  'sfb-key': KeyInput,
  'sfb-options': OptionsInput,
  'schema-form-builder': SchemaFormBuilderElement,
};

// A server has no document, and a page that loads the script twice has the tags already.
if (typeof document !== 'undefined' && !customElements.get('schema-form-builder')) {
  for (const [tag, element] of Object.entries(ELEMENTS)) customElements.define(tag, element);
}
