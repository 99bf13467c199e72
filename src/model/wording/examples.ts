/** Messages for text that is in the wrong form. They show a right one wherever they can. */
import type { MessageKey } from '../../i18n/english.js';
import type { Translator } from '../../i18n/translator.js';
import { asList, childOf, type Loose } from '../../json/values.js';
import { failedAssertions } from '../../schema/assert.js';
import { hasFormat } from '../../schema/formats.js';
import type { Field } from '../tree/field.js';
import { wordedHints } from './worded-hints.js';

/** A built-in text, and what goes into its slots. */
export type Wording = [key: MessageKey, params?: Loose];

/** A longer pattern or example tells a person nothing. */
const LONGEST = 60;

const FORMATS: Record<string, [key: MessageKey, example?: string]> = {
  email: ['email'],
  'idn-email': ['email'],
  uri: ['uri'],
  url: ['uri'],
  iri: ['uri'],
  hostname: ['hostname'],
  'idn-hostname': ['hostname'],
  regex: ['regex'],
  ipv4: ['ipAddress', '192.168.0.1'],
  ipv6: ['ipAddress', '2001:db8::1'],
  date: ['dateOrder', '2030-12-31'],
  time: ['timeOrder', '14:30:00Z'],
  'date-time': ['dateTimeOrder', '2030-12-31T14:30:00Z'],
  duration: ['example', 'P1DT12H'],
  uuid: ['example', '123e4567-e89b-12d3-a456-426614174000'],
  'uri-reference': ['example', '/docs/start.html'],
  'iri-reference': ['example', '/docs/start.html'],
  'uri-template': ['example', '/users/{id}'],
  'json-pointer': ['example', '/users/0/name'],
  'relative-json-pointer': ['example', '1/name'],
};

/** `text` is absent for the half-filled boxes of a date, where the stored spelling is no help. */
export function formatWording(format: string, words: Translator, text?: string): Wording {
  if (format === 'month' || format === 'week') return ['date'];
  const [key, example] = (childOf(FORMATS, format) ?? ['format']) as [MessageKey, string?];
  if (key === 'email' || key === 'uri') return [key];
  const isDate = format === 'date' || format === 'time' || format === 'date-time';
  if (isDate && text === undefined) return [format];
  const lacksZone = isDate && ['Z', ':00Z'].some((end) => hasFormat(text + end, format));
  const [specific, general] = [lacksZone ? 'timeZone' : key, isDate ? format : 'format'] as const;
  return [words.prefers(specific, general) ? specific : general, { format, example }];
}

/** A text that the author gave and that the field would take. */
function exampleOf(field: Field, words: Translator): string | undefined {
  const { shape } = field;
  const { suggestions, placeholder } = wordedHints(field, words);
  const given = [
    suggestions,
    ...['examples', 'example', 'default'].map((key) => shape.annotation(key)),
  ];
  return [...given.flatMap(asList), placeholder].find(
    (text): text is string =>
      typeof text === 'string' &&
      !!text.trim() &&
      text.length <= LONGEST &&
      shape.nodes.every((node) => !failedAssertions(node, text).length),
  );
}

/** A raw pattern is the last resort. */
export function patternWording(field: Field, params: Loose, words: Translator): Wording {
  const example = words.prefers('example', 'pattern') && exampleOf(field, words);
  if (example) return ['example', { example }];
  const pattern = String(field.hints.attributes?.pattern ?? params.pattern);
  const isLong = pattern.length > LONGEST;
  // Generators put a pattern beside a format, which says the same in words.
  const format = field.shape.annotation('format') as string;
  const failsFormat = field.issues.some(({ keyword }) => keyword === 'format');
  if (childOf(FORMATS, format) && (isLong || failsFormat))
    return formatWording(format, words, String(field.value));
  return isLong ? ['anyOf'] : ['pattern', { pattern }];
}
