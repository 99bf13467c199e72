/** The one-line `<input>` behind every kind of text and number. */
import { html, nothing } from 'lit';
import { asList, isContainer, type Json } from '../../json/values.js';
import { optionLabel } from '../../model/wording/options.js';
import { controlAttributes } from '../../view/attributes.js';
import type { FieldView } from '../../view/field-view.js';
import { Kept } from '../../view/kept.js';
import { affixed } from './affixes.js';
import { enterText, isNumeric, placeholderOf, readPlain, textOf, type Reading } from './typing.js';

type Events = HTMLElementEventMap;
export type Listeners = {
  [Type in keyof Events]?: (view: FieldView, input: HTMLInputElement, event: Events[Type]) => void;
};

/** Whether a one-line input can show the value. It would drop line breaks. */
export function isOneLine({ field: { shape }, value }: FieldView): boolean {
  return !/object|array/.test(shape.type) && !isContainer(value) && !/[\r\n]/.test(`${value}`);
}

export function suggestionsOf({ hints, field }: FieldView): Json[] {
  const listed = hints.suggestions ?? field.shape.annotation('examples') ?? field.shape.values;
  return listed
    ? asList(listed as Json[]).filter((each) => each !== null && !isContainer(each))
    : [];
}

const NO_LIST = [undefined, nothing] as const;

/** The `<datalist>` of a field that has suggestions, after its id. */
export function suggestionList(view: FieldView): readonly [id: string | undefined, list: unknown] {
  const options = suggestionsOf(view).map((each) => {
    const title = optionLabel(view.field, each, view.words);
    const label = title === `${each}` ? undefined : title;
    return html`<option value=${textOf(view, each)}>${label}</option>`;
  });
  const id = `${view.id}-list`;
  return options.length ? [id, html`<datalist id=${id}>${options}</datalist>`] : NO_LIST;
}

function onInput(view: FieldView, input: HTMLInputElement): void {
  // An input of the type `number` gives no text at all when it cannot read its own.
  const isUnreadable = input.type === 'number' && input.validity.badInput;
  const reading: Reading = isUnreadable
    ? [undefined, { keyword: 'number', params: {} }]
    : readPlain(view, input.value);
  enterText(view, input.value, reading);
}

/** Makes the function that draws such an input, of a native `type`, with `text` unless typed in. */
export function lineInput(
  more: Listeners,
): (view: FieldView, type: string, text: string) => unknown {
  const listeners: Listeners = { input: onInput, ...more };
  const types = Object.keys(listeners);
  const create = (view: FieldView): Kept<'input'> => {
    const kept = new Kept('input');
    const listener = (event: Event): void =>
      listeners[event.type as 'change']!(view, kept.element, event);
    for (const each of types) kept.element.addEventListener(each, listener);
    return kept;
  };
  return (view, given, resting) => {
    const { shape, screen } = view.field;
    const kind = view.hints.secret ? 'password' : given;
    const [list, suggestions] = kind === 'password' ? NO_LIST : suggestionList(view);
    const isNumber = isNumeric(shape);
    // The number pads of phones have no minus sign.
    const isUnsigned =
      isNumber && (shape.limit('minimum') ?? shape.limit('exclusiveMinimum') ?? -1) >= 0;
    const kept = view.state(create);
    const text = screen.draft?.text ?? resting;
    // Setting `value` moves the caret, which queues an event. That adds up in a huge form.
    const isInitial = view.isFarDown && (!kept.attributes || kept.attributes.value === text);
    const input = kept.set(
      controlAttributes(view, 'input', {
        type: kind,
        inputmode: isUnsigned && (shape.type === 'integer' ? 'numeric' : 'decimal'),
        dir: (isNumber || kind === 'email' || kind === 'url' || kind === 'tel') && 'ltr',
        readonly: view.readonly,
        placeholder: placeholderOf(view),
        list,
        value: isInitial && kind !== 'password' && (text || undefined),
      }),
    );
    if (input.value !== text || (kind === 'number' && !screen.draft)) input.value = text;
    return list ? html`${affixed(view, input)}${suggestions}` : affixed(view, input);
  };
}
