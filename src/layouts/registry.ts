import { nothing } from 'lit';
import { Registry } from '../registry/registry.js';
import type { Styles } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import type { Box } from './box.js';

/** One way to arrange fields. It has only the abilities that it needs. */
export interface Layout {
  /** Adopted when the layout is first used. */
  styles?: Styles;
  /** Rearranges the members of a group that names it. It returns `members` if it does not suit. */
  arrange?(view: FieldView, members: Box): Box;
  /** Draws a box of its type. */
  draw?(view: FieldView, box: Box): unknown;
  /** Draws a whole group, in place of the usual frame. `arrange` builds the members. */
  frame?(view: FieldView, arrange: () => Box): unknown;
  /** Draws the rows that the layout has made `tr` elements. */
  row?: Widget;
}

/** Every layout that `ui:layout`, or the `type` of a box, can name. */
export const layouts = new Registry<Layout>('layout');

/** Stands in for a layout that is being loaded, so that no field is built in the wrong place. */
const AWAITED: Layout = {
  arrange: (_, members) => ({ ...members, items: [] }),
  draw: () => nothing,
  frame: () => nothing,
};

/** Finds a layout, and adopts its styles. */
export function useLayout(view: FieldView, name: string): Layout | undefined {
  if (view.stage.host.awaits(layouts, name)) return AWAITED;
  const layout = layouts.get(name);
  if (layout?.styles) view.stage.host.adopt(layout.styles);
  return layout;
}
