/** An array of objects as a table, with a column for each property. */
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../model/tree/field.js';
import { labelOf } from '../model/wording/labels.js';
import { isObject, type Key } from '../json/values.js';
import { fieldList } from '../view/field-list.js';
import type { FieldView } from '../view/field-view.js';
import { messages } from '../view/frame.js';
import { rowButtons } from '../view/row.js';
import type { Widget } from '../view/widget.js';

/** A table with more columns than this scrolls sideways, rather than squeeze them. */
const MOST_COLUMNS = 5;

/** Key → a field of that column, which names it. */
const columnsOf = (): Map<Key, Field> => new Map();

/** Whether cells can show everything in these rows. If not, they are drawn as a list. */
export function fitsTable({ children }: Field): boolean {
  return children.every(
    (row) =>
      isObject(row.value) &&
      row.shape.type === 'object' &&
      !row.choosers.length &&
      !row.shape.isMap,
  );
}

/** By `ui:span`. Otherwise numbers and ticks leave the room to text. */
function widthOf({ hints: { span }, shape: { type } }: Field): string {
  const twelfths =
    typeof span === 'number'
      ? span
      : { boolean: 0.5, number: 1.75, integer: 1.75 }[type as 'number'];
  return twelfths ? `${twelfths / 0.12}%` : '';
}

export function table(view: FieldView): unknown {
  const rows = view.field.children;
  const columns = view.state(columnsOf);
  const before = [...columns.keys()].join();
  columns.clear();
  for (const row of rows) {
    for (const cell of row.children)
      if (!cell.hidden && !columns.has(cell.key)) columns.set(cell.key, cell);
  }
  if ([...columns.keys()].join() !== before)
    for (const row of rows) view.stage.existingView(row)?.update();
  view.arrangesDeeply = true;
  if (!rows.length) return nothing;
  const heading = (cell: Field): unknown =>
    html`<th scope="col" .width=${widthOf(cell)}>
      <span class=${cell.required ? 'sf-required' : ''}>${labelOf(cell, view.words)}</span>
    </th>`;
  // The list adds its `tbody`s after the `thead`, and leaves that alone.
  return html`<div class="sf-scroll" ?data-wide=${columns.size > MOST_COLUMNS}>
    <table class=${view.part('table')} aria-label=${view.label} ${fieldList(view, rows)}>
      <thead>
        <tr>
          ${[...columns.values()].map(heading)}
          <th scope="col"><span class="sf-hidden">${view.text('actions')}</span></th>
        </tr>
      </thead>
    </table>
  </div>`;
}

export const tableRow: Widget = {
  frame: 'bare',
  hasMembers: true,
  render(view) {
    const { field, stage } = view;
    const columns = stage.existingView(field.parent!)!.state(columnsOf);
    const cell = (key: Key): unknown => {
      const member = field.child(key);
      return html`<td>${member && !member.hidden ? stage.viewOf(member).element : nothing}</td>`;
    };
    view.passDown(`${view.disabled} ${view.readonly}`);
    return html`${repeat(columns.keys(), (key) => key, cell)}
      <td>${rowButtons(view)}${messages(view)}</td>`;
  },
};
