/** Controls for one line of text. */
import { html, nothing } from 'lit';
import { asList, isContainer, type Value } from '../json/values.js';
import { controlAttributes } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import { Kept } from '../view/kept.js';
import type { Widget } from '../view/widget.js';
import { onInput, placeholderOf, readPlain, textOf } from './typing.js';

/** Whether a one-line input can show the value. It would drop line breaks. */
function isOneLine({ field: { shape }, value }: FieldView): boolean {
  return !/object|array/.test(shape.type) && !isContainer(value) && !/[\r\n]/.test(`${value}`);
}

function suggestionsOf({ hints, field }: FieldView): Value[] {
  const listed = hints.suggestions ?? field.shape.annotation('examples') ?? field.shape.values;
  return listed
    ? asList(listed as Value[]).filter((each) => each !== null && !isContainer(each))
    : [];
}

/** `ui:inputType` may not turn a text box into a button or a file picker. */
const INPUT_TYPES =
  /^(text|email|url|tel|search|password|color|date|time|datetime-local|week|month|number)$/;

function newBox(view: FieldView): Kept<'input'> {
  const box = new Kept('input');
  box.element.addEventListener(
    'input',
    onInput(view, ({ value }) => readPlain(view, value)),
  );
  return box;
}

export function line(type: string, fits?: RegExp): Widget {
  return {
    frame: 'control',
    // Native inputs of these types silently drop or trim what they cannot show.
    suits: (view) => isOneLine(view) && (!fits || view.value == null || fits.test(`${view.value}`)),
    render(view) {
      const { inputType } = view.hints;
      const { shape } = view.field;
      const suggestions = suggestionsOf(view);
      const isNumeric = /number|integer/.test(shape.type);
      const list = suggestions.length > 0 && type !== 'password' && `${view.id}-list`;
      // The number pads of phones have no minus sign.
      const isUnsigned =
        isNumeric && (shape.limit('minimum') ?? shape.limit('exclusiveMinimum') ?? -1) >= 0;
      const kept = view.state(newBox);
      const text = view.field.screen.draft?.text ?? textOf(view, view.value);
      const kind = inputType && !isNumeric && INPUT_TYPES.test(`${inputType}`) ? inputType : type;
      // Setting `value` moves the caret, which queues an event. That adds up in a huge form.
      const isInitial = view.isFarDown && (!kept.attributes || kept.attributes.value === text);
      const box = kept.set(
        controlAttributes(view, 'input', {
          type: kind,
          inputmode: isUnsigned && (shape.type === 'integer' ? 'numeric' : 'decimal'),
          dir: (isNumeric || type === 'email' || type === 'url' || type === 'tel') && 'ltr',
          readonly: view.readonly,
          placeholder: placeholderOf(view),
          list,
          value: isInitial && kind !== 'password' && (text || undefined),
        }),
      );
      if (box.value !== text) box.value = text;
      return list
        ? html`${box}<datalist id=${list}>
              ${suggestions.map((each) => html`<option value=${textOf(view, each)}></option>`)}
            </datalist>`
        : box;
    },
  };
}

const numberLine = line('text');

/** Not `type="number"`, which hides text that it cannot read, and changes on a turn of the wheel. */
export const number: Widget = {
  ...numberLine,
  render(view) {
    const stepBy = (event: KeyboardEvent): void => {
      const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      const { shape } = view.field;
      const { draft } = view.field.screen;
      const now = view.value ?? 0;
      if (!direction || draft?.problem || typeof now !== 'number' || suggestionsOf(view).length)
        return;
      event.preventDefault();
      // Rounded, so that 0.1 and 0.2 make 0.3.
      const sum = Number((now + direction * (shape.limit('multipleOf') ?? 1)).toPrecision(15));
      const low = shape.limit('minimum') ?? -Infinity;
      const next = Math.min(Math.max(sum, low), shape.limit('maximum') ?? Infinity);
      if (Math.abs(now) < 1e14) view.enter(next, { text: textOf(view, next) });
    };
    // On the field, so that the box that all text inputs share needs no such listener.
    view.element.onkeydown = (event) => {
      if (view.widgetName === 'number' && (event.target as Element).id === view.id) stepBy(event);
    };
    return numberLine.render(view);
  },
};

export const staticText: Widget = {
  frame: 'control',
  render(view) {
    const text = textOf(view, view.value ?? (view.hints.text as Value));
    return html`<output
      form=""
      id=${view.id}
      class=${view.part('static')}
      aria-describedby=${view.describedBy ?? nothing}
      >${text}</output
    >`;
  },
};
