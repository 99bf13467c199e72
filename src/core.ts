export { createForm, type FormStore } from './model/store.js';
export { SchemaError } from './schema/schema-error.js';
export type { Dialect } from './dialects/conversion.js';
export type { Message, Messages } from './i18n/english.js';
export type {
  FormError,
  FormOptions,
  Rule,
  RuleContext,
  ServerErrors,
  Validators,
} from './model/options.js';
export type { Json } from './schema/json.js';
