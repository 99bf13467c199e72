import type { Message, MessageKey } from '../../i18n/english.js';
import { humanize, type Translator } from '../../i18n/translator.js';
import { asList, childOf, type Json, type JsonType, type Loose } from '../../json/values.js';
import { rowShape } from '../tree/defaults.js';
import type { Field, Problem } from '../tree/field.js';
import { choiceLabel, labelOf } from './labels.js';
import { wordedHints } from './worded-hints.js';

/** A longer pattern tells a person nothing. */
const LONGEST_PATTERN = 60;

/** Whether an array is a set of choices, rather than a list of rows. */
export function isChoiceSet({ shape }: Field): boolean {
  if (shape.type !== 'array' || !shape.has('uniqueItems') || shape.tupleLength) return false;
  return !!rowShape(shape).values;
}

function askFor(field: Field): [MessageKey, Loose?] {
  const { shape } = field;
  const limit = shape.limit(shape.type === 'array' ? 'minItems' : 'minProperties') || 1;
  if (shape.type === 'boolean' && shape.values?.length === 1) return ['requiredTick'];
  if (shape.values ?? shape.type === 'boolean') return ['requiredChoice'];
  if (shape.type === 'array') return [isChoiceSet(field) ? 'minChoices' : 'minItems', { limit }];
  return shape.type === 'object' ? ['minProperties', { limit }] : ['required'];
}

/** The text and its parameters that tell a person what to do about a problem. */
function wording(problem: Problem, field: Field, words: Translator): [MessageKey, Loose?] {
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
    case 'type': {
      if (typeof value === 'number' && shape.type === 'integer') return ['integer'];
      if (/number|integer/.test(shape.type)) return ['number'];
      const types = asList(params.type as JsonType[]).map((type) => words.text(`${type}Type`));
      return ['type', { type: words.list(types, 'disjunction') }];
    }
    case 'const':
      return [
        keyword,
        { allowedValue: choiceLabel(params.allowedValue as Json, shape, hints.enumNames, words) },
      ];
    case 'pattern': {
      // Generators put a long pattern beside a format, which says the same in words.
      const format = shape.annotation('format');
      if (format) return wording({ keyword: 'format', params: { format } }, field, words);
      return String(params.pattern).length > LONGEST_PATTERN ? ['anyOf'] : [keyword, params];
    }
    case 'format':
      return /^(email|uri|date|time|date-time)$/.test(params.format as string)
        ? [params.format as MessageKey]
        : [keyword, params];
    case 'minItems':
    case 'maxItems':
      return [
        isChoiceSet(field) ? (keyword.replace('Items', 'Choices') as MessageKey) : keyword,
        params,
      ];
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

export function messageFor(problem: Problem, field: Field, words: Translator): string {
  const custom = childOf(wordedHints(field, words).messages, problem.keyword) as
    Message | undefined;
  if (problem.message) return problem.message;
  return custom
    ? words.fill(custom, problem.params)
    : words.text(...wording(problem, field, words));
}
