import type { Dialect } from '../../dialects/conversion.js';
import type { Functions } from '../../formulas/functions.js';
import type { Translate } from '../../i18n/translator.js';
import type { HintsFor } from '../tree/field-hints.js';
import type { Message } from '../../i18n/english.js';
import type { Resolve } from '../../schema/loader.js';
import type { Validators } from '../derived/validators.js';
import type { ExtraKeys } from '../tree/members.js';
import type { ServerErrors } from './server-errors.js';

export type Defaults = 'new' | 'fill' | 'none';
export type ValidateOn = 'blur' | 'input' | 'submit';

export interface FormOptions<Value = unknown> {
  /** A JSON Schema or an older definition, as an object, JSON text or the bytes of a file. */
  schema?: unknown;
  value?: Value;
  ui?: unknown;
  dialect?: Dialect | null;
  defaults?: Defaults;
  extraKeys?: ExtraKeys;
  validateOn?: ValidateOn;
  validators?: Validators | null;
  serverErrors?: ServerErrors | null;
  locale?: string | null;
  messages?: Partial<Record<string, Message>> | null;
  /** Looks up the author's texts, such as titles, in the app's own catalogue. */
  translate?: Translate | null;
  /** Returns further hints for a field, from its subschema and its pointer. `ui` wins over them. */
  hintsFor?: HintsFor | null;
  /** Functions for formulas to call, beside the built-in ones. */
  functions?: Functions | null;
  /** URL → schema, for `$ref`s to other documents. */
  schemas?: Record<string, unknown> | Map<string, unknown>;
  /** Loads a referenced document that `schemas` does not hold. */
  resolve?: Resolve;
}

/** The options, and what only the element supplies. */
export interface Settings extends FormOptions {
  /** The URL that relative references start from. */
  base?: string;
  /** The element's `name`, with which a server's paths may start. */
  name?: string;
  /** Takes `null` and `""` for a new document, as frameworks assign them to an empty control. */
  blankIsNew?: boolean;
  /** The language around the element, which counts without a `locale`. */
  pageLocale?: string;
}
