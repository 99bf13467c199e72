/** A list of like objects, read as a table. */
import { html, nothing } from 'lit';
import { display, isObject, type Key } from '../json/values.js';
import { ordered } from '../model/tree/field-hints.js';
import type { Field } from '../model/tree/field.js';
import { answer, isAnswer, isNothing } from './answer.js';
import type { Reader } from './reader.js';

/** Without `ui:layout`, a list becomes a table only if a line of it is likely to fit the page. */
const MOST_COLUMNS = 6;
const LONGEST_ROW = 160;

const isFilled = (cell: Field): boolean => !cell.hidden && !isNothing(cell.value);

/** A field of each column that has anything in it, or nothing if the list is no table. */
export function columnsOf({ children, hints, value }: Field): Field[] | undefined {
  const rows = children.filter((row) => !row.hidden);
  const isAsked = hints.layout === 'table';
  const fits = (row: Field): boolean => {
    if (row.slot.role !== 'row' || !isObject(row.value) || isAnswer(row)) return false;
    if (row.choosers.length || isObject(row.hints.layout)) return false;
    const cells = row.children.filter(isFilled);
    const length = cells.reduce((sum, cell) => sum + display(cell.value).length, 0);
    return isAsked || (cells.every(isAnswer) && length <= LONGEST_ROW);
  };
  if (!Array.isArray(value) || rows.length < (isAsked ? 1 : 2) || !rows.every(fits))
    return undefined;
  const columns = new Map<Key, Field | undefined>();
  for (const row of rows) {
    for (const cell of row.children)
      columns.set(cell.key, columns.get(cell.key) ?? (isFilled(cell) ? cell : undefined));
  }
  const keys = ordered([...columns.keys()].map(String), rows[0]!.hints.order);
  const filled = keys.flatMap((key) => columns.get(key) ?? []);
  return filled.length && (isAsked || filled.length <= MOST_COLUMNS) ? filled : undefined;
}

const isFigure = ({ shape }: Field): boolean => /number|integer/.test(shape.type) && !shape.values;

/** `readGroup` draws a cell that has fields inside it. */
export function table(
  reader: Reader,
  list: Field,
  columns: Field[],
  readGroup: (group: Field) => unknown,
): unknown {
  const { view, isReview } = reader;
  const { label } = reader.viewOf(list);
  const cell = (row: Field, column: Field): unknown => {
    const field = row.child(column.key);
    if (!field || field.hidden) return html`<td></td>`;
    const content = isAnswer(field) ? answer(reader, field) : readGroup(field);
    return html`<td ${reader.marks(field, 'value')} ?data-figure=${isFigure(column)}>
      ${content}
    </td>`;
  };
  const line = (row: Field): unknown =>
    html`<tr ${reader.marks(row, 'record')}>
      ${columns.map((column) => cell(row, column))}
      ${isReview ? html`<td>${reader.changeButton(row, `${label}, ${reader.viewOf(row).label}`)}</td>` : nothing}
    </tr>`;
  const heading = (column: Field): unknown =>
    html`<th scope="col" ?data-figure=${isFigure(column)}>${reader.viewOf(column).label}</th>`;
  // A table that scrolls sideways must be within reach of the keyboard.
  return html`<div class="sf-records" role="group" aria-label=${label} tabindex="0">
    <table>
      <thead>
        <tr>
          ${columns.map(heading)}
          ${isReview ? html`<th scope="col"><span class="sf-hidden">${view.text('actions')}</span></th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${list.children.filter((row) => !row.hidden).map(line)}
      </tbody>
    </table>
  </div>`;
}
