/** Ties the preview to the selection: a pick there selects, and what is selected is shown there. */
import type { SchemaFormElement } from '../../index.js';
import { appendKey, toKeys } from '../../json/pointer.js';
import type { Design } from '../core/design.js';
import { rootOf } from '../core/field.js';
import { entryOf, isConditional, outlineOf, type Entry } from '../core/outline.js';
import type { Editor } from '../editor.js';
import { scrollWithin } from './parts.js';

/** The entry of a field of the form, whose path has numbers for rows. */
function entryAt(design: Design, path: string): Entry | undefined {
  let field = rootOf(design);
  for (const key of toKeys(path)) {
    const next = field.members.get(key) ?? field.row;
    if (!next || !entryOf(design, next.path)) break;
    field = next;
  }
  return field.parent && entryOf(design, field.path);
}

const firstField = (entry: Entry): Entry | undefined =>
  entry.box ? entry.children.map(firstField).find(Boolean) : entry;

export class Picker {
  /** Whether a condition keeps the selected field out of the form. */
  isHidden = false;
  /** The form keeps the element of a field that it takes off the page, so a search would miss it. */
  #outlined: Element | undefined;

  constructor(
    readonly editor: Editor,
    readonly form: SchemaFormElement,
  ) {
    for (const type of ['focusin', 'click'])
      form.addEventListener(type, ({ target }) => this.#pick(target as Element));
  }

  #pick(target: Element): void {
    const { editor } = this;
    // Tabs, and the buttons of steps and rows, belong to a group but are not a way of picking it.
    const path = target.closest<HTMLElement>('button, [data-path]')?.dataset.path;
    const field = path ? entryAt(editor.design, path) : undefined;
    const heading = target.closest('.sf-steps > li');
    const entry = heading ? this.#stepOf(heading, field ?? outlineOf(editor.design)) : field;
    if (!entry || (entry === editor.entry && !heading)) return;
    editor.select(entry.id);
    if (heading) this.show(false);
  }

  /** The form leaves out a step that has nothing to show, so its name is a better clue than its place. */
  #stepOf(heading: Element, group: Entry): Entry | undefined {
    const name = heading.firstElementChild?.textContent;
    const steps = group.children.filter(({ box }) => box?.kind === 'step');
    return (
      [...steps, ...group.children].find((each) => this.editor.nameOf(each) === name) ??
      steps[[...heading.parentElement!.children].indexOf(heading)]
    );
  }

  #find(path: string): HTMLElement | undefined {
    return this.form.querySelector<HTMLElement>(`[data-path="${CSS.escape(path)}"]`) ?? undefined;
  }

  /** The path in the form of an entry's field, in the first row of each list that has one. */
  #pathOf({ field }: Entry): string {
    let path = '';
    for (const { key, relation } of field.trail.slice(1)) {
      const inner = appendKey(path, relation === 'row' ? 0 : key);
      if (relation === 'row' && !this.#find(inner)) break;
      path = inner;
    }
    return path;
  }

  /** Outlines the selected field. Unless the author is at work in the form, also brings it to the front. */
  show(isAtWork = this.form.matches(':focus-within')): void {
    const { form, editor } = this;
    const { entry } = editor;
    const shown = entry.parent && firstField(entry);
    const path = shown && this.#pathOf(shown);
    if (path && !isAtWork) form.reveal(path);
    const found = path && (!isAtWork || path === shown.id) ? this.#find(path) : undefined;
    this.#outlined?.removeAttribute('data-picked');
    this.#outlined = entry.box ? undefined : found;
    this.#outlined?.setAttribute('data-picked', '');
    if (found && !isAtWork) scrollWithin(form.closest('.sfb-scroll'), found);
    const mayHide = !isAtWork && !entry.box && entry.trail.slice(1).some(isConditional);
    const isHidden = mayHide && !found?.getClientRects().length;
    if (isHidden === this.isHidden) return;
    this.isHidden = isHidden;
    editor.listener.redraw();
  }
}
