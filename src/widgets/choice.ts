/** Controls that pick from a list, or switch on and off. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { display, hasEqual, type Json } from '../json/values.js';
import { control } from '../view/attributes.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside } from '../view/focus.js';
import { labelClasses, labelContent } from '../view/frame.js';
import type { Option, Widget } from '../view/widget.js';
import { clearButton } from './clear.js';
import { optionContent } from './option-template.js';
import {
  chosenOf,
  hasChoices,
  isMany,
  offeredOf,
  optionFor,
  optionsOf,
  sourceStatus,
  toggled,
} from './options.js';

/** More options than this are spread over columns. */
const COLUMN = 12;

const isOne = (view: FieldView): boolean => hasChoices(view) && !isMany(view);
const isSet = (view: FieldView): boolean =>
  hasChoices(view) && isMany(view) && Array.isArray(view.value ?? []);

function status(view: FieldView, options: Option[]): unknown {
  return view.hints.source ? sourceStatus(view, !options.length) : nothing;
}

function optionElements(view: FieldView, options: Option[]): unknown {
  const chosen = chosenOf(view);
  return options.map(
    ({ value, label, disabled }) =>
      html`<option
        value=${display(value) || '""'}
        ?disabled=${disabled}
        .selected=${live(hasEqual(chosen, value))}
      >
        ${label}
      </option>`,
  );
}

export const select: Widget = {
  frame: 'control',
  suits: isOne,
  render(view) {
    const options = optionsOf(view);
    const isEmpty = !chosenOf(view).length;
    const preset = view.field.shape.annotation('default') as Json | undefined;
    const blank =
      view.hints.placeholder ??
      (isEmpty && preset != null ? `(${optionFor(view, preset).label})` : '');
    const pick = ({ target }: Event): void =>
      view.enter(options[(target as HTMLSelectElement).selectedIndex - 1]?.value);
    return html`<select
        ${control(view, 'select', { disabled: !view.editable, 'data-empty': isEmpty })}
        @change=${pick}
      >
        <option value="" .selected=${live(isEmpty)}>${blank}</option>
        ${optionElements(view, options)}</select
      >${status(view, options)}`;
  },
};

export const multiselect: Widget = {
  frame: 'control',
  suits: isSet,
  render(view) {
    const options = optionsOf(view);
    const pick = ({ target }: Event): void => {
      let chosen = chosenOf(view);
      options.forEach(({ value }, index) => {
        const { selected } = (target as HTMLSelectElement).options[index]!;
        if (selected !== hasEqual(chosen, value)) chosen = toggled(view, chosen, value, selected);
      });
      view.enter(chosen);
    };
    const size = Math.min(Math.max(options.length, 2), 8);
    return html`<select
        multiple
        ${control(view, 'select', { disabled: !view.editable, size })}
        @change=${pick}
      >
        ${optionElements(view, options)}</select
      >${status(view, options)}`;
  },
};

function tick(
  view: FieldView,
  more: Record<string, unknown>,
  checked: boolean,
  label: unknown,
  onChange: (checked: boolean) => void,
): unknown {
  const shown = control(view, 'check', { ...more, disabled: !view.editable || more.disabled });
  const change = ({ target }: Event): void => onChange((target as HTMLInputElement).checked);
  return html`<label class=${view.part('option')}
    ><input ${shown} .checked=${live(checked)} @change=${change} />${label}</label
  >`;
}

function ticks(type: 'radio' | 'checkbox'): Widget {
  return {
    frame: 'fieldset',
    suits: type === 'radio' ? isOne : isSet,
    render(view) {
      const { id, hints } = view;
      const options = optionsOf(view);
      const chosen = chosenOf(view);
      const each = (option: Option, index: number): unknown => {
        const { value, disabled } = option;
        // Radios outside any form share one group per name, so the name is this field's own.
        const more = {
          type,
          disabled,
          id: index ? `${id}-${index}` : id,
          name: id,
          value: display(value),
          'aria-required': false,
        };
        return tick(
          view,
          more,
          hasEqual(chosen, value),
          html`<span>${optionContent(view, option)}</span>`,
          (isOn) => {
            view.enter(type === 'radio' ? value : toggled(view, chosenOf(view), value, isOn));
            // A value that is not on offer goes once it is unticked, and its control with it.
            if (!isOn && index >= offeredOf(view).length) focusInside(view);
          },
        );
      };
      return html`<div
          class="sf-options"
          ?data-inline=${hints.inline}
          ?data-many=${options.length > COLUMN}
        >
          ${options.map(each)}${type === 'radio' && chosen.length ? clearButton(view) : nothing}
        </div>
        ${status(view, options)}`;
    },
  };
}

export const radio = ticks('radio');
export const checkboxes = ticks('checkbox');

export function checkbox(role?: 'switch'): Widget {
  return {
    frame: 'bare',
    suits: ({ field, value, hints }) =>
      (field.shape.type === 'boolean' || !!hints.mapGet) && typeof (value ?? false) === 'boolean',
    render(view) {
      const { value, field } = view;
      const { shape } = field;
      const label = html`<span class=${labelClasses(view, 'label')}>${labelContent(view)}</span>`;
      const more = {
        type: 'checkbox',
        role,
        'aria-required': shape.values?.length === 1 && 'true',
      };
      const box = tick(view, more, value === true, label, (isOn) => view.enter(isOn));
      // An unticked box would misreport a missing value that defaults to true.
      const note = value === undefined && shape.annotation('default') === true;
      return html`${box}${note ? html`<span class="sf-preset">(${view.text('yes')})</span>` : nothing}`;
    },
  };
}
