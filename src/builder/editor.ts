/** One author's work on a design: the selection, the history, and each action by its name. */
import { appendKey } from '../json/pointer.js';
import { duplicate } from './core/add.js';
import { boxText, removeBox, type Spot } from './core/arrange.js';
import { emptyDesign, identical, Refusal, type Design, type Outcome } from './core/design.js';
import { fieldAt, type Field } from './core/field.js';
import { History } from './core/history.js';
import { move } from './core/move.js';
import { keyFor } from './core/names.js';
import { entryOf, outlineOf, type Entry } from './core/outline.js';
import { dependentsOf, remove } from './core/remove.js';
import { freeKey, rename } from './core/rename.js';
import { labelOf, SETTINGS } from './core/settings.js';
import { wordsFor } from './texts/words.js';
import { spotFor, use, type Tool } from './tools.js';

interface Listener {
  /** The design has been edited. */
  changed(): void;
  redraw(): void;
}

export class Editor {
  history = new History(emptyDesign());
  locale = 'en';
  say = wordsFor('en');
  /** The names of the page's own widgets and formula functions. */
  widgets: string[] = [];
  functions: string[] = [];
  /** Counts the selections, so that a view can tell a new one from a field under a new key. */
  selections = 0;
  /** The design as it would be with what is being typed. Only the preview shows it. */
  draft: Design | undefined;
  /** The label that is being typed, which the tree shows too. */
  typedLabel: string | undefined;
  readonly toggled = new Map<string, boolean>();
  /** What the last action did, or why it was refused. */
  notice: { text: string; isRefusal?: boolean } | undefined;
  dialog: 'import' | 'export' | 'remove' | undefined;
  /** Where focus should go after the next redraw. */
  focus: 'tree' | 'label' | undefined;

  /** Formulas that have a fault and so are not in the design, by entry and then by setting. */
  readonly held = new Map<string, Map<string, string>>();

  #selected = '';
  /** New fields whose key still follows their label, by path. Nothing can have stored them yet. */
  #unnamed = new Set<string>();

  constructor(readonly listener: Listener) {}

  get design(): Design {
    return this.history.design;
  }

