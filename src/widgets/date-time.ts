import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { fromLocal, toLocal } from '../i18n/dates.js';
import { control } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import { onInput, type Reading, type TextControl } from './typing.js';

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
          : [
              value
                ? fromLocal(format, value, (each) =>
                    view.field.shape.nodes.every(({ pattern }) => pattern?.test(each) !== false),
                  )
                : undefined,
            ];
      // Typing part of a date into an empty control fires no `input`.
      const onLeave = (event: Event): void => {
        const isBad = (event.target as TextControl).validity.badInput;
        if (isBad !== !!view.field.screen.draft?.problem) onInput(view, read)(event);
      };
      const shown = control(view, 'input', {
        type: format === 'date-time' ? 'datetime-local' : format,
        max: { date: '9999-12-31', time: undefined, 'date-time': '9999-12-31T23:59:59' }[format],
        step: /:\d\d:/.test(text) && 1,
        readonly: view.readonly,
      });
      return html`<input
        ${shown}
        .value=${live(view.field.screen.draft?.text ?? text)}
        @input=${onInput(view, read)}
        @blur=${onLeave}
        @keyup=${onLeave}
      />`;
    },
  };
}
