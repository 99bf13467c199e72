import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { control } from '../view/attributes.js';
import { css, look, structure } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import { withAffixText } from './parts/affixes.js';
import { gauge, gaugeStyles } from './parts/gauge.js';
import { stepOf, stepsOf } from './parts/steps.js';
import { enterText, formattedOf, isNumeric, type TextControl } from './parts/typing.js';

/** The length of a slider that lacks a bound. */
const SPAN = 100;

const styles =
  structure(css`
    .sf-range {
      flex: 1;
      min-inline-size: 0;
    }
  `) +
  look(css`
    .sf-range {
      block-size: 1.75em;
      margin: 0;
    }
  `);

/** The browser counts steps from `min`, so that must itself be a value that the schema allows. */
function scaleOf(view: FieldView): { min: number; max: number; step: number } {
  const { shape } = view.field;
  const top = shape.limit('maximum') ?? shape.limit('exclusiveMaximum');
  const low =
    shape.limit('minimum') ?? shape.limit('exclusiveMinimum') ?? (top! <= 0 ? top! - SPAN : 0);
  const high = top ?? (low < SPAN ? SPAN : low + SPAN);
  const fine = Number(`1e${Math.min(Math.floor(Math.log10((high - low) / SPAN)), 0)}`) || 1;
  const step = stepOf(view) ?? fine;
  const steps = stepsOf(view, step);
  return {
    min: Number.isFinite(steps.first) ? steps.first : steps.next(low - step, 1),
    max: Number.isFinite(steps.last) ? steps.last : high,
    step,
  };
}

export const range: Widget = {
  frame: 'control',
  styles: [gaugeStyles, styles],
  suits: ({ field, value }) => isNumeric(field.shape) && typeof (value ?? 0) === 'number',
  render(view) {
    const { value, hints } = view;
    const scale = scaleOf(view);
    const text = withAffixText(view, formattedOf(view, value));
    const preset = view.field.shape.annotation('default');
    const resting = typeof preset === 'number' ? preset : scale.min;
    const shown = control(view, 'range', {
      type: 'range',
      ...scale,
      disabled: !view.editable,
      'aria-required': false,
      'aria-valuetext': (hints.numberFormat ?? hints.prefix ?? hints.suffix) && (text || undefined),
      'data-empty': !text,
    });
    const slide = ({ target }: Event): void => {
      const { value } = target as TextControl;
      enterText(view, value, [Number(value)]);
    };
    // An empty slider rests at its default or lowest value, so choosing that one fires no `input`.
    const confirm = (event: Event): void => {
      const isChoice = /^(Home|Arrow|Page|$)/.test((event as KeyboardEvent).key ?? '');
      if (isChoice && view.value == null) view.enter(Number((event.target as TextControl).value));
    };
    const input = html`<input
      ${shown}
      .value=${live(`${value ?? resting}`)}
      @input=${slide}
      @click=${confirm}
      @keyup=${confirm}
    />`;
    return gauge(view, input, text);
  },
};