  get entry(): Entry {
    return entryOf(this.design, this.#selected) ?? outlineOf(this.design);
  }

  /** Starts anew with a design from the page, unless it is the one being edited. */
  load(design: Design): void {
    if (identical(design, this.design)) return;
    this.history = new History(design);
    this.#unnamed.clear();
    this.held.clear();
    this.draft = this.typedLabel = this.notice = undefined;
    if (this.dialog === 'remove') this.dialog = undefined;
    this.listener.redraw();
  }

  set(state: Partial<Pick<Editor, 'draft' | 'typedLabel' | 'notice' | 'dialog' | 'focus'>>): void {
    Object.assign(this, state);
    this.listener.redraw();
  }

  select(id: string): void {
    if (id !== this.#selected) this.selections++;
    this.#selected = id;
    for (const outer of this.entry.trail.slice(1, -1)) this.toggled.set(outer.id, true);
    this.set({ notice: undefined, draft: undefined, typedLabel: undefined });
  }

  toggle(entry: Entry, isOpen: boolean): void {
    if (!isOpen && this.entry.trail.includes(entry)) this.select(entry.id);
    this.toggled.set(entry.id, isOpen);
    this.listener.redraw();
  }

  nameOf({ box, field, parent }: Entry): string {
    if (box) return boxText(box.item, 'title') ?? this.say(box.kind);
    return parent ? this.labelOf(field) : this.#titleOf(field, 'untitled');
  }

  captionOf(entry: Entry): string {
    return (entry.id === this.#selected && this.typedLabel) || this.nameOf(entry);
  }

  labelOf(field: Field): string {
    if (!field.parent) return this.#titleOf(field, 'untitled');
    return field.relation === 'member' ? labelOf(field) : this.#titleOf(field, 'row');
  }

  /** The labels on the way to a field, which tell apart fields with the same label. */
  fullLabelOf(field: Field): string {
    const members = field.trail.filter(({ relation }) => relation === 'member');
    return (members.length ? members : [field]).map((each) => this.labelOf(each)).join(' › ');
  }

  #titleOf(field: Field, fallback: 'untitled' | 'row'): string {
    const title = SETTINGS.title.read(field);
    return (typeof title === 'string' && title) || this.say(fallback);
  }

  /** Commits an edit as one step. Returns why it was refused, if it was. */
  attempt(edit: () => Outcome | Design, isSameField = false): string | undefined {
    let result: Outcome | Design;
    try {
      result = edit();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return this.say(error.reason, { name: error.subject });
    }
    const { design, select = this.#selected } = 'design' in result ? result : { design: result };
    const isChanged = !identical(design, this.design);
    if (isChanged) this.history.push(design, this.#selected);
    const held = isSameField && this.held.get(this.#selected);
    if (held) this.held.set(select, held);
    for (const id of this.held.keys()) if (!entryOf(design, id)) this.held.delete(id);
    if (isSameField) this.#selected = select;
    this.select(select);
    if (isChanged) this.listener.changed();
    return undefined;
  }

  /** Like `attempt`, and shows a refusal. Returns whether the edit was made. */
  apply(edit: () => Outcome | Design, isSameField = false): boolean {
    const text = this.attempt(edit, isSameField);
    if (text) this.set({ notice: { text, isRefusal: true } });
    return !text;
  }

  heldFormula(setting: string): string | undefined {
    return this.held.get(this.#selected)?.get(setting);
  }

  /** Keeps a faulty formula of the selected field until it is mended. A check has no row to return to. */
  holdFormula(setting: string, text: string | undefined): void {
    const held = this.held.get(this.#selected) ?? new Map<string, string>();
    if (text === undefined || setting.startsWith('/rules/')) held.delete(setting);
    else held.set(setting, text);
    this.held.set(this.#selected, held);
    this.listener.redraw();
  }

  travel(direction: 'undo' | 'redo'): boolean {
    const step = this.history.travel(direction, this.#selected);
    if (!step) return false;
    this.select(step.select ?? '');
    this.listener.changed();
    return true;
  }

  add(tool: Tool, spot = spotFor(tool, this.entry)): void {
    if (!this.apply(() => use(this, tool, spot))) return;
    const { entry } = this;
    const columns = entry.field.row?.members.values() ?? [];
    if (!entry.box) for (const { path } of [entry.field, ...columns]) this.#unnamed.add(path);
    this.#announce('added', entry, 'label');
  }

  duplicate(): void {
    const { entry } = this;
    if (!this.apply(() => duplicate(entry, this.say('copyOf', { name: this.nameOf(entry) }))))
      return;
    this.#unnamed.add(this.#selected);
    this.#announce('added', this.entry);
  }

  move(entry: Entry, spot: Spot): void {
    const { design } = this;
    if (this.apply(() => move(entry, spot), entry === this.entry) && design !== this.design) {
      this.#announce('moved', this.entry);
    }
  }

  /** Asks first if others depend on the field. */
  remove(isConfirmed = false): void {
    const { entry } = this;
    if (!entry.isLoose) return;
    if (!isConfirmed && !entry.box && dependentsOf(entry.field).length)
      return this.set({ dialog: 'remove' });
    const siblings = entry.parent!.children;
    const index = siblings.indexOf(entry);
    const next = entry.box
      ? entry.parent!
      : (siblings[index + 1] ?? siblings[index - 1] ?? entry.parent!);
    this.apply(() => ({
      design: entry.box ? removeBox(entry) : remove(entry.field),
      select: next.id,
    }));
    this.selections++;
    this.#announce('removed', entry, 'tree');
  }

  /** Returns why the key was refused, if it was. */
  rename(key: string): string | undefined {
    const { field } = this.entry;
    const refusal = this.attempt(() => this.#renamed(field, key), true);
    if (!refusal) this.#unnamed.delete(this.#selected);
    return refusal;
  }

  /** The outcome of a new label, which a new field also takes as its key. */
  relabelled(design: Design): Outcome {
    const field = this.#unnamed.has(this.#selected) && fieldAt(design, this.#selected);
    const wanted = field && keyFor(labelOf(field));
    try {
      if (wanted) return this.#renamed(field, freeKey(field.parent!, wanted, field.key));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    return { design };
  }

  #renamed(field: Field, key: string): Outcome {
    const design = rename(field, key);
    const select = appendKey(field.parent!.path, key);
    for (const path of [...this.#unnamed]) {
      if (`${path}/`.startsWith(`${field.path}/`))
        this.#unnamed.add(select + path.slice(field.path.length));
    }
    return { design, select };
  }

  #announce(what: 'added' | 'removed' | 'moved', entry: Entry, focus = this.focus): void {
    const number = (entry.parent?.children.indexOf(entry) ?? 0) + 1;
    this.set({ notice: { text: this.say(what, { name: this.nameOf(entry), number }) }, focus });
  }
}
