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

/** What a render function is given. */
export interface WidgetContext extends FieldInfo {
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
  /** Stores a value; `undefined` clears. While `typing`, `change` waits until focus leaves. */
  setValue(value: unknown, options?: { typing?: boolean }): void;
}

/** Returns anything that Lit can render: a template, a DOM node or text. */
export type RenderWidget = (context: WidgetContext) => unknown;
export type MatchField = (field: FieldInfo) => boolean;
