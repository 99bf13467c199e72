import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../model/tree/field.js';
import { fieldList } from '../view/field-list.js';
import type { FieldView } from '../view/field-view.js';
import { isBox, isEmpty, type Box } from './arrange.js';
import { steps, tabs } from './panels.js';

export function fields(view: FieldView, members: readonly Field[]): unknown {
  return html`<div class=${view.part('fields')} ${fieldList(view, members)}></div>`;
}

/** Draws the items of a box. Neighbouring fields share one grid, unless `apart`. */
function contents(view: FieldView, { items }: Box, apart = false): unknown {
  const parts: (Box | Field[])[] = [];
  for (const item of items) {
    const last = parts.at(-1);
    if (isBox(item)) parts.push(item);
    else if (Array.isArray(last) && !apart) last.push(item);
    else parts.push([item]);
  }
  let boxes = '';
  const keyOf = (part: Box | Field[]): unknown =>
    Array.isArray(part) ? (apart ? part[0] : `after ${boxes}`) : (boxes = part.id);
  return repeat(parts, keyOf, (part) =>
    Array.isArray(part) ? fields(view, part) : box(view, part),
  );
}

export function box(view: FieldView, node: Box): unknown {
  const { type, title, items } = node;
  if (isEmpty(node)) return nothing;
  switch (type) {
    case 'text':
      return html`<p class=${view.part('text')}>${title}</p>`;
    case 'row':
      return items.some((item) => !isBox(item) && item.hints.span)
        ? contents(view, node)
        : html`<div class="sf-columns">${contents(view, node, true)}</div>`;
    case 'tabs':
    case 'steps':
      return (type === 'tabs' ? tabs : steps)(view, node, (panel) =>
        /^(group|)$/.test(panel.type) ? contents(view, panel) : box(view, panel),
      );
    case 'group':
      return html`<fieldset form="" class=${view.part('group')}>
        ${title ? html`<legend class=${view.part('legend')}>${title}</legend>` : nothing}
        ${contents(view, node)}
      </fieldset>`;
  }
  return html`<div class="sf-stack">${contents(view, node)}</div>`;
}
