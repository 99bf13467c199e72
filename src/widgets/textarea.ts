import { isContainer } from '../json/values.js';
import type { Widget } from '../view/widget.js';
import { area } from './parts/area.js';
import { readPlain, textOf } from './parts/typing.js';

export const textarea: Widget = {
  frame: 'control',
  suits: ({ field, value }) => !/object|array/.test(field.shape.type) && !isContainer(value),
  render: (view) =>
    area(view, textOf(view, view.value), (text) => {
      // A textarea reports every line break as LF, which would rewrite a document's CRLFs.
      const { loaded } = view.field;
      const usesCrLf = typeof loaded === 'string' && loaded.includes('\r\n');
      return readPlain(view, usesCrLf ? text.replaceAll('\n', '\r\n') : text);
    }),
};
