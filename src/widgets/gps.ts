import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { withMember } from '../json/members.js';
import { childOf, isEmptyObject, isObject, type JsonObject } from '../json/values.js';
import { control } from '../view/attributes.js';
import { button } from '../view/buttons.js';
import { css, structure } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import { readNumeric, textOf } from './parts/typing.js';

const PARTS = ['latitude', 'longitude', 'accuracy'] as const;
const TIMEOUT_MS = 15_000;

const search = (): { isLocating: boolean } => ({ isLocating: false });

function locate(view: FieldView): void {
  const state = view.state(search);
  const { history } = view.form;
  const finish = (notice?: 'locationDenied' | 'locationFailed'): void => {
    state.isLocating = false;
    view.notice = notice && view.text(notice);
    view.update();
  };
  const geolocation = view.element.ownerDocument.defaultView?.navigator.geolocation;
  if (!geolocation) return finish('locationFailed');
  finish();
  state.isLocating = true;
  geolocation.getCurrentPosition(
    ({ coords: { latitude, longitude, accuracy } }) => {
      finish();
      const isSameDocument = view.form.history === history && view.form.tree?.holds(view.field);
      if (isSameDocument)
        view.enter({ ...(view.value as JsonObject), latitude, longitude, accuracy });
    },
    (error) => finish(error.code === error.PERMISSION_DENIED ? 'locationDenied' : 'locationFailed'),
    { enableHighAccuracy: true, timeout: TIMEOUT_MS },
  );
}

export const gps: Widget = {
  frame: 'fieldset',
  styles: structure(css`
    .sf-place > * {
      flex: 1 1 6em;
      min-inline-size: 0;
    }
  `),
  suits: ({ field, value }) => field.shape.type === 'object' && isObject(value ?? {}),
  render(view) {
    const { draft } = view.field.screen;
    // The draft holds the text of all three inputs, a line each.
    const texts =
      draft?.text.split('\n') ?? PARTS.map((part) => textOf(view, childOf(view.value, part)));
    const input = (part: (typeof PARTS)[number], index: number): unknown => {
      const type = ({ target }: Event): void => {
        const typed = texts.with(index, (target as HTMLInputElement).value);
        const readings = typed.map((text) => readNumeric(view, text));
        const place = withMember((view.value ?? {}) as JsonObject, part, readings[index]![0]);
        const problem = readings.find((reading) => reading[1])?.[1];
        view.enter(isEmptyObject(place) ? undefined : place, { text: typed.join('\n'), problem });
      };
      const shown = control(view, 'input', {
        id: index ? `${view.id}-${part}` : view.id,
        readonly: view.readonly,
        dir: 'ltr',
        'aria-required': false,
      });
      return html`<label
        ><span>${view.text(part)}</span
        ><input ${shown} .value=${live(texts[index]!)} @input=${type}
      /></label>`;
    };
    const text = String(view.hints.buttonText ?? view.text('locate'));
    return html`<div class="sf-place">${PARTS.map(input)}</div>
      <div class="sf-footer">
        ${view.readonly ? nothing : button(view, { action: 'locate', text, onClick: () => locate(view) })}
        ${view.state(search).isLocating ? html`<p class=${view.part('status')} role="status">${view.text('loading')}</p>` : nothing}
      </div>`;
  },
};
