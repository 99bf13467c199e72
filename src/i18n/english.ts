import type { Message } from '../hints/field-hints.js';
import { controls } from './english/controls.js';
import { errors } from './english/errors.js';
import { labels } from './english/labels.js';
import { layouts } from './english/layouts.js';
import { reading } from './english/reading.js';

export type { Message };

export const english = {
  ...errors,
  ...labels,
  ...layouts,
  ...controls,
  ...reading,
} satisfies Record<string, Message>;

export type MessageKey = keyof typeof english;

/** The keys that every catalogue has. The list is closed, so that a page's catalogue stays valid. */
// prettier-ignore
type BasicKey =
  | 'required' | 'requiredChoice' | 'requiredTick' | 'type' | 'integer' | 'enum' | 'const'
  | 'minLength' | 'maxLength' | 'pattern' | 'format' | 'email' | 'uri' | 'date' | 'time'
  | 'date-time' | 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf'
  | 'minItems' | 'maxItems' | 'minChoices' | 'maxChoices' | 'minProperties' | 'maxProperties'
  | 'uniqueItems' | 'contains' | 'maxContains' | 'additionalProperties' | 'propertyNames'
  | 'duplicateKey' | 'not' | 'notTogether' | 'anyOf' | 'oneOf' | 'anyRequired' | 'oneRequired'
  | 'number' | 'ambiguous' | 'precision' | 'json' | 'ruleFailed' | 'add' | 'addTo' | 'remove'
  | 'move-up' | 'move-down' | 'duplicate' | 'clear' | 'leaveEmpty' | 'back' | 'next' | 'retry'
  | 'value' | 'key' | 'kind' | 'item' | 'general' | 'actions' | 'yes' | 'no' | 'deprecated'
  | 'step' | 'errors' | 'summary' | 'pending' | 'loading' | 'noOptions' | 'optionsFailed'
  | 'schemaError' | 'stringType' | 'numberType' | 'integerType' | 'booleanType' | 'objectType'
  | 'arrayType' | 'nullType' | 'fileType' | 'fileSize' | 'fileFailed' | 'chooseFile'
  | 'choosePhoto' | 'locate' | 'locationDenied' | 'locationFailed' | 'latitude' | 'longitude'
  | 'accuracy';

/** The built-in texts of one language. English stands in for an optional one that is missing. */
export type Messages = Record<BasicKey, Message> & Partial<Record<MessageKey, Message>>;
