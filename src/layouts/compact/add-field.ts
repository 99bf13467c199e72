/** The button behind which the unset fields of a group wait. */
import { html, nothing } from 'lit';
import type { Field } from '../../model/tree/field.js';
import { attributes } from '../../view/attributes.js';
import { buttonAttributes } from '../../view/buttons.js';
import type { FieldView } from '../../view/field-view.js';
import type { Box } from '../box.js';
import { Finder } from './finder.js';
import { placeOf } from './places.js';

/** Box id → its finder, while that is open. */
const openFinders = (): Map<string, Finder> => new Map();

export function addField(view: FieldView, box: Box, waiting: readonly Field[]): unknown {
  const { words, element } = view;
  const finders = view.state(openFinders);
  if (!waiting.length || !view.editable) finders.delete(box.id);
  if (!waiting.length) return nothing;
  const id = `${view.id}${box.id}-add`;
  const close = (reason: 'picked' | 'escaped'): void => {
    if (reason === 'escaped') element.querySelector<HTMLElement>(`#${id}`)?.focus();
    finders.delete(box.id);
    view.update();
  };
  const toggle = (): void => {
    if (finders.has(box.id)) return close('escaped');
    const opened = new Finder(view);
    finders.set(box.id, opened);
    view.update();
    view.stage.flush();
    opened.element.querySelector('input')?.focus();
    opened.element.scrollIntoView?.({ block: 'nearest' });
  };
  const finder = finders.get(box.id)?.show({
    id: `${id}-list`,
    action: 'find-field',
    label: view.text('findField'),
    places: () => waiting.map((field) => placeOf(field, words)),
    version: () => [words, ...waiting],
    close,
  });
  const text = view.text('addField');
  const label = box.title ?? (view.field.parent && view.label);
  const name = label ? view.text('addFieldTo', { label }) : text;
  const shown = attributes({
    ...buttonAttributes(view, { action: 'add-field', text, name }),
    id,
    'data-icon': 'add',
    'aria-expanded': `${!!finder}`,
  });
  return html`<button ${shown} @click=${toggle}>${text}</button>${finder}`;
}
