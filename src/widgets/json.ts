import { importValue } from '../json/copy.js';
import { parseJson } from '../json/parse.js';
import { messageOf } from '../json/schema-error.js';
import { css, look } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import { area } from './parts/area.js';
import type { Reading } from './parts/typing.js';

function read(view: FieldView, text: string): Reading {
  try {
    return [text.trim() ? importValue(parseJson(text, 'JSON', true)) : undefined];
  } catch (error) {
    // Half-edited JSON keeps the last good value, since a whole subtree is at stake.
    return [view.value, { keyword: 'json', params: { reason: messageOf(error) } }];
  }
}

/** A text editor for a value that no other control can show. */
export const json: Widget = {
  frame: 'control',
  styles: look(css`
    [data-widget='json'] textarea {
      font:
        0.9em/1.5 ui-monospace,
        monospace;
      direction: ltr;
    }
  `),
  render: (view) =>
    area(view, JSON.stringify(view.value, null, 2) ?? '', (text) => read(view, text), {
      spellcheck: 'false',
    }),
};
