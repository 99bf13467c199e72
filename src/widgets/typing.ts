/** What the controls that are typed into share: text from a value, and a value from text. */
import { readNumber, writeNumber } from '../i18n/numbers.js';
import type { Draft } from '../model/tree/field.js';
import { display, type Value } from '../json/values.js';
import type { FieldView } from '../view/field-view.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The value that some text stands for, or why it stands for none. */
export type Reading = [value: Value, problem?: Draft['problem']];

export function readNumeric(view: FieldView, text: string): Reading {
  if (!text.trim()) return [undefined];
  const number = readNumber(text, view.words.decimalSeparator);
  return typeof number === 'number' ? [number] : [undefined, { keyword: number, params: {} }];
}

export function readPlain(view: FieldView, text: string): Reading {
  return /number|integer/.test(view.field.shape.type)
    ? readNumeric(view, text)
    : [text || undefined];
}

export function textOf(view: FieldView, value: Value): string {
  if (typeof value === 'number') return writeNumber(value, view.words.decimalSeparator);
  return value === null ? '' : display(value);
}

/** Where a default is not applied, it is shown as what the field would be. */
export function placeholderOf(view: FieldView): unknown {
  const { hints, field } = view;
  if (field.value === null && field.loaded === null && !field.shape.nullable) return 'null';
  const preset = field.shape.annotation('default') as Value;
  return hints.placeholder ?? (preset == null ? undefined : textOf(view, preset));
}

export function onInput(
  view: FieldView,
  read: (target: TextControl) => Reading,
): (event: Event) => void {
  return ({ target }) => {
    const [value, problem] = read(target as TextControl);
    view.enter(value, { text: (target as TextControl).value, problem });
  };
}

/** Safari ends a composition before the key that confirms it, and marks that key as 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
