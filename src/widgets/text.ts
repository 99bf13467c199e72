/** One line of text, of any native type. */
import type { FieldView } from '../view/field-view.js';
import { widgets } from '../view/widget-registry.js';
import type { Widget } from '../view/widget.js';
import { isOneLine, lineInput } from './parts/line.js';
import { pastedLines } from './parts/pasted-lines.js';
import { isNumeric, textOf } from './parts/typing.js';

const ANY = /^/;
const NO_EDGE_SPACE = /^(?!\s)[^]*(?<!\s)$/;

/**
 * The native types of a text box, with the text that each can show. It drops or trims any other.
 * `ui:inputType` can name only these and the pickers, and so makes no button or file input.
 */
const SHOWS = new Map([
  ['text', ANY],
  ['password', ANY],
  ['search', ANY],
  ['tel', ANY],
  ['email', NO_EDGE_SPACE],
  ['url', NO_EDGE_SPACE],
  ['number', /^(-?(\d+|\d*\.\d+)(e[+-]?\d{1,2})?)?$/i],
]);
const PICKER = /^(color|date|time|datetime-local|week|month)$/;

const lastChoice = (): { type?: string } => ({});

/** The widget that is a native picker of this type. */
function pickerFor({ stage }: FieldView, type: string): Widget | undefined {
  const name = type.replace('time-local', '-time');
  return PICKER.test(type) && !stage.host.awaits(widgets, name) ? widgets.get(name) : undefined;
}

/** `ui:inputType`, if such an input can show the value. It never changes under the caret. */
function hintedType(view: FieldView, wanted: string): string | undefined {
  const last = view.state(lastChoice);
  if (view.field.screen.draft) return last.type;
  const shows =
    pickerFor(view, wanted)?.suits?.(view) ?? SHOWS.get(wanted)?.test(textOf(view, view.value));
  return (last.type = shows && !isNumeric(view.field.shape) ? wanted : undefined);
}

const drawInput = lineInput(pastedLines);

/** A text box of one native type. */
export function textBox(type: string, draw = drawInput): Widget {
  const shows = SHOWS.get(type)!;
  return {
    frame: 'control',
    suits: (view) => isOneLine(view) && shows.test(`${view.value ?? ''}`),
    render(view) {
      const { inputType } = view.hints;
      const hinted = inputType && hintedType(view, inputType);
      const picker = hinted && pickerFor(view, hinted);
      if (!picker) return draw(view, hinted || type, textOf(view, view.value));
      if (picker.styles) view.stage.host.adopt(picker.styles);
      return picker.render(view);
    },
  };
}
