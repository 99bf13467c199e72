import './index.js';
import { SchemaFormBuilderElement } from './builder/element.js';

export { SchemaFormBuilderElement };

declare global {
  interface HTMLElementTagNameMap {
    'schema-form-builder': SchemaFormBuilderElement;
  }
}

// A server has no document, and a page that loads the script twice has the tag already.
if (typeof document !== 'undefined' && !customElements.get('schema-form-builder')) {
  customElements.define('schema-form-builder', SchemaFormBuilderElement);
}
