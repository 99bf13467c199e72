import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { hasEqual, isContainer, type Json } from '../json/values.js';
import { control } from '../view/attributes.js';
import { button } from '../view/buttons.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside } from '../view/focus.js';
import type { Widget } from '../view/widget.js';
import { choiceShape, chosenOf, isMany, offeredOf, optionFor } from './options.js';
import { isComposing, readNumeric } from './typing.js';

/** One box that holds the items of a set, each with a button that removes it, and an input. */
export function chips(view: FieldView, input: unknown): unknown {
  const chosen = chosenOf(view);
  const chip = (value: Json, index: number): unknown => {
    const { label } = optionFor(view, value);
    const onClick = (): void => {
      view.enter(chosen.toSpliced(index, 1));
      focusInside(view);
    };
    const name = `${view.text('remove')}: ${label}`;
    return html`<li class=${view.part('tag')}>
      ${label}${view.readonly ? nothing : button(view, { action: 'remove', name, onClick })}
    </li>`;
  };
  const classes = `${view.part('input')} sf-chips ${view.errors.length ? view.part('invalid') : ''}`;
  return html`<div class=${classes} ?data-locked=${!view.editable}>
    ${
      chosen.length
        ? html`<ul class="sf-tags">
            ${chosen.map(chip)}
          </ul>`
        : nothing
    }${input}
  </div>`;
}

const typed = (): { text: string } => ({ text: '' });

/** Turns the typed text into a tag. Text that cannot be one stays, with the reason. */
function addTag(view: FieldView): void {
  const state = view.state(typed);
  const text = state.text.trim();
  const chosen = chosenOf(view);
  if (!text) return;
  const offered = offeredOf(view).find(({ label }) => label === text);
  const isNumeric = /number|integer/.test(choiceShape(view).type);
  const [value, problem] = offered ? [offered.value] : isNumeric ? readNumeric(view, text) : [text];
  if (problem) return view.enter(view.value, { text, problem: { ...problem, instant: true } });
  state.text = '';
  const isRepeat = view.field.shape.has('uniqueItems') && hasEqual(chosen, value);
  view.enter(isRepeat ? chosen : [...chosen, value!]);
}

export const tags: Widget = {
  frame: 'control',
  suits: (view) =>
    isMany(view) &&
    Array.isArray(view.value ?? []) &&
    !/object|array/.test(choiceShape(view).type) &&
    !chosenOf(view).some(isContainer),
  render(view) {
    const state = view.state(typed);
    const offered = offeredOf(view);
    const list = offered.length > 0 && `${view.id}-list`;
    const type = (event: InputEvent): void => {
      const { value } = event.target as HTMLInputElement;
      // Read from the text rather than from the key, so that it also works for a paste and on phones.
      const splits =
        !event.isComposing &&
        choiceShape(view).type === 'string' &&
        !offered.some(({ label }) => label.startsWith(value));
      const parts = splits ? value.split(',') : [value];
      const rest = parts.pop()!;
      for (state.text of parts) addTag(view);
      state.text = parts.length ? rest.trimStart() : rest;
      if (view.field.screen.draft) view.enter(view.value);
      view.update();
    };
    const press = (event: KeyboardEvent): void => {
      if (isComposing(event)) return;
      if (event.key === 'Enter' && state.text.trim()) {
        event.preventDefault();
        addTag(view);
      } else if (
        event.key === 'Backspace' &&
        !event.repeat &&
        !state.text &&
        chosenOf(view).length
      ) {
        view.enter(chosenOf(view).slice(0, -1));
      }
    };
    const shown = control(view, 'entry', {
      class: view.part('entry'),
      readonly: view.readonly,
      placeholder: view.hints.placeholder,
      list,
    });
    const input = html`<input
      ${shown}
      .value=${live(state.text)}
      @input=${type}
      @keydown=${press}
      @blur=${() => addTag(view)}
    />`;
    return html`${chips(view, input)}
    ${list ? html`<datalist id=${list}>${offered.map(({ label }) => html`<option value=${label}></option>`)}</datalist>` : nothing}`;
  },
};
