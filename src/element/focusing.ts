/** How the element as a whole moves focus to a field. */
import type { Field } from '../model/tree/field.js';
import type { FieldView } from '../view/field-view.js';
import { focusedIn, focusInside, uncover } from '../view/focus.js';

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
  uncover(view);
  focusInside(view);
  if (focusedIn(view.element)) return;
  // It is in a closed dialog or popover, which looks for this attribute as it opens.
  const controls = ':is(input,select,textarea,[data-control]):not(:disabled,[data-action])';
  const { element } = view;
  const control =
    element.querySelector('[type="radio"]:checked') ?? element.querySelector(controls);
  control?.setAttribute('autofocus', '');
}

/**
 * Brings the focused control back if it has left the screen. WebKit scrolls after it has blocked a
 * submit, and in any browser the parts of a long form find their true height as they come in sight.
 */
export function keepFocusInSight(container: HTMLElement, frames = 3): void {
  const focused = focusedIn(container);
  const window = container.ownerDocument.defaultView;
  window?.requestAnimationFrame?.(() => {
    if (!focused || focused !== focusedIn(container)) return;
    const { top, bottom, height } = focused.getBoundingClientRect();
    const isOutside = top < 0 || bottom > window.innerHeight;
    if (isOutside && height < window.innerHeight) focused.scrollIntoView({ block: 'center' });
    if (frames > 1) keepFocusInSight(container, frames - 1);
  });
}
