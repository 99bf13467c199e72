/** What a combobox does with keys: it finds options, moves among them and picks one. */
import { fold } from '../../i18n/fold.js';
import { memo } from '../../json/memo.js';
import { display } from '../../json/values.js';
import { isAmong } from '../../schema/equality.js';
import type { FieldView } from '../../view/field-view.js';
import { focusedIn } from '../../view/focus.js';
import type { Option } from '../../view/widget-context.js';
import { onOtherDocument } from './document-watch.js';
import { chosenOf, isMany, offeredOf, placeIn, toggle } from './options.js';
import { floatUnder } from './popup.js';
import { sourceOf } from './source.js';
import { isComposing } from './typing.js';

/** How many options are drawn at first, and added at each scroll to the end. */
const PAGE = 100;

const foldedLabels = memo((options: Option[]) => options.map(({ label }) => fold(label)));

/** The options that contain the query: first those that are it, then those that start with it. */
function search(options: Option[], query: string): Option[] {
  const labels = foldedLabels(options);
  const wanted = fold(query);
  const ranks: Option[][] = [[], [], [], []];
  options.forEach((option, index) => {
    const label = labels[index]!;
    const at = label.indexOf(wanted);
    if (at >= 0)
      ranks[option.label === query ? 0 : label === wanted ? 1 : at ? 3 : 2]!.push(option);
  });
  return ranks.flat();
}

export class OptionSearch {
  open = false;
  /** What the user has typed, until an option is picked or focus leaves. */
  query: string | undefined;
  /** The slice of the matches that is drawn. */
  start = 0;
  end = PAGE;
  /** Where the arrow keys have gone since the last letter. */
  #moved: number | undefined;
  #found: { among: Option[]; wanted: string; matches: Option[] } | undefined;
  #stopFloating: (() => void) | undefined;
  readonly #view: FieldView;

  constructor(view: FieldView) {
    this.#view = view;
    onOtherDocument(view, () => this.#close());
  }

  get #wanted(): string {
    return this.query?.trim() ?? '';
  }

  get matches(): Option[] {
    const among = offeredOf(this.#view);
    const wanted = this.#wanted;
    if (!wanted || this.#view.hints.source) return among;
    if (this.#found?.among !== among || this.#found.wanted !== wanted)
      this.#found = { among, wanted, matches: search(among, wanted) };
    return this.#found.matches;
  }

  /** The place of the highlighted option, or -1. */
  get active(): number {
    if (this.#moved !== undefined || !this.#wanted) return this.#moved ?? -1;
    const exact = this.#view.hints.source ? this.#placeOfLabel(this.#wanted) : -1;
    return exact >= 0 && exact < PAGE ? exact : this.matches.findIndex(({ disabled }) => !disabled);
  }

  /** While a source is being asked, the options on show answer an earlier query. */
  get #isOutdated(): boolean {
    const view = this.#view;
    return !!this.#wanted && !!view.hints.source && sourceOf(view).status === 'loading';
  }

  #placeOfLabel(text: string): number {
    return foldedLabels(this.matches).indexOf(fold(text));
  }

  show(query?: string): void {
    const view = this.#view;
    if (!view.editable) return;
    const [chosen] = isMany(view) || query !== undefined ? [] : chosenOf(view);
    Object.assign(this, { open: true, query, start: 0, end: PAGE });
    if (view.hints.source && (query ?? '') !== sourceOf(view).query)
      sourceOf(view).search(query ?? '');
    this.#moveTo(chosen === undefined ? undefined : placeIn(this.matches, chosen));
  }

  /** Takes the text of the input. Autofill gives a label or a value, to an input without focus. */
  type(input: HTMLInputElement): void {
    const { value } = input;
    const byValue = (): Option | undefined =>
      this.matches.find((option) => display(option.value) === value);
    const filled = !focusedIn(input) && (this.matches[this.#placeOfLabel(value)] ?? byValue());
    if (filled) this.#take(filled);
    else this.show(value);
  }

  #moveTo(index: number | undefined): void {
    const view = this.#view;
    this.#moved = index;
    const { active } = this;
    if (active >= this.end || (active >= 0 && active < this.start)) {
      this.start = Math.max(active - PAGE / 2, 0);
      this.end = this.start + PAGE;
    }
    view.update();
    view.stage.flush();
    const list = view.element.querySelector<HTMLElement>('[role=listbox]');
    if (list) this.#stopFloating ??= floatUnder(list, list.parentElement!);
    list?.querySelector('[data-active]')?.scrollIntoView?.({ block: 'nearest' });
  }

  #close(): void {
    this.#stopFloating?.();
    this.#stopFloating = this.#moved = this.query = undefined;
    this.open = false;
    this.#view.update();
  }

  /** Makes an option one of the chosen, whether or not it is already. */
  #take({ value, disabled }: Option): void {
    const view = this.#view;
    if (disabled || isAmong(chosenOf(view), value)) view.update();
    else if (isMany(view)) toggle(view, value, true);
    else view.enter(value);
  }

  /** Picks an option. One of many that is chosen already is dropped, unless it was typed. */
  pick(option: Option): void {
    const view = this.#view;
    if (option.disabled) return;
    const drops = isMany(view) && !this.#wanted && isAmong(chosenOf(view), option.value);
    if (drops) toggle(view, option.value, false);
    else this.#take(option);
    this.#close();
  }

  /** Picks the highlighted option. Emptied text clears a choice of one. */
  leave(): void {
    const view = this.#view;
    const option = this.open && this.matches[this.active];
    if (this.#isOutdated && this.#moved === undefined) this.#pickLater(this.#wanted);
    else if (option) this.#take(option);
    else if (this.query?.trim() === '' && !isMany(view)) view.enter(undefined);
    this.#close();
  }

  /** Nobody has seen the answer to this query, so only one that leaves no doubt is picked. */
  #pickLater(text: string): void {
    const view = this.#view;
    const { history } = view.form;
    const { value } = view.field;
    const pick = (): void => {
      const { matches } = this;
      const option = matches[matches.length === 1 ? 0 : this.#placeOfLabel(text)];
      if (option && view.form.history === history && view.field.value === value) this.#take(option);
    };
    sourceOf(view).onAnswer = pick;
  }

  press(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const { open } = this;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (step && this.#view.editable) {
      if (!open) this.show();
      const { active, matches } = this;
      const from = active < 0 && step < 0 ? matches.length : active;
      if (open || active < 0) this.#moveTo(Math.min(Math.max(from + step, 0), matches.length - 1));
    } else if (open && event.key === 'Escape') this.#close();
    else if (open && event.key === 'Enter') {
      const option = this.matches[this.active];
      if (this.#isOutdated) return event.preventDefault();
      if (option) this.pick(option);
      else this.leave();
    } else return;
    event.preventDefault();
  }

  scroll({ scrollTop, scrollHeight, clientHeight }: Element): void {
    if (scrollTop + 2 * clientHeight > scrollHeight) this.end += PAGE;
    else if (this.start && scrollTop < clientHeight) this.start = Math.max(this.start - PAGE, 0);
    else return;
    this.#view.update();
  }
}
