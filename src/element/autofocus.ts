import type { Field } from '../model/tree/field.js';
import type { FieldView } from '../view/field-view.js';
import { focusedIn, focusInside } from '../view/focus.js';

/** The field that asks for focus, if one does. */
export function autofocusField(root: Field): Field | undefined {
  if (root.hidden) return undefined;
  if (root.hints.autofocus) return root;
  for (const child of root.children) {
    const found = autofocusField(child);
    if (found) return found;
  }
  return undefined;
}

export function autofocus(view: FieldView): void {
  focusInside(view);
  if (focusedIn(view.element)) return;
  // It is in a closed dialog or popover, which looks for this attribute as it opens.
  const controls = ':is(input,select,textarea,[data-control]):not(:disabled,[data-action])';
  const { element } = view;
  const control =
    element.querySelector('[type="radio"]:checked') ?? element.querySelector(controls);
  control?.setAttribute('autofocus', '');
}
