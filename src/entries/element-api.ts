/** What `.` and `./lazy` export. Defining the tag draws the forms of the page, so import it last. */
import { SchemaFormElement } from '../element/schema-form.js';
import { array, object } from '../layouts/containers.js';
import { layouts } from '../layouts/registry.js';
import { sections } from '../layouts/sections.js';
import { widgets } from '../view/widget-registry.js';
import { basicWidgets } from '../widgets/basic.js';

export * from './core-api.js';
export { html } from 'lit';
export { SchemaFormElement };
export { registerWidget } from '../element/register-widget.js';
export type { SchemaErrorEvent, SchemaFormDetail, SchemaFormEvent } from '../element/events.js';
export type { OptionSource, Upload } from '../hints/control-hints.js';
export type { Classes } from '../view/classes.js';
export type {
  ChildField,
  FieldGroup,
  FieldInfo,
  Option,
  RenderWidget,
  WidgetContext,
} from '../view/widget-context.js';

declare global {
  interface HTMLElementTagNameMap {
    'schema-form': SchemaFormElement;
  }
}

widgets.provide({ ...basicWidgets, object, array });
layouts.provide({ sections });

// A server has no document, and a page that loads the script twice has the tags already.
if (typeof document !== 'undefined' && !customElements.get('schema-form')) {
  // Testing Library 9 prints an element of a nameless class as an object, which takes minutes.
  customElements.define('sf-field', class FieldElement extends HTMLElement {});
  customElements.define('schema-form', SchemaFormElement);
}
