import { isContainer, type Loose } from '../json/values.js';
import { flag, number, record, text, textList, type Checks } from './checks.js';
import type { Condition } from './logic-hints.js';

/** A part of a layout tree: a relative pointer, `*` for the other fields, a list, or a box. */
export type LayoutItem = string | readonly LayoutItem[] | LayoutBox;

export interface LayoutBox {
  type?: string;
  title?: string;
  text?: string;
  items?: LayoutItem;
  showIf?: Condition;
  /** At the top, `false` leaves out the fields that the tree does not name. */
  rest?: boolean;
}

/** Hints for where fields go. */
export interface LayoutHints {
  /** Columns out of 12, or `{ s, m, l }` by the width of the group. */
  span?: number | { s?: number; m?: number; l?: number };
  /** `tabs`, `steps` or a layout tree on an object; `table` on an array of objects. */
  layout?: LayoutItem;
  /** The order of an object's keys, with `*` for the rest. */
  order?: string[];
  /** `true` makes a group a closed section, and `false` an open one that can be closed. */
  collapsed?: boolean;
  /** The line that stands for a row or a group while it is folded. */
  summary?: string;
  /** `false` takes away Add. */
  addable?: boolean;
  /** Another name for `addable`. */
  expandable?: boolean;
  /** `false` takes away Remove. */
  removable?: boolean;
  /** `false` takes away the buttons and the handle that move a row. */
  orderable?: boolean;
  /** `false` takes away Duplicate. */
  copyable?: boolean;
  /** At the root: class names for each part, beside those of the element's `classes`. */
  classes?: Record<string, string>;
  /** At the root: hints for every field, without their `ui:` prefix. */
  globalOptions?: Loose;
  /** At the root: `$ref` → the hints for every field that has it. */
  definitions?: Loose;
}

export const layoutChecks: Checks<LayoutHints> = {
  span: (given) => number(given) ?? record(given),
  layout: (given) => (isContainer(given) ? (given as LayoutItem) : text(given)),
  order: (given) => (Array.isArray(given) ? textList(given) : undefined),
  collapsed: flag,
  summary: text,
  addable: flag,
  expandable: flag,
  removable: flag,
  orderable: flag,
  copyable: flag,
  classes: record,
  globalOptions: record,
  definitions: record,
};
