/** Draws boxes, each by the layout that it names. */
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../model/tree/field.js';
import { fieldList } from '../view/field-list.js';
import type { FieldView } from '../view/field-view.js';
import { isBox, isEmpty, type Box } from './box.js';
import { useLayout } from './registry.js';

/** The type of a box that holds only fields, and needs no element around their list. */
export const FIELDS = 'fields';

export function fields(view: FieldView, members: readonly Field[]): unknown {
  return html`<div class=${view.part('fields')} ${fieldList(view, members)}></div>`;
}

export function footerOf({ footer }: Box): unknown {
  return footer ? html`<div class="sf-footer">${footer}</div>` : nothing;
}

/** Draws what is in a box. Neighbouring fields share one list, and so one grid. */
export function contents(view: FieldView, box: Box): unknown {
  const parts: (Box | Field[])[] = [];
  for (const item of box.items) {
    const last = parts.at(-1);
    if (isBox(item)) parts.push(item);
    else if (Array.isArray(last)) last.push(item);
    else parts.push([item]);
  }
  let lastBox = '';
  const drawn = repeat(
    parts,
    (part) => (Array.isArray(part) ? `after ${lastBox}` : (lastBox = part.id)),
    (part) => (Array.isArray(part) ? fields(view, part) : drawBox(view, part)),
  );
  return html`${drawn}${footerOf(box)}`;
}

export function drawBox(view: FieldView, box: Box): unknown {
  if (box.type === FIELDS) return fields(view, box.items as Field[]);
  if (isEmpty(box)) return nothing;
  const draw = useLayout(view, box.type)?.draw;
  return draw ? draw(view, box) : html`<div class="sf-stack">${contents(view, box)}</div>`;
}
