/** A list of short texts or numbers, typed one after another. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { memo } from '../json/memo.js';
import { isContainer, type Json } from '../json/values.js';
import { distinct, isAmong } from '../schema/equality.js';
import { control } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import type { Option } from '../view/widget-context.js';
import type { Widget } from '../view/widget.js';
import { affixed } from './parts/affixes.js';
import { chips, chipStyles } from './parts/chips.js';
import { onOtherDocument } from './parts/document-watch.js';
import { choiceShape, chosenOf, isMany, offeredOf } from './parts/options.js';
import { isComposing, isNumeric, readNumeric, type Reading } from './parts/typing.js';

/** The text that is not a tag yet. */
function typed(view: FieldView): { text: string } {
  const state = { text: '' };
  onOtherDocument(view, () => {
    state.text = '';
    view.update();
  });
  return state;
}

const byLabel = memo((options: Option[]) => new Map(options.map((each) => [each.label, each])));

/** What ends a tag. Between the digits of a number that may have decimals, a comma does not. */
function separatorOf(view: FieldView): RegExp {
  const shape = choiceShape(view);
  if (shape.type === 'integer') return /[,;\t\n]/;
  return isNumeric(shape) ? /,\s|[;\t\n]/ : /[,\t\n]/;
}

/** Splits a line into tags. A label that has a comma of its own stays whole. */
function split(view: FieldView, line: string): string[] {
  if (byLabel(offeredOf(view)).has(line.trim())) return [line];
  const parts = line.split(separatorOf(view));
  if (!isNumeric(choiceShape(view))) return parts;
  // `2,5` is one number, and `1,2,3` or `1.5,2.5` cannot be.
  return parts.flatMap((part) =>
    readNumeric(view, part)[1]?.keyword === 'number' ? part.split(',') : part,
  );
}

function read(view: FieldView, text: string): Reading {
  const offered = byLabel(offeredOf(view)).get(text);
  if (offered) return [offered.value];
  return isNumeric(choiceShape(view)) ? readNumeric(view, text) : [text];
}

/** Makes tags in one edit, and leaves `rest` in the box. So it does, with the reason, any text that cannot be a tag. */
function addTags(view: FieldView, texts: string[], rest = ''): void {
  const values: Json[] = [];
  const unread: string[] = [];
  let problem: Reading[1];
  for (const text of texts.map((each) => each.trim()).filter(Boolean)) {
    const [value, fault] = read(view, text);
    if (fault) unread.push(text);
    else values.push(value!);
    problem ??= fault;
  }
  const text = (view.state(typed).text = [...unread, rest].filter(Boolean).join('; '));
  const chosen = chosenOf(view);
  const added = view.field.shape.has('uniqueItems')
    ? distinct(values).filter((value) => !isAmong(chosen, value))
    : values;
  if (added.length) view.enter([...chosen, ...added]);
  else if (view.field.screen.draft) view.enter(view.value);
  if (problem) view.enter(view.value, { text, problem: { ...problem, instant: true } });
  view.update();
}

function finishTyping(view: FieldView): void {
  const { text } = view.state(typed);
  if (text) addTags(view, split(view, text));
}

/** Reads the text rather than the key, so that it also works on phones. */
function type(view: FieldView, event: InputEvent): void {
  const { value } = event.target as HTMLInputElement;
  const isUnfinished =
    event.isComposing || offeredOf(view).some(({ label }) => label.startsWith(value));
  const parts = isUnfinished ? [value] : value.split(separatorOf(view));
  const rest = parts.pop()!;
  addTags(view, parts, parts.length ? rest.trimStart() : rest);
}

/** A pasted list is whole, its last item too. The input would turn its line breaks into spaces. */
function paste(view: FieldView, event: Event, given?: string | null): void {
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
  const text = value.slice(0, selectionStart!) + (given ?? '') + value.slice(selectionEnd!);
  // With no other separator in it, `21,22` is a list wherever people write decimals with a point.
  const isPair = view.words.decimalSeparator === '.' && /^\s*-?\d+,-?\d+\s*$/.test(text);
  const lines = text.split(isPair && isNumeric(choiceShape(view)) ? ',' : /[\r\n]+/);
  const parts = lines.flatMap((line) => split(view, line));
  if (parts.length < 2 || !view.editable) return;
  event.preventDefault();
  addTags(view, parts);
}

function press(view: FieldView, event: KeyboardEvent): void {
  if (isComposing(event)) return;
  const { text } = view.state(typed);
  const chosen = chosenOf(view);
  if (event.key === 'Enter' && text.trim()) {
    event.preventDefault();
    finishTyping(view);
  } else if (event.key === 'Backspace' && !event.repeat && !text && chosen.length) {
    view.enter(chosen.slice(0, -1));
  }
}

export const tags: Widget = {
  frame: 'control',
  styles: chipStyles,
  suits: (view) =>
    isMany(view) &&
    Array.isArray(view.value ?? []) &&
    !/object|array/.test(choiceShape(view).type) &&
    !chosenOf(view).some(isContainer),
  render(view) {
    const offered = offeredOf(view);
    const list = offered.length > 0 && `${view.id}-list`;
    const shown = control(view, 'entry', {
      class: view.part('entry'),
      readonly: view.readonly,
      placeholder: view.hints.placeholder,
      list,
    });
    const insert = (event: InputEvent): void => {
      if (event.data?.includes('\n')) paste(view, event, event.data);
    };
    const input = html`<input
      ${shown}
      .value=${live(view.state(typed).text)}
      @input=${(event: InputEvent) => type(view, event)}
      @paste=${(event: ClipboardEvent) => paste(view, event, event.clipboardData?.getData('text'))}
      @beforeinput=${insert}
      @keydown=${(event: KeyboardEvent) => press(view, event)}
      @blur=${() => finishTyping(view)}
    />`;
    const suggestions = offered.map(({ label }) => html`<option value=${label}></option>`);
    return html`${affixed(view, chips(view, input))}
    ${list ? html`<datalist id=${list}>${suggestions}</datalist>` : nothing}`;
  },
};
