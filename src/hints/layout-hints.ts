import { isContainer, type Loose } from '../json/values.js';
import { flag, number, record, text, textList, type Checks } from './checks.js';
import type { Condition } from './logic-hints.js';

/** A part of a layout tree: a relative pointer, `*` for the other fields, a list, or a box. */
export type LayoutItem = string | readonly LayoutItem[] | LayoutBox;

export interface LayoutBox {
  type?: string;
  title?: string;
  text?: string;
  /** With `.label` after it, or `.text` for a `text`, the key that `translate` gets for the title. */
  i18n?: string;
  /** A note under the title of a `group` or a panel. */
  description?: string;
  items?: LayoutItem;
  /** A relative pointer. It makes the box that one field, with `title` as its label here. */
  path?: string;
  /** A field that several boxes name stands in the first whose condition holds. */
  showIf?: Condition;
  /** `true` makes a `group` a closed section, and `false` an open one that can be closed. */
  collapsed?: boolean;
  /** Its share of a `row`, out of 12. */
  span?: number;
  /** At the top, `false` leaves out the fields that the tree does not name. */
  rest?: boolean;
}

/** Hints for where fields go. */
export interface LayoutHints {
  /** Columns out of 12, or `{ s, m, l }` by the width of the group. */
  span?: number | { s?: number; m?: number; l?: number };
  /** Empty columns before the field, given as `span` is. */
  offset?: number | { s?: number; m?: number; l?: number };
  /** `tabs`, `steps` or a layout tree on an object; `table` on an array of objects. */
  layout?: LayoutItem;
  /** Ends `steps` with a review of the answers. */
  review?: boolean;
  /** The order of an object's keys, with `*` for the rest. */
  order?: string[];
  /** `true` makes a group a closed section, and `false` an open one that can be closed. */
  collapsed?: boolean;
  /** A line beside the heading of a row or a group, which stands for it while it is folded. */
  summary?: string;
  /** `false` takes away Add. */
  addable?: boolean;
  /** The text of Add. */
  addText?: string;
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
  offset: (given) => number(given) ?? record(given),
  review: flag,
  layout: (given) => (isContainer(given) ? (given as LayoutItem) : text(given)),
  order: (given) => (Array.isArray(given) ? textList(given) : undefined),
  collapsed: flag,
  summary: text,
  addable: flag,
  addText: text,
  expandable: flag,
  removable: flag,
  orderable: flag,
  copyable: flag,
  classes: record,
  globalOptions: record,
  definitions: record,
};
