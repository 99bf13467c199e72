/** Not `type="number"`, which hides text that it cannot read, and changes on a turn of the wheel. */
import type { FieldView } from '../view/field-view.js';
import { focusedIn } from '../view/focus.js';
import type { Widget } from '../view/widget.js';
import { isOneLine, lineInput, suggestionsOf } from './parts/line.js';
import { stepOf, stepsOf, sum } from './parts/steps.js';
import { dropDraft, enterText, formattedOf, styleOf, textOf } from './parts/typing.js';

/** Beyond this, a step may be lost in the last digits. */
const LARGEST = 1e14;

/** A number that needs no step keeps its decimals, and stops short of an exclusive bound. */
function freeStep(view: FieldView, from: number, direction: number): number {
  const { shape } = view.field;
  const limit = (keyword: string): number =>
    shape.limit(keyword) ?? (/min/i.test(keyword) ? -Infinity : Infinity);
  const size = styleOf(view)?.places ? 0.01 : 1;
  const next = Math.min(Math.max(sum(from, direction * size), limit('minimum')), limit('maximum'));
  if (next > limit('exclusiveMinimum') && next < limit('exclusiveMaximum')) return next;
  return stepsOf(view, size).next(from, direction);
}

function step(view: FieldView, _input: HTMLInputElement, event: KeyboardEvent): void {
  const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!direction || view.field.screen.draft?.problem || suggestionsOf(view).length) return;
  const from = view.value ?? 0;
  if (typeof from !== 'number' || Math.abs(from) >= LARGEST) return;
  event.preventDefault();
  const size = stepOf(view);
  const next = size ? stepsOf(view, size).next(from, direction) : freeStep(view, from, direction);
  if (isWithinBounds(view, next)) enterText(view, textOf(view, next), [next]);
}

/** A narrow range may have no stop at all. */
function isWithinBounds({ field: { shape } }: FieldView, number: number): boolean {
  return !(number < shape.limit('minimum')! || number <= shape.limit('exclusiveMinimum')!);
}

/**
 * A format may round, and half-edited grouping cannot be read safely: `1,234` less its last digit
 * would be 1.23. So the box holds the plain number for as long as it has focus.
 */
function unformat(view: FieldView, input: HTMLInputElement): void {
  if (!view.editable || view.field.screen.draft) return;
  const text = textOf(view, view.value);
  if (input.value === text) return;
  input.value = text;
  input.select();
}

const drawPlain = lineInput({ keydown: step });
const drawFormatted = lineInput({ keydown: step, focus: unformat, blur: dropDraft });

export const number: Widget = {
  frame: 'control',
  suits: isOneLine,
  render(view) {
    const { value, hints, editable, element } = view;
    if (!hints.numberFormat) return drawPlain(view, 'text', textOf(view, value));
    const isEdited = editable && focusedIn(element)?.id === view.id;
    return drawFormatted(view, 'text', (isEdited ? textOf : formattedOf)(view, value));
  },
};
