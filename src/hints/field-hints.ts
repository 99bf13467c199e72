import type { Json, Loose, Value } from '../json/values.js';
import { callback, flag, json, record, text, truthy, type Checks } from './checks.js';

/** Text with `{name}` slots, or one such text for each plural category of its `{limit}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/* eslint-disable @typescript-eslint/no-explicit-any -- a page's function knows its own document */
export type MapValue = (value: any, context: { root: any }) => unknown;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Hints for any field. */
export interface FieldHints {
  /** The label, in place of the schema's `title`. */
  title?: string;
  /** A note under the field, in place of the schema's `description`. */
  description?: string;
  /** A second note, after the description. */
  help?: string;
  /** `false` hides the label from sight, but not from screen readers. */
  label?: boolean;
  /** Marks the field as deprecated. A text also says what to use instead. */
  deprecated?: string | boolean;
  /** Keyword → error text, such as `{ minLength: 'At least {limit}' }`. The key `*` covers every other keyword but `required`. */
  messages?: Record<string, Message>;
  /** Language → other hints for that language, such as `{ fr: { title: 'Nom' } }`. `fr-CA` falls back on `fr`. */
  translations?: Record<string, Loose>;
  /** The start of this field's keys in the app's catalogue: `translate` is first asked for `KEY.label`, `KEY.description`, `KEY.error.KEYWORD` and `KEY.OPTION`. */
  i18n?: string;
  /** Disables the field and everything in it. */
  disabled?: boolean;
  /** Makes the field and everything in it read-only. */
  readonly?: boolean;
  /** Leaves the field off the screen. It keeps its value. */
  hidden?: boolean;
  /** Shows no messages for the field and everything in it. They still block a submit. */
  hideError?: boolean;
  /** Focuses the field, once. */
  autofocus?: boolean;
  /** Classes for the field's element. */
  classNames?: string;
  /** What an emptied field stores, instead of losing its key. */
  emptyValue?: Json;
  /** A function from the stored value to the shown one. */
  mapGet?: MapValue;
  /** A function from the entered value to the stored one. */
  mapSet?: (value: Parameters<MapValue>[0]) => unknown;
  /** Counts `""`, `null` and `[]` as no value: they pass every keyword but `required`. */
  blankIsEmpty?: boolean;
  /** A function from the stored value to the one that the schema judges. */
  judgeAs?: (value: Json) => Value;
  /** A function that returns `{ keyword, params }` for a value that fails it, worded as that keyword is unless it has a `message`. */
  check?: (value: Json) => { keyword: string; params: Loose; message?: string } | undefined;
  /** An error that shows at once and blocks a submit, for as long as this hint is set. */
  error?: string;
}

export const fieldChecks: Checks<FieldHints> = {
  title: (given) => (given === null ? '' : text(given)),
  description: text,
  help: text,
  label: flag,
  deprecated: (given) => flag(given) ?? text(given),
  messages: record,
  translations: record,
  i18n: text,
  disabled: truthy,
  readonly: truthy,
  hidden: flag,
  hideError: truthy,
  autofocus: truthy,
  classNames: (given) => text(Array.isArray(given) ? given.join(' ') : given),
  emptyValue: json,
  mapGet: callback,
  mapSet: callback,
  blankIsEmpty: truthy,
  judgeAs: callback,
  check: callback,
  error: text,
};
