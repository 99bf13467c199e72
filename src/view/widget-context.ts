/** What a page's own widget is given. */
import type { Json } from '../json/values.js';

/** One of the values that a choice offers. */
export interface Option {
  value: Json;
  label: string;
  disabled?: boolean;
}

/** What a `match` function sees of a field. References and branches are already resolved. */
export interface FieldInfo {
  /** The JSON Pointer of the field. */
  path: string;
  /** The keywords of every subschema that applies, merged. */
  schema: Record<string, unknown>;
  /** The field's hints, without their `ui:` prefix. */
  ui: Record<string, unknown>;
}

/** The members of an object or the rows of an array. Any other field has none. */
export interface FieldGroup {
  /** In the form's order, without those that are hidden. */
  fields: ChildField[];
  /** The one with this key or index, unless the form does not show it now. */
  field(key: string | number): ChildField | undefined;
  canAdd: boolean;
  /** Adds a row or a map entry, with its defaults. */
  add(): void;
  move(from: number, to: number): void;
  /** Removes a row or a map entry. */
  remove(key: string | number): void;
}

/** One of the form's own fields, for a widget to place. */
export interface ChildField extends FieldGroup {
  /** Stays the same when its row moves, so it is the key for a list. */
  id: string;
  key: string | number;
  path: string;
  label: string;
  value: unknown;
  /** Whether an error is on show in it. */
  invalid: boolean;
  /** The field as the form draws it. Place either this or the fields inside it. */
  element: HTMLElement;
}

/** What a render function is given. */
export interface WidgetContext extends FieldInfo, FieldGroup {
  value: unknown;
  /** Put this on the control, so that the label points at it. */
  id: string;
  label: string;
  required: boolean;
  disabled: boolean;
  readonly: boolean;
  invalid: boolean;
  /** For `aria-describedby`. */
  describedBy: string | undefined;
  options: Option[];
  /** The same for each draw of one field. Aborts when the field goes or gets another widget. */
  signal: AbortSignal;
  /** Stores a value; `undefined` clears. While `typing`, `change` waits until focus leaves. */
  setValue(value: unknown, options?: { typing?: boolean }): void;
}

/** Returns anything that Lit can render: a template, a DOM node or text. */
export type RenderWidget = (context: WidgetContext) => unknown;
export type MatchField = (field: FieldInfo) => boolean;
