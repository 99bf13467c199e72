/** Subschemas of the settings form that take more than a line. */
import { display, type Json, type JsonObject, type Value } from '../../json/values.js';
import type { Field } from '../core/field.js';
import { kindOf, RECIPES } from '../core/kinds.js';
import { optionsOf } from '../core/options.js';
import { SETTINGS } from '../core/settings.js';
import type { Editor } from '../editor.js';
import { displayNames } from '../texts/words.js';

export const TEXT = { type: 'string' };
const LANGUAGES =
  'ar cs da de el en es fi fr he hi hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh'.split(' ');

/** A choice that also offers what the field has now, whatever that is. */
export function oneOf(options: (readonly [Json, string])[], current: Value[]): JsonObject {
  const all = new Map(options);
  for (const value of current)
    if (value !== undefined && !all.has(value)) all.set(value, display(value));
  return { enum: [...all.keys()], 'ui:enumNames': [...all.values()] };
}

export function defaultSchema(field: Field, { say }: Editor): JsonObject {
  const kind = kindOf(field);
  const options = oneOf(
    optionsOf(field).map(({ value, label }) => [value, label ?? display(value)]),
    [],
  );
  if (kind === 'choice') return options;
  if (kind === 'choices')
    return {
      type: 'array',
      uniqueItems: true,
      items: options,
      'ui:enumNames': options['ui:enumNames']!,
    };
  if (kind === 'yesNo') return { type: 'boolean', title: say('defaultTicked') };
  return kind === 'other' ? {} : RECIPES[kind].schema;
}

export function translationsSchema(
  field: Field,
  names: string[],
  { say, locale }: Editor,
): JsonObject {
  const rows = SETTINGS.translations.read(field) as JsonObject[];
  const text = (name: 'title' | 'description' | 'help' | 'placeholder'): [string, Json][] => {
    const original = names.includes(name) ? SETTINGS[name].read(field) : undefined;
    const isWanted = name === 'title' || original || rows.some((row) => row[name]);
    const placeholder = typeof original === 'string' ? original : '';
    return isWanted ? [[name, { ...TEXT, title: say(name), 'ui:placeholder': placeholder }]] : [];
  };
  const languages = displayNames(locale, 'language', LANGUAGES).sort(([, a], [, b]) =>
    a.localeCompare(b),
  );
  const options = optionsOf(field).map(({ value, label }) => [
    display(value),
    { ...TEXT, title: label ?? display(value) },
  ]);
  const hasNames =
    options.length &&
    options.length <= 50 &&
    !rows.some(({ enumNames }) => Array.isArray(enumNames));
  const properties = {
    language: {
      title: say('language'),
      ...oneOf(
        languages,
        rows.map(({ language }) => language),
      ),
    },
    ...Object.fromEntries((['title', 'description', 'help', 'placeholder'] as const).flatMap(text)),
    ...(hasNames && {
      enumNames: {
        type: 'object',
        title: say('options'),
        properties: Object.fromEntries(options) as Json,
      },
    }),
  };
  return listOf(say('language'), properties, ['language']);
}

export function listOf(title: string, properties: JsonObject, required: string[]): JsonObject {
  return {
    type: 'array',
    'ui:orderable': false,
    'ui:copyable': false,
    items: { type: 'object', title, properties, required },
  };
}
