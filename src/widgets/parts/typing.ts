/** What the controls that are typed into share: text from a value, and a value from text. */
import { isSecret } from '../../hints/secret.js';
import {
  numberStyle,
  readNumber,
  withoutSymbols,
  writeNumber,
  type NumberStyle,
} from '../../i18n/numbers.js';
import { display, type Json, type Value } from '../../json/values.js';
import type { Draft } from '../../model/tree/field.js';
import { matches } from '../../schema/match.js';
import type { Shape } from '../../schema/shape.js';
import type { FieldView } from '../../view/field-view.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The value that some text stands for, or why it stands for none. */
export type Reading = [value: Value, problem?: Draft['problem']];

export const isNumeric = ({ type }: Shape): boolean => type === 'number' || type === 'integer';

/** Whether the schema would take a value from this control. What `ui:mapSet` stores is unknown. */
export function accepts({ field }: FieldView, value: Json): boolean {
  return !!field.hints.mapSet || field.shape.nodes.every((node) => matches(node, value));
}

export function styleOf({ hints: { numberFormat }, words }: FieldView): NumberStyle | undefined {
  return numberFormat && numberStyle(words.locale, numberFormat);
}

export function readNumeric(view: FieldView, text: string): Reading {
  if (!text.trim()) return [undefined];
  const { prefix = '', suffix = '' } = view.hints;
  const number =
    styleOf(view)?.read(text, [prefix, suffix]) ??
    readNumber(withoutSymbols(text, [prefix, suffix]), view.words.decimalSeparator);
  return typeof number === 'number' ? [number] : [undefined, { keyword: number, params: {} }];
}

export function readPlain(view: FieldView, text: string): Reading {
  const { shape } = view.field;
  if (isNumeric(shape)) return readNumeric(view, text);
  const number = shape.intOrString && /^(0|-?[1-9]\d*)$/.test(text) && Number(text);
  // Digits stay text only where the schema would refuse the number.
  const isNumber = Number.isSafeInteger(number) && (accepts(view, number) || !accepts(view, text));
  return [isNumber ? number : text || undefined];
}

/** A value as it is edited. */
export function textOf(view: FieldView, value: Value): string {
  if (typeof value !== 'number') return value === null ? '' : display(value);
  return styleOf(view)?.plain(value) ?? writeNumber(value, view.words.decimalSeparator);
}

/** A value as it is read, which for a number is in its `ui:numberFormat`. */
export function formattedOf(view: FieldView, value: Value): string {
  return (typeof value === 'number' && styleOf(view)?.format(value)) || textOf(view, value);
}

/** Where a default is not applied, it is shown as what the field would be. */
export function placeholderOf(view: FieldView): string | undefined {
  const { hints, field } = view;
  const preset = field.shape.annotation('default') as Value;
  const isShown = preset != null && !isSecret(field);
  return hints.placeholder ?? (isShown ? formattedOf(view, preset) : undefined);
}

/** Stores what the text of a control stands for, and keeps that text on the screen. */
export function enterText(view: FieldView, text: string, [value, problem]: Reading): void {
  view.enter(value, { text, problem });
}

/** Lets the control show the value in its own words again, unless the text gave no value. */
export function dropDraft(view: FieldView): void {
  const { draft } = view.field.screen;
  if (draft && !draft.problem) view.field.setScreen({ draft: undefined });
  view.update();
}

/** Safari ends a composition before the key that confirms it, and marks that key as 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
