import { nothing } from 'lit';
import { button } from '../../view/buttons.js';
import type { FieldView } from '../../view/field-view.js';
import { focusInside } from '../../view/focus.js';

/** Empties an optional field whose control cannot do so itself. */
export function clearButton(view: FieldView, isEmpty = false): unknown {
  if (view.field.required || view.readonly) return nothing;
  const text = view.text('clear');
  const onClick = (): void => {
    view.enter(undefined);
    view.stage.flush();
    focusInside(view);
  };
  return button(view, {
    action: 'clear',
    text,
    name: `${text}: ${view.label}`,
    disabled: isEmpty || view.disabled,
    onClick,
  });
}
