import { viewAround, type FieldView } from './field-view.js';

const CONTROL = ':is(input,select,textarea,[data-control]):not(:disabled,[data-action])';
const FOCUSABLE = ':is(input,select,textarea,button,summary):not(:disabled)';

/** A panel of tabs or steps, which knows how to bring itself to the front. */
export type Panel = HTMLElement & { sfShow?(): void };

/** The first match that belongs to this view, and not to a field inside it. */
export function ownElement(view: FieldView, selector: string): HTMLElement | undefined {
  return [...view.element.querySelectorAll<HTMLElement>(selector)].find(
    (element) => viewAround(element) === view,
  );
}

export function focusedIn(element: Element): HTMLElement | undefined {
  const { activeElement } = element.getRootNode() as Document;
  return element.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}

/** Opens every section, tab and step around a view. */
export function uncover(view: FieldView): void {
  for (let around: Panel | null = view.element; around; around = around.parentElement) {
    around.sfShow?.();
    if (around instanceof HTMLDetailsElement) around.open = true;
  }
  view.stage.finish();
}

/** Focuses the first control of a field. Failing that a button, or else the field itself. */
export function focusInside(view: FieldView, options?: FocusOptions): void {
  const { element, field } = view;
  const keyIsWrong = field.hasBadKey;
  const preferred = keyIsWrong ? '[data-action="rename"]' : 'input[type="radio"]:checked';
  const candidates = [
    ...(view.widget.hasMembers && !keyIsWrong
      ? []
      : element.querySelectorAll<HTMLElement>(preferred)),
    ...element.querySelectorAll<HTMLElement>(CONTROL),
    ...element.querySelectorAll<HTMLElement>('[data-action="add"]'),
    ...element.querySelectorAll<HTMLElement>(FOCUSABLE),
  ];
  for (const candidate of candidates) {
    candidate.focus(options);
    if (focusedIn(candidate)) return;
  }
  element.tabIndex = -1;
  element.focus(options);
}
