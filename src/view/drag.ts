/** Moving a row by its handle. It follows pointer events, so that it works by touch too. */
import { viewAround, type FieldView } from './field-view.js';

/** Within this many pixels of an edge, a drag scrolls: the nearer, the faster. */
const EDGE = 40;

/** Scrolls the innermost box around `element` that has `y` at its edge, and that can go further. */
function scrollTowards(element: Element | undefined, y: number): void {
  if (!element) return;
  const { scrollingElement, defaultView } = element.ownerDocument;
  const { innerHeight } = defaultView!;
  const isPage = element === scrollingElement;
  if (isPage || /auto|scroll/.test(defaultView!.getComputedStyle(element).overflowY)) {
    const box = element.getBoundingClientRect();
    const top = isPage ? 0 : Math.max(box.top, 0);
    const bottom = isPage ? innerHeight : Math.min(box.bottom, innerHeight);
    const depth = Math.min(y - top - EDGE, 0) + Math.max(y - bottom + EDGE, 0);
    const before = element.scrollTop;
    element.scrollBy({ top: depth / 3, behavior: 'instant' });
    if (element.scrollTop !== before) return;
  }
  const { assignedSlot, parentElement, parentNode } = element;
  scrollTowards(assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host, y);
}

/** Calls `drop` with the index of the row that the pointer is released on. Escape cancels. */
export function drag(view: FieldView, start: PointerEvent, drop: (index: number) => void): void {
  if (start.button) return;
  const { element, field, stage } = view;
  const window = element.ownerDocument.defaultView!;
  const done = new window.AbortController();
  const { signal } = done;
  let pointer = start;
  let target: FieldView | undefined;
  const aim = (next?: FieldView): void => {
    target?.element.removeAttribute('data-drop');
    target = next === view ? undefined : next;
    target?.element.setAttribute('data-drop', target.field.key < field.key ? 'before' : 'after');
  };
  const follow = (event: PointerEvent): void => {
    pointer = event;
    const over = viewAround(stage.host.root.elementFromPoint?.(event.clientX, event.clientY));
    const row = over?.field.trail.find((each) => each.parent === field.parent);
    aim(row?.slot.role === 'row' ? stage.existingView(row) : undefined);
  };
  const scroll = (): void => {
    if (signal.aborted || !element.isConnected) return;
    if (pointer !== start) scrollTowards(element, pointer.clientY);
    follow(pointer);
    window.requestAnimationFrame?.(scroll);
  };
  const finish = ({ type }: Event): void => {
    const index = type === 'pointerup' ? (target?.field.key as number) : undefined;
    done.abort();
    element.removeAttribute('data-dragged');
    aim();
    if (index !== undefined) drop(index);
  };
  start.preventDefault();
  element.setAttribute('data-dragged', '');
  window.addEventListener('pointermove', follow, { signal });
  window.addEventListener('pointerup', finish, { signal });
  window.addEventListener('pointercancel', finish, { signal });
  window.addEventListener('keydown', (event) => event.key === 'Escape' && finish(event), {
    signal,
  });
  scroll();
}
