/** Dragging an entry or a palette's tool to a spot in the tree, by mouse, pen or finger. */
import type { Spot } from '../core/arrange.js';
import { isPanel } from '../core/move.js';
import { entryOf, outlineOf, type Entry } from '../core/outline.js';
import type { Editor } from '../editor.js';
import type { Tool } from '../tools.js';

type Load = { entry: Entry; tool?: never } | { tool: Tool; entry?: never };

/** In pixels: how far a press moves to become a drag, and how near an edge it scrolls. */
const SLACK = 5;
const EDGE = 32;

/** The spot that a height within a row stands for, from 0 at its top to 1. */
function spotIn(
  entry: Entry,
  height: number,
  isOpen: boolean,
  { entry: moved }: Load,
): Spot | undefined {
  if (moved && entry.trail.includes(moved)) return undefined;
  if (isPanel(moved)) {
    const panel = entry.trail.findLast(({ box }) => box?.kind === moved!.box!.kind);
    const isBefore = panel === entry && height < 0.5;
    return panel && { entry: panel, where: isBefore ? 'before' : 'after' };
  }
  const hasSides = entry.isLoose && !isPanel(entry);
  const isMiddle = height > 0.3 && (height < 0.7 || isOpen);
  if (entry.container && (isMiddle || !hasSides)) return { entry, where: 'inside' };
  return hasSides ? { entry, where: height < 0.5 ? 'before' : 'after' } : undefined;
}

export class Drag {
  #marked: HTMLElement | undefined;

  constructor(
    readonly host: HTMLElement,
    readonly editor: Editor,
  ) {}

  /** A finger drags only by a handle, so that it can still scroll. */
  start(down: PointerEvent, load: Load, name: string): void {
    const source = down.target as Element;
    if (down.button || (down.pointerType === 'touch' && !source.closest('.sfb-grip'))) return;
    const view = this.host.ownerDocument.defaultView!;
    const ghost = this.host.querySelector<HTMLElement>('.sfb-ghost')!;
    const row = source.closest('[role="treeitem"]');
    const dragging = new AbortController();
    const options = { signal: dragging.signal, capture: true };
    let at: PointerEvent | undefined;
    let spot: Spot | undefined;

    const follow = (): void => {
      if (!at || dragging.signal.aborted) return;
      this.#scrollNear(at);
      spot = this.#aim(at, load);
      ghost.style.translate = `${at.clientX + 12}px ${at.clientY + 8}px`;
      view.requestAnimationFrame(follow);
    };
    const move = (event: PointerEvent): void => {
      const isFar = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLACK;
      if (event.pointerId !== down.pointerId || !(at ?? isFar)) return;
      const isFirst = !at;
      at = event;
      if (!isFirst) return;
      ghost.textContent = name;
      ghost.showPopover();
      row?.toggleAttribute('data-dragged', true);
      follow();
    };
    const stop = (): void => {
      dragging.abort();
      this.#mark(undefined);
      row?.removeAttribute('data-dragged');
      if (at) ghost.hidePopover();
    };
    const drop = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      spot = at && this.#aim(event, load);
      stop();
      // The press may have committed a setting, so the entry is looked up again.
      const entry = load.entry && entryOf(this.editor.design, load.entry.id);
      if (spot && entry) this.editor.move(entry, spot);
      if (spot && load.tool) this.editor.add(load.tool, spot);
    };
    const escape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !at) return;
      event.preventDefault();
      stop();
    };
    view.addEventListener('pointermove', move, options);
    view.addEventListener('pointerup', drop, options);
    view.addEventListener('pointercancel', stop, options);
    view.addEventListener('keydown', escape, options);
  }

  get #list(): HTMLElement {
    return this.host.querySelector('.sfb-outline > .sfb-scroll')!;
  }

  #scrollNear({ clientX, clientY }: PointerEvent): void {
    const { top, bottom, left, right } = this.#list.getBoundingClientRect();
    if (clientX < left || clientX > right) return;
    const beyond = Math.min(clientY - top - EDGE, 0) + Math.max(clientY - bottom + EDGE, 0);
    this.#list.scrollTop += beyond / 3;
  }

  /** Finds and marks the spot under the pointer. */
  #aim({ clientX, clientY }: PointerEvent, load: Load): Spot | undefined {
    const { design } = this.editor;
    const list = this.#list;
    const under = (this.host.getRootNode() as Document).elementFromPoint(clientX, clientY);
    const row = list.contains(under) ? under!.closest<HTMLElement>('[role="treeitem"]') : undefined;
    let spot: Spot | undefined;
    if (row) {
      const { top, height } = row.getBoundingClientRect();
      const entry = entryOf(design, row.dataset.id!);
      spot = entry && spotIn(entry, (clientY - top) / height, row.ariaExpanded === 'true', load);
    } else if (row === null && !isPanel(load.entry))
      spot = { entry: outlineOf(design), where: 'inside' };
    const marked = [...list.querySelectorAll<HTMLElement>('[role="treeitem"]')].find(
      ({ dataset }) => dataset.id === spot?.entry.id,
    );
    this.#mark(spot && (marked ?? list), spot?.where);
    return spot;
  }

  #mark(element: HTMLElement | undefined, where = ''): void {
    if (element !== this.#marked) this.#marked?.removeAttribute('data-drop');
    element?.setAttribute('data-drop', where);
    this.#marked = element;
  }
}
