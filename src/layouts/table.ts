/** An array of objects as a table, with a column for each property. */
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ordered } from '../model/tree/field-hints.js';
import type { Field } from '../model/tree/field.js';
import { labelOf } from '../model/wording/labels.js';
import { isObject, type Key } from '../json/values.js';
import { css, look, structure } from '../view/css.js';
import { fieldList } from '../view/field-list.js';
import type { FieldView } from '../view/field-view.js';
import { messages } from '../view/frame.js';
import { rowButtons } from '../view/row.js';
import type { Widget } from '../view/widget.js';
import type { Box } from './box.js';
import { isDrawn } from './members.js';
import type { Layout } from './registry.js';

const styles =
  structure(css`
    .sf-scroll {
      container-type: inline-size;
      contain-intrinsic-inline-size: 40em;
    }
    .sf-scroll[data-wide] {
      position: relative;
      overflow-x: auto;
      /* Room for the focus ring of the first column. */
      margin-inline-start: -4px;
      padding-inline-start: 4px;
    }
    .sf-table th > span {
      display: block;
      box-sizing: border-box;
      padding-inline-end: 0.5em;
    }
    .sf-table {
      inline-size: 100%;
    }
    .sf-table td {
      vertical-align: top;
    }
    @container (width >= 34em) {
      td > sf-field > :is(.sf-label, .sf-description),
      td > sf-field > * > .sf-label {
        position: absolute;
        inline-size: 1px;
        block-size: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }
      td > sf-field > .sf-clamp {
        display: none;
      }
      .sf-table td:last-child {
        inline-size: 0;
      }
    }
    @container (width < 34em) {
      .sf-table thead {
        display: none;
      }
      .sf-table,
      .sf-table tbody,
      .sf-table tr,
      .sf-table td {
        display: block;
      }
      .sf-table .sf-actions {
        justify-content: end;
      }
    }
  `) +
  look(css`
    .sf-table {
      margin: 0;
      border-collapse: collapse;
    }
    .sf-table th,
    .sf-table tr td {
      padding-block: 0.2em;
      padding-inline: 0 0.4em;
      border: 0;
      text-align: start;
    }
    .sf-table th {
      font-size: 0.925em;
      font-weight: var(--_weight);
    }
    .sf-table td:last-child {
      padding-inline: 0;
    }
    @container (width < 34em) {
      .sf-table tbody tr {
        border-block-start: 1px solid var(--_line);
        padding-block-start: 0.5em;
      }
      .sf-table tr td {
        padding: 0.25em 0;
      }
    }
  `);

/** In em: the narrowest table that is not stacked, and what the buttons of a row take of that. */
const NARROWEST = 34;
const BUTTONS = 10;

/** Key → a field of that column, which names it. */
const columnsOf = (): Map<Key, Field> => new Map();

/** Whether cells can show everything in these rows. If not, they are drawn as a list. */
function fitsTable({ children, shape }: Field): boolean {
  return (
    shape.type === 'array' &&
    children.every(
      (row) =>
        isObject(row.value) &&
        row.shape.type === 'object' &&
        !row.choosers.length &&
        !row.shape.isMap,
    )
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

/** The em in which a column still shows an ordinary value. A picker keeps a width of its own. */
function leastWidthOf({ hints, shape }: Field): number {
  if (shape.type === 'boolean') return 2;
  if (hints.numberFormat ?? hints.prefix ?? hints.suffix) return 8;
  if (/number|integer/.test(shape.type)) return 4.5;
  return /^date/.test(`${shape.annotation('format')}`) ? 11 : 7;
}

/** A field for each column. One that only some rows have comes where those rows have it. */
function namingCells(rows: readonly Field[]): Field[] {
  const cells = new Map<Key, Field>();
  const keys: string[] = [];
  for (const row of rows) {
    let previous = '';
    row.children.filter(isDrawn).forEach((cell, index) => {
      if (!cells.has(cell.key)) {
        keys.splice(index && keys.indexOf(previous) + 1, 0, cell.key as string);
        cells.set(cell.key, cell);
      }
      previous = cell.key as string;
    });
  }
  return ordered(keys, rows[0]?.hints.order).map((key) => cells.get(key)!);
}

function draw(view: FieldView, box: Box): unknown {
  const rows = box.items as Field[];
  const columns = view.state(columnsOf);
  const before = [...columns.keys()].join();
  columns.clear();
  for (const cell of namingCells(rows)) columns.set(cell.key, cell);
  if ([...columns.keys()].join() !== before)
    for (const row of rows) view.stage.existingView(row)?.update();
  const heading = (cell: Field): unknown =>
    html`<th scope="col" .width=${widthOf(cell)}>
      <span
        class=${cell.required ? 'sf-required' : ''}
        .style=${`min-inline-size:${leastWidthOf(cell)}em`}
        >${labelOf(cell, view.words)}</span
      >
    </th>`;
  // A box that scrolls also clips, so only a table that may not fit gets one.
  const leastWidth = [...columns.values()].reduce((sum, cell) => sum + leastWidthOf(cell), BUTTONS);
  // The list adds its `tbody`s after the `thead`, and leaves that alone.
  return html`<div class="sf-scroll" ?data-wide=${leastWidth > NARROWEST}>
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

export const table: Layout = {
  styles,
  arrange(view, members) {
    view.arrangesDeeply = true;
    return fitsTable(view.field) ? { ...members, type: 'table' } : members;
  },
  draw,
  row: tableRow,
};
