/** Controls that are typed into. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { fromLocal, toLocal } from '../i18n/dates.js';
import { readNumber, writeNumber } from '../i18n/numbers.js';
import type { Draft } from '../model/field.js';
import { importValue } from '../schema/copy.js';
import { asList, display, isContainer, type Value } from '../schema/json.js';
import { parseJson } from '../schema/parse.js';
import { messageOf } from '../schema/schema-error.js';
import { control, type Attributes } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The value that some text stands for, or why it stands for none. */
export type Reading = [value: Value, problem?: Draft['problem']];

export function readNumeric(view: FieldView, text: string): Reading {
  if (!text.trim()) return [undefined];
  const number = readNumber(text, view.words.decimalSeparator);
  return typeof number === 'number' ? [number] : [undefined, { keyword: number, params: {} }];
}

function readPlain(view: FieldView, text: string): Reading {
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

function onInput(view: FieldView, read: (target: TextControl) => Reading): (event: Event) => void {
  return ({ target }) => {
    const [value, problem] = read(target as TextControl);
    view.enter(value, { text: (target as TextControl).value, problem });
  };
}

function input(
  view: FieldView,
  text: string,
  more: Attributes,
  read: (target: TextControl) => Reading,
): unknown {
  const shown = control(view, 'input', {
    readonly: view.readonly,
    placeholder: placeholderOf(view),
    ...more,
  });
  return html`<input
    ${shown}
    .value=${live(view.field.draft?.text ?? text)}
    @input=${onInput(view, read)}
  />`;
}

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
      const more = {
        type: inputType && !isNumeric && INPUT_TYPES.test(`${inputType}`) ? inputType : type,
        inputmode: isUnsigned && (shape.type === 'integer' ? 'numeric' : 'decimal'),
        dir: type === 'email' || type === 'url' || type === 'tel' ? 'ltr' : undefined,
        list,
      };
      const box = input(view, textOf(view, view.value), more, ({ value }) =>
        readPlain(view, value),
      );
      return list
        ? html`${box}<datalist id=${list}>
              ${suggestions.map((each) => html`<option value=${textOf(view, each)}></option>`)}
            </datalist>`
        : box;
    },
  };
}

function area(
  view: FieldView,
  text: string,
  part: string,
  read: (target: TextControl) => Reading,
): unknown {
  const rows = view.hints.rows ?? Math.min(Math.max(text.split('\n').length, 3), 12);
  const shown = control(view, part, {
    rows,
    readonly: view.readonly,
    placeholder: placeholderOf(view),
    spellcheck: view.widgetName === 'json' && 'false',
  });
  const current = view.field.draft?.text ?? text.replace(/\r\n?/g, '\n');
  return html`<textarea ${shown} .value=${live(current)} @input=${onInput(view, read)}></textarea>`;
}

export const textarea: Widget = {
  frame: 'control',
  suits: ({ field, value }) => !/object|array/.test(field.shape.type) && !isContainer(value),
  render: (view) =>
    area(view, textOf(view, view.value), 'input', ({ value }) => {
      // A textarea reports every line break as LF, which would rewrite a document's CRLFs.
      const { loaded } = view.field;
      const usesCrLf = typeof loaded === 'string' && loaded.includes('\r\n');
      return readPlain(view, usesCrLf ? value.replaceAll('\n', '\r\n') : value);
    }),
};

function readJson({ value: text }: TextControl): Reading {
  try {
    return [text.trim() ? importValue(parseJson(text, 'JSON', true)) : undefined];
  } catch (error) {
    return [undefined, { keyword: 'json', params: { reason: messageOf(error) } }];
  }
}

export const json: Widget = {
  frame: 'control',
  render: (view) =>
    area(view, JSON.stringify(view.value, null, 2) ?? '', 'input', (target) => {
      const [value, problem] = readJson(target);
      // Half-edited JSON keeps the last good value, since a whole subtree is at stake.
      return problem ? [view.value, problem] : [value];
    }),
};

/** RFC 3339 in the value, local time in the control. */
export function moment(format: 'date' | 'time' | 'date-time'): Widget {
  const localText = ({ value }: FieldView): string | undefined =>
    value == null || value === ''
      ? ''
      : typeof value === 'string'
        ? toLocal(format, value)
        : undefined;
  return {
    frame: 'control',
    suits: (view) => view.field.shape.type === 'string' && localText(view) !== undefined,
    render(view) {
      const text = localText(view) ?? '';
      const read = ({ value, validity }: TextControl): Reading =>
        validity.badInput
          ? [undefined, { keyword: 'format', params: { format } }]
          : [value ? fromLocal(format, value) : undefined];
      // Typing part of a date into an empty control fires no `input`.
      const onLeave = (event: Event): void => {
        const isBad = (event.target as TextControl).validity.badInput;
        if (isBad !== !!view.field.draft?.problem) onInput(view, read)(event);
      };
      const shown = control(view, 'input', {
        type: format === 'date-time' ? 'datetime-local' : format,
        max: { date: '9999-12-31', time: undefined, 'date-time': '9999-12-31T23:59:59' }[format],
        step: /:\d\d:/.test(text) && 1,
        readonly: view.readonly,
      });
      return html`<input
        ${shown}
        .value=${live(view.field.draft?.text ?? text)}
        @input=${onInput(view, read)}
        @blur=${onLeave}
        @keyup=${onLeave}
      />`;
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
      const { shape, draft } = view.field;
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
    view.element.onkeydown = (event) => {
      if (view.widgetName === 'number' && (event.target as Element).id === view.id) stepBy(event);
    };
    return numberLine.render(view);
  },
};

function boundsOf({ field: { shape } }: FieldView): { min: number; max: number } {
  return {
    min: shape.limit('minimum') ?? shape.limit('exclusiveMinimum') ?? 0,
    max: shape.limit('maximum') ?? shape.limit('exclusiveMaximum') ?? 100,
  };
}

export const range: Widget = {
  frame: 'control',
  suits: ({ field, value }) =>
    /number|integer/.test(field.shape.type) && typeof (value ?? 0) === 'number',
  render(view) {
    const { shape } = view.field;
    const { min, max } = boundsOf(view);
    const fine =
      shape.type === 'integer' ? 1 : Math.min(10 ** Math.floor(Math.log10((max - min) / 100)), 1);
    const step = view.hints.step ?? shape.limit('multipleOf') ?? fine;
    const shown = control(view, 'range', {
      type: 'range',
      min,
      max,
      step,
      disabled: !view.editable,
      'aria-required': false,
    });
    return html`<div class="sf-slider">
      <input
        ${shown}
        .value=${live(`${view.value ?? min}`)}
        @input=${onInput(view, ({ value }) => [Number(value)])}
      />
      <span aria-hidden="true">${textOf(view, view.value) || '–'}</span>
    </div>`;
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
