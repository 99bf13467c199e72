/** What a view knows of its widget and its stage. Both know views too, hence the type parameter. */
import type { Changes, Field } from '../model/tree/field.js';
import type { Styles } from './css.js';
import type { Host } from './host.js';

/**
 * What the form draws around a widget: a label above one `control`, a `fieldset` around several,
 * or nothing for a widget that is `bare` because it labels itself.
 */
export type Frame = 'control' | 'fieldset' | 'bare';

export interface WidgetOf<View> {
  frame: Frame;
  render(view: View): unknown;
  /** Adopted when the widget is first drawn, after the base styles. */
  styles?: Styles;
  /** Whether it can show this field without damage. If not, the default widget is used. */
  suits?(view: View): boolean;
  /** Claims fields that have no `ui:widget`. */
  match?(view: View): boolean;
  /** Draws the field's members as fields of their own, and its own frame. */
  hasMembers?: boolean;
}

/** Something that a view keeps running, until its field goes or the element leaves the page. */
export interface Watcher {
  view: { readonly field: Field };
  /** Called after each change to the form. */
  check?(changes: Changes): void;
  /** Called before a field is revealed, to build the way to it. */
  seek?(field: Field): void;
  /** The element has left the page, perhaps only to move. */
  pause?(): void;
  stop(): void;
}

/** The views of one element, and the work that is waiting to be done on them. */
export interface StageOf<View> {
  readonly host: Host;
  /** Keeps ids unique, also beside another copy of this script. */
  readonly prefix: string;
  readonly watchers: Set<Watcher>;
  /** Fields that a layout further up has placed, so that their own parent leaves them out. */
  readonly claims: WeakMap<Field, View>;
  /** Set while fields are rearranged, when a blur or a `change` is not the user's doing. */
  isMovingFocus: boolean;
  /** Whether building should pause, so that the page can answer. */
  readonly isSliceOver: boolean;
  existingView(field: Field): View | undefined;
  /** The view of a field, drawn when it is first asked for. */
  viewOf(field: Field, tag?: string): View;
  /** Has a view redrawn in a microtask. */
  invalidate(view: View | undefined): void;
  /** Redraws the views that are out of date, and starts a new slice of time for building. */
  flush(): void;
  /** Runs `resume` in a later task. */
  later(resume: () => void): void;
  /** Builds everything now. */
  finish(): void;
}
