import type { WidgetOf } from './contracts.js';
import type { FieldView } from './field-view.js';

export type {
  FieldInfo,
  MatchField,
  Option,
  RenderWidget,
  WidgetContext,
} from './widget-context.js';

/** Draws a control or an arrangement for a field. */
export type Widget = WidgetOf<FieldView>;
