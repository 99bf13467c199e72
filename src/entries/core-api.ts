/** What every entry exports. It needs no DOM. */
import { provideDialects } from '../dialects/converters.js';
import { createForm as createStore } from '../model/store.js';
import type { CreateForm } from '../types/create-form.js';

provideDialects();

/** Creates a form without a DOM. Throws a `SchemaError` if the schema or the value cannot be used. */
export const createForm = createStore as CreateForm;

export { check, type CheckOptions, type CheckResult } from '../server/check.js';
export { decodeFields, type DecodeOptions } from '../server/decode-fields.js';
export { registerDialect, type DialectDefinition } from '../dialects/registry.js';
export { SchemaError } from '../json/schema-error.js';
export type { Dialect } from '../dialects/conversion.js';
export type { Message, Messages } from '../i18n/english.js';
export type { UiSchema } from '../hints/ui-schema.js';
export type { Rule, RuleContext, Validators } from '../model/derived/validators.js';
export type { FormOptions } from '../model/document/options.js';
export type { ServerErrors } from '../model/document/server-errors.js';
export type { FormError } from '../model/wording/errors.js';
export type { FormStore } from '../model/store.js';
export type { Json } from '../json/values.js';
export type { SchemaValue } from '../types/schema-value.js';
