import type { MessageKey } from '../../i18n/english.js';
import { humanize } from '../../i18n/humanize.js';
import { formatNumber } from '../../i18n/numbers.js';
import { isMessage, type Translator } from '../../i18n/translator.js';
import {
  asList,
  childOf,
  type Json,
  type JsonType,
  type Loose,
  type Value,
} from '../../json/values.js';
import { distinct } from '../../schema/equality.js';
import { staticOutline } from '../../schema/outline.js';
import { rowShape } from '../tree/defaults.js';
import type { Field, Problem } from '../tree/field.js';
import { formatWording, patternWording, type Wording } from './examples.js';
import { labelOf } from './labels.js';
import { optionLabel } from './options.js';
import { authorText, keyedText, wordedHints } from './worded-hints.js';

/** A list of at most this many options is meant as a set, also where its author has not said so. */
const FEW_OPTIONS = 20;

const hasRepeats = (list: Value): boolean =>
  Array.isArray(list) && distinct(list).length < list.length;

/** Whether an array is a set of choices, rather than a list of rows. */
export function isChoiceSet({ shape, hints, value, loaded }: Field): boolean {
  const options = shape.type === 'array' && !shape.tupleLength && rowShape(shape).values;
  // The options may be those of one branch, beside others that hold free text or objects.
  if (!options || !shape.member(0).some((row) => staticOutline(row).values)) return false;
  if (shape.has('uniqueItems')) return true;
  const asksForRows = hints.widget === 'array' || hints.orderable || hints.copyable;
  const needsRepeats = (shape.limit('minItems') ?? 0) > options.length;
  // Rows that were loaded with repeats stay rows while they are edited.
  return (
    options.length <= FEW_OPTIONS &&
    !(asksForRows || needsRepeats || hasRepeats(value) || hasRepeats(loaded))
  );
}

function askFor(field: Field): Wording {
  const { shape } = field;
  const limit = shape.limit(shape.type === 'array' ? 'minItems' : 'minProperties') || 1;
  if (shape.type === 'boolean' && shape.values?.length === 1) return ['requiredTick'];
  if (field.isUnchosen || (shape.values ?? shape.type === 'boolean')) return ['requiredChoice'];
  if (shape.type === 'array') return [isChoiceSet(field) ? 'minChoices' : 'minItems', { limit }];
  return shape.type === 'object' ? ['minProperties', { limit }] : ['required'];
}

/** The limits of a number, written as its box writes it: "100%" rather than 1. */
function shownLimits(params: Loose, { hints }: Field, { locale }: Translator): Loose {
  const { numberFormat } = hints;
  if (!numberFormat) return params;
  const format = { ...numberFormat, maximumFractionDigits: 20 };
  const shown = (param: unknown): unknown =>
    typeof param === 'number' ? formatNumber(param, locale, format) : param;
  return Object.fromEntries(Object.entries(params).map(([name, param]) => [name, shown(param)]));
}

function typeWording({ value, shape }: Field, wanted: unknown, words: Translator): Wording {
  const isNumeric = /number|integer/.test(shape.type);
  if (typeof value === 'number' && (shape.type === 'integer' || shape.intOrString))
    return ['integer'];
  if (isNumeric) {
    // The box shows a good number, so "Enter a number" would puzzle.
    const looksRight = typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value);
    return [looksRight && words.prefers('numberAsText', 'number') ? 'numberAsText' : 'number'];
  }
  if (
    typeof value === 'number' &&
    shape.type === 'string' &&
    words.prefers('textAsNumber', 'type')
  ) {
    return ['textAsNumber'];
  }
  const types = asList(wanted as JsonType[]).map((type) => words.text(`${type}Type`));
  return ['type', { type: words.list(types, 'disjunction', 'type') }];
}

/** The text and its parameters that tell a person what to do about a problem. */
function wording(problem: Problem, field: Field, words: Translator): Wording {
  const { keyword, params } = problem;
  const { value, shape } = field;
  const hints = wordedHints(field, words);
  const names = (keys: unknown, joiner: 'conjunction' | 'disjunction'): string => {
    const label = (key: string): string => {
      const child = field.child(key);
      return child ? labelOf(child, words) : humanize(key);
    };
    const groups = (keys as (string | string[])[]).map((group) => asList(group).map(label));
    return words.list(
      groups.map((group) => group.join(' + ')),
      joiner,
    );
  };
  if (hints.widget === 'checkbox' && /^(required|not)$/.test(keyword)) return ['requiredTick'];
  const isBlank = value === null || (value === false && shape.type === 'boolean');
  if (keyword === 'required' || (isBlank && /^(type|enum|const)$/.test(keyword))) {
    return askFor(field);
  }
  switch (keyword) {
    case 'type':
      return typeWording(field, params.type, words);
    case 'const':
      return [keyword, { allowedValue: optionLabel(field, params.allowedValue as Json, words) }];
    case 'pattern':
      return patternWording(field, params, words);
    case 'format': {
      const isHalfTyped = problem === field.screen.draft?.problem;
      return formatWording(String(params.format), words, isHalfTyped ? undefined : String(value));
    }
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return [keyword, shownLimits(params, field, words)];
    case 'multipleOf': {
      const limits = shownLimits(params, field, words);
      const nearest = [limits.below, limits.above].filter((each) => each !== undefined);
      const values = nearest.map((limit) => words.fill('{limit}', { limit }));
      return nearest.length
        ? ['nearest', { values: words.list(values, 'disjunction', 'nearest') }]
        : [keyword, limits];
    }
    case 'minItems':
    case 'maxItems':
      return [
        isChoiceSet(field) ? (keyword.replace('Items', 'Choices') as MessageKey) : keyword,
        params,
      ];
    case 'rule':
      return ['not'];
    case 'additionalItems':
      return ['additionalProperties'];
    case 'additionalProperties':
      return [field.parent?.shape.has('patternProperties') ? 'propertyNames' : keyword];
    case 'not':
      return params.properties
        ? ['notTogether', { names: names(params.properties, 'disjunction') }]
        : [keyword];
    case 'anyOf':
    case 'oneOf':
      if (!params.required) return [params.matched ? 'oneOf' : 'anyOf'];
      return [
        params.matched ? 'oneRequired' : 'anyRequired',
        { names: names(params.required, 'disjunction') },
      ];
  }
  return [keyword as MessageKey, params];
}

/** ajv-errors lets an object word the errors of its members, in `errorMessage`. */
function messageFromParent({ parent, key }: Field, keyword: string): unknown {
  const texts = parent?.shape.annotation('errorMessage');
  return childOf(childOf(texts, keyword === 'required' ? keyword : 'properties'), key);
}

/** The author's message for a keyword, from `ui:messages` first. */
function hintedMessage(
  { keyword, params }: Problem,
  field: Field,
  words: Translator,
): string | undefined {
  const { messages } = wordedHints(field, words);
  const message =
    childOf(messages, keyword) ??
    (keyword === 'required' ? undefined : messages?.['*']) ??
    messageFromParent(field, keyword);
  if (!message || !isMessage(message)) return undefined;
  return words.fill(authorText(field, words, words.pluralForm(message, params), 'message'), params);
}

export function messageFor(problem: Problem, field: Field, words: Translator): string {
  const { keyword, message, params } = problem;
  if (message) return keyword === 'server' ? message : authorText(field, words, message, 'message');
  const keyed = keyedText(field, words, `error.${keyword}`, 'message');
  if (keyed) return words.fill(keyed, params);
  return hintedMessage(problem, field, words) ?? words.text(...wording(problem, field, words));
}
