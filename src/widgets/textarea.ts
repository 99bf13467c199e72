/** Controls for text of several lines. */
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { importValue } from '../json/copy.js';
import { isContainer } from '../json/values.js';
import { parseJson } from '../json/parse.js';
import { messageOf } from '../json/schema-error.js';
import { control } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import {
  onInput,
  placeholderOf,
  readPlain,
  textOf,
  type Reading,
  type TextControl,
} from './typing.js';

function area(view: FieldView, text: string, read: (target: TextControl) => Reading): unknown {
  const rows = view.hints.rows ?? Math.min(Math.max(text.split('\n').length, 3), 12);
  const shown = control(view, 'input', {
    rows,
    readonly: view.readonly,
    placeholder: placeholderOf(view),
    spellcheck: view.widgetName === 'json' && 'false',
  });
  const current = view.field.screen.draft?.text ?? text.replace(/\r\n?/g, '\n');
  return html`<textarea ${shown} .value=${live(current)} @input=${onInput(view, read)}></textarea>`;
}

export const textarea: Widget = {
  frame: 'control',
  suits: ({ field, value }) => !/object|array/.test(field.shape.type) && !isContainer(value),
  render: (view) =>
    area(view, textOf(view, view.value), ({ value }) => {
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
    area(view, JSON.stringify(view.value, null, 2) ?? '', (target) => {
      const [value, problem] = readJson(target);
      // Half-edited JSON keeps the last good value, since a whole subtree is at stake.
      return problem ? [view.value, problem] : [value];
    }),
};
