import type { Field } from '../model/tree/field.js';
import { viewAround, type FieldView } from './field-view.js';

type Stage = FieldView['stage'];

/** A chooser that names no branch is the only control that its field has. */
const CONTROL =
  ':is(input,select,textarea,[data-control]):not(:disabled,[data-action]),fieldset>.sf-chooser[data-empty]';
const FOCUSABLE = ':is(input,select,textarea,button,summary):not(:disabled,.sf-more)';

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
    if (around.localName === 'details') around.toggleAttribute('open', true);
  }
  view.stage.finish();
}

/** Builds and opens the way to a field. Returns its view, or the nearest one that has a place. */
export function uncoverField(stage: Stage, field: Field): FieldView | undefined {
  for (const watcher of [...stage.watchers]) watcher.seek?.(field);
  stage.finish();
  const views = field.trail.map((above) => stage.existingView(above));
  const view = views.findLast((each) => each && views[0]!.element.contains(each.element));
  if (view) uncover(view);
  return view;
}

/** Fields that the browser has skipped get their real height over this many frames. */
const SETTLING_FRAMES = 4;

/** WebKit scrolls to where a control would be if the skipped fields had their estimated height. */
function keepInView(control: Element, frames = SETTLING_FRAMES): void {
  const window = control.ownerDocument.defaultView;
  window?.requestAnimationFrame?.(() => {
    if (focusedIn(control) !== control) return;
    const { top, bottom } = control.getBoundingClientRect();
    if (top < 0 || bottom > window.innerHeight) control.scrollIntoView?.({ block: 'center' });
    if (frames) keepInView(control, frames - 1);
  });
}

/** Shows a field, and moves the focus to it. */
export function reveal(stage: Stage, field: Field, options?: FocusOptions): void {
  const view = uncoverField(stage, field);
  if (!view) return;
  focusInside(view, options);
  const control = focusedIn(view.element);
  if (control?.closest('[data-long]') && !options?.preventScroll) keepInView(control);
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
    ...element.querySelectorAll<HTMLElement>('[data-action^="add"]'),
    ...element.querySelectorAll<HTMLElement>(FOCUSABLE),
  ];
  for (const candidate of candidates) {
    candidate.focus(options);
    if (focusedIn(candidate)) return;
  }
  element.tabIndex = -1;
  element.focus(options);
}
