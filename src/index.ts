import { SchemaFormElement } from './element/schema-form.js';

export * from './core.js';
export { html } from 'lit';
export { SchemaFormElement };
export { registerWidget } from './element/widgets.js';
export type { SchemaErrorEvent, SchemaFormDetail, SchemaFormEvent } from './element/events.js';
export type { OptionSource, Upload } from './hints/control-hints.js';
export type { Classes } from './view/classes.js';
export type {
  ChildField,
  FieldGroup,
  FieldInfo,
  Option,
  RenderWidget,
  WidgetContext,
} from './view/widget-context.js';

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaFormElement;
  }
}

// A server has no document, and a page that loads the script twice has the tags already.
if (typeof document !== 'undefined' && !customElements.get('schema-form')) {
  customElements.define('sf-field', class extends HTMLElement {});
  customElements.define('schema-form', SchemaFormElement);
}
