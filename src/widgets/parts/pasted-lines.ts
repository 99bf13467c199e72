/** A one-line input would turn line breaks into spaces, so it gives way to a textarea instead. */
import { isPassword } from '../../hints/secret.js';
import type { FieldView } from '../../view/field-view.js';
import { focusedIn } from '../../view/focus.js';
import type { Listeners } from './line.js';
import { accepts } from './typing.js';

const ONE_LINE_FORMAT =
  /email|hostname|^ipv|^[ui]r[il]|uuid|date|time|duration|pointer|^(color|tel|week|month|byte)$/;

function takesLines(view: FieldView, text: string): boolean {
  const { hints, field } = view;
  const isOneLine =
    field.shape.type !== 'string' ||
    field.shape.values ||
    field.shape.intOrString ||
    [hints.widget, hints.inputType].some((name) => name && !isPassword(name)) ||
    ONE_LINE_FORMAT.test(`${field.shape.annotation('format')}`);
  return !isOneLine && (accepts(view, text) || !accepts(view, text.trimEnd().replace(/\n/g, ' ')));
}

function insert(
  view: FieldView,
  input: HTMLInputElement,
  event: Event,
  given?: string | null,
): void {
  const lines = given?.replace(/\r\n?/g, '\n') ?? '';
  // A copied line often brings its own break along, which the browser leaves out.
  if (!lines.trim().includes('\n') || !view.editable) return;
  const { value, selectionStart, selectionEnd } = input;
  const start = value.slice(0, selectionStart ?? value.length) + lines;
  const text = start + value.slice(selectionEnd ?? value.length);
  if (!takesLines(view, text)) return;
  event.preventDefault();
  const { stage, element } = view;
  view.enter(text);
  stage.isMovingFocus = true;
  stage.flush();
  const area = element.querySelector('textarea');
  if (!focusedIn(element)) area?.focus();
  stage.isMovingFocus = false;
  area?.setSelectionRange(start.length, start.length);
}

export const pastedLines: Listeners = {
  paste: (view, input, event) => insert(view, input, event, event.clipboardData?.getData('text')),
  // Dropped text, and the clipboards of phone keyboards.
  beforeinput: (view, input, event) => insert(view, input, event, event.data),
};
