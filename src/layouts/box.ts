/** Where a group's fields go: a tree of boxes, whose leaves are fields. */
import type { Field } from '../model/tree/field.js';

/** The state of something that opens and closes. */
export interface Fold {
  open: boolean;
  /** Its content is in the page. That stays so once it has been open. */
  built: boolean;
  /** The user has opened or closed it. */
  chosen?: boolean;
  /** The line that stands for the content while it is closed. */
  digest?(): string;
}

export interface Box {
  /** The name of the layout that draws it. Without one, its items follow each other. */
  type: string;
  /** Stays the same when the boxes around it come and go. */
  id: string;
  items: readonly Item[];
  title?: string;
  description?: string;
  /** Its share of a row, out of 12. */
  span?: number;
  /** Has something to show even without items. */
  standsAlone?: boolean;
  /** Makes a `group` a section. */
  fold?: Fold;
  /** The steps that a `review` sums up. */
  reviewed?: readonly Box[];
  /** Buttons to draw after the items. */
  footer?: unknown;
}

export type Item = Box | Field;

export function isBox(item: Item): item is Box {
  return 'items' in item;
}

export function fieldsIn(item: Item): Field[] {
  return isBox(item) ? item.items.flatMap(fieldsIn) : [item];
}

/** An empty box is not drawn. It stays in the tree, so that its neighbours keep their DOM. */
export function isEmpty(item: Item): boolean {
  return isBox(item) && !item.standsAlone && !item.footer && item.items.every(isEmpty);
}
