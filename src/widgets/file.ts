/** Files and photos. Each is stored as a data URL, or as the URL that `upload` returns. */
import { html, nothing } from 'lit';
import { asList, type Json } from '../json/values.js';
import { control } from '../view/attributes.js';
import { button } from '../view/buttons.js';
import { css, look, structure } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside } from '../view/focus.js';
import type { Widget } from '../view/widget.js';
import { fileLabel, fileName } from './parts/file-label.js';
import { acceptOf, Intake, takesSeveral } from './parts/intake.js';
import { choiceShape, isMany } from './parts/options.js';

const styles =
  structure(css`
    .sf-files {
      margin: 0;
      padding: 0;
    }
    .sf-files li {
      display: flex;
      align-items: center;
      gap: 0.75em;
    }
    .sf-files :is(img:not([hidden]), canvas) {
      display: block;
      max-inline-size: 8em;
      max-block-size: 5em;
      border-radius: 0.25em;
    }
    .sf-file-name {
      flex: 1;
      min-inline-size: 0;
      overflow-wrap: anywhere;
    }
    .sf-picker {
      position: relative;
      display: inline-block;
    }
    .sf-picker input {
      position: absolute;
      inset: 0;
      inline-size: 100%;
      opacity: 0;
      cursor: pointer;
    }
    .sf-picker :focus-visible + span {
      outline: 2px solid var(--_accent, Highlight);
      outline-offset: 1px;
    }
  `) +
  look(css`
    .sf-files li {
      margin-block-end: 0.375em;
      padding: 0.375em 0.5em;
      border-radius: var(--_radius);
      background: var(--_surface);
    }
    .sf-picker :enabled:hover + span {
      background: var(--_surface);
    }
    .sf-picker :disabled + span {
      opacity: 0.4;
    }
    .sf-picker + progress {
      display: block;
      inline-size: 100%;
    }
  `);

const create = (view: FieldView): Intake => new Intake(view);

function fileRow(view: FieldView, value: Json, onClick: () => void): unknown {
  const name = view.state(create).names.get(value) ?? fileName(value);
  const remove = { action: 'remove', name: `${view.text('remove')}: ${name}`, onClick };
  return html`<li>
    ${fileLabel(value, { name, isPhoto: view.widgetName === 'photo' })}
    ${view.readonly ? nothing : button(view, remove)}
  </li>`;
}

export const file: Widget = {
  frame: 'control',
  styles,
  suits: (view) => choiceShape(view).type === 'string',
  render(view) {
    const { hints } = view;
    const intake = view.state(create);
    const { progress } = intake;
    const values = asList(view.value).filter((value) => value !== '');
    const choose = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      intake.take([...input.files!]);
      // So that choosing the same file again is a change.
      input.value = '';
    };
    const remove = (index: number): void => {
      view.enter(isMany(view) ? values.toSpliced(index, 1) : undefined);
      focusInside(view);
    };
    const shown = control(view, 'file', {
      type: 'file',
      accept: acceptOf(view),
      multiple: takesSeveral(view),
      capture: view.widgetName === 'photo' && (hints.capture ?? 'environment'),
      disabled: !view.editable,
      'aria-required': false,
    });
    const caption =
      hints.buttonText ?? view.text(view.widgetName === 'photo' ? 'choosePhoto' : 'chooseFile');
    return html`${
        values.length
          ? html`<ul class="sf-files">
              ${values.map((value, index) => fileRow(view, value, () => remove(index)))}
            </ul>`
          : nothing
      }
      <span class="sf-picker"
        ><input ${shown} @change=${choose} /><span class=${view.part('button')} aria-hidden="true"
          >${caption}</span
        ></span
      >
      ${progress !== undefined ? html`<progress aria-label=${view.text('loading')} value=${progress || nothing}></progress>` : nothing}`;
  },
};
