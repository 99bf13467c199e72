/** The gap to the anchor, and to the edge of the window. */
const GAP = 4;
/** With this much room below its anchor, a popup stays there. */
const ROOM = 200;

function place(popup: HTMLElement, anchor: Element, window: Window): void {
  const { top, bottom, left, width } = anchor.getBoundingClientRect();
  const { visualViewport: visible, innerHeight } = window;
  // A phone's keyboard covers a part of the window.
  const above = top - (visible?.offsetTop ?? 0) - 2 * GAP;
  const below = (visible ? visible.offsetTop + visible.height : innerHeight) - bottom - 2 * GAP;
  const goesUp = below < Math.min(ROOM, popup.scrollHeight, above);
  Object.assign(popup.style, {
    position: 'fixed',
    boxSizing: 'border-box',
    margin: 0,
    inset: `${goesUp ? top - GAP : bottom + GAP}px auto auto ${left}px`,
    translate: goesUp ? '0 -100%' : '',
    width: `${width}px`,
    maxHeight: `min(16em, ${goesUp ? above : below}px)`,
  });
}

/**
 * Shows `popup` under `anchor`, or over it where there is more room, until the returned function is
 * called. It is in the top layer, where no dialog, table or scrolling box around it can clip it.
 */
export function floatUnder(popup: HTMLElement, anchor: Element): () => void {
  const window = anchor.ownerDocument.defaultView;
  if (!window || !popup.showPopover || !popup.isConnected) return () => {};
  let frame: number;
  // No event tells of every scroll and shift of layout, in every shadow root around the anchor.
  const follow = (): void => {
    if (!popup.isConnected) return;
    place(popup, anchor, window);
    frame = window.requestAnimationFrame(follow);
  };
  popup.popover = 'manual';
  popup.showPopover();
  follow();
  return () => {
    window.cancelAnimationFrame(frame);
    popup.popover = null;
  };
}
