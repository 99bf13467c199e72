import { LitElement } from 'lit';

/**
 * Makes and changes a form without writing JSON.
 *
 * @tag schema-form-builder
 */
export class SchemaFormBuilderElement extends LitElement {}
