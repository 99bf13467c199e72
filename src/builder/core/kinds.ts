/** The kinds of field in plain words: what each is made of, and which one a field is. */
import { asList, childOf, type JsonObject } from '../../json/values.js';
import type { Field } from './field.js';
import { hintOf } from './hints.js';

export interface Recipe {
  schema: JsonObject;
  /** Without their `ui:` prefix. */
  hints?: JsonObject;
}

const formatted = (format: string): Recipe => ({ schema: { type: 'string', format } });
const FILE = formatted('data-url');

export const RECIPES = {
  text: { schema: { type: 'string' } },
  longText: { schema: { type: 'string' }, hints: { widget: 'textarea' } },
  number: { schema: { type: 'number' } },
  integer: { schema: { type: 'integer' } },
  money: { schema: { type: 'number' } },
  percent: {
    schema: { type: 'number' },
    hints: { numberFormat: { style: 'percent', maximumFractionDigits: 2 } },
  },
  choice: { schema: { type: 'string' } },
  choices: { schema: { type: 'array', uniqueItems: true } },
  yesNo: { schema: { type: 'boolean' } },
  date: formatted('date'),
  time: formatted('time'),
  dateTime: formatted('date-time'),
  email: formatted('email'),
  phone: { schema: { type: 'string' }, hints: { widget: 'tel' } },
  link: formatted('uri'),
  file: FILE,
  files: { schema: { type: 'array', items: FILE.schema } },
  group: { schema: { type: 'object', properties: {} } },
  list: { schema: { type: 'array', items: { type: 'string' } } },
  table: {
    schema: { type: 'array', items: { type: 'object', properties: {} } },
    hints: { layout: 'table' },
  },
} satisfies Record<string, Recipe>;

export type Kind = keyof typeof RECIPES | 'other';

/** By widget or by format. */
const TEXT_KINDS: Record<string, Kind> = {
  textarea: 'longText',
  date: 'date',
  time: 'time',
  'date-time': 'dateTime',
  email: 'email',
  tel: 'phone',
  uri: 'link',
  'data-url': 'file',
  file: 'file',
  photo: 'file',
};

/** The keyword that lists a field's options: `enum`, or a union of constants. */
export function optionsKeyword(field: Field): string | undefined {
  if (Array.isArray(field.keyword('enum'))) return 'enum';
  return ['oneOf', 'anyOf'].find((keyword) => {
    const branches = asList(field.keyword(keyword));
    return branches.length && branches.every((branch) => childOf(branch, 'const') !== undefined);
  });
}

export function kindOf(field: Field): Kind {
  if (optionsKeyword(field)) return 'choice';
  const { type } = field;
  switch (type) {
    case 'string': {
      const names = [hintOf(field, 'widget'), field.keyword('format')] as string[];
      const kinds = names.map((name) => childOf(TEXT_KINDS, name) as Kind | undefined);
      return kinds.find(Boolean) ?? 'text';
    }
    case 'number':
    case 'integer': {
      const style = childOf(hintOf(field, 'numberFormat'), 'style');
      if (style === 'currency') return 'money';
      return style === 'percent' ? style : type;
    }
    case 'boolean':
      return 'yesNo';
    case 'object':
      return 'group';
    case 'array': {
      const { row } = field;
      if (row && optionsKeyword(row) && field.keyword('uniqueItems')) return 'choices';
      if (row?.keyword('format') === 'data-url') return 'files';
      return hintOf(field, 'layout') === 'table' ? 'table' : 'list';
    }
  }
  return 'other';
}

export const isNumeric = (kind: Kind): boolean => /^(number|integer|money|percent)$/.test(kind);

/** A recipe with what it needs in the author's words: two first options, or a currency. */
export function recipeFor(
  kind: keyof typeof RECIPES,
  words: { option(number: number): string; currency: string },
): Recipe {
  const { schema } = RECIPES[kind];
  const options = { type: 'string', enum: [1, 2].map(words.option) };
  if (kind === 'choice') return { schema: options };
  if (kind === 'choices') return { schema: { ...schema, items: options } };
  if (kind !== 'money') return RECIPES[kind];
  return { schema, hints: { numberFormat: { style: 'currency', currency: words.currency } } };
}
