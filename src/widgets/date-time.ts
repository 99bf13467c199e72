/** The native pickers. They show local time, and store a spelling that the schema accepts. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { isRealDay, spellingsOf, toLocal } from '../i18n/dates.js';
import { control } from '../view/attributes.js';
import { controlLook, css } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import { focusedIn } from '../view/focus.js';
import type { Widget } from '../view/widget.js';
import { affixed } from './parts/affixes.js';
import { suggestionList } from './parts/line.js';
import { accepts, dropDraft, enterText, type Reading } from './parts/typing.js';

type Kind = 'date' | 'time' | 'date-time' | 'week' | 'month';

/** The last text of each kind. It also keeps the year to four digits. */
const LAST: Record<Kind, string> = {
  date: '9999-12-31',
  time: '23:59',
  'date-time': '9999-12-31T23:59:59',
  week: '9999-W52',
  month: '9999-12',
};

/** The only guide in browsers that draw these as plain text boxes. */
const PATTERNS: Partial<Record<Kind, string>> = { week: 'yyyy-Www', month: 'yyyy-mm' };

/** Dates and times as people write them, and no picker stores them. */
const OTHER_SPELLINGS = [
  ...['', '/', '.', '-'].flatMap((mark) =>
    [
      ['10', '10', '2020'],
      ['10', '10', '20'],
      ['10', '2020'],
      ['10', '10'],
    ].map((parts) => parts.join(mark)),
  ),
  ...['20201010', '2020/10/10', '2020.10.10', '10:10 AM', '10:10am'],
  ...['10/10/2020 10:10', '10.10.2020 10:10', '20201010T101010Z', '20201010101010'],
];

/** Whether a `pattern` asks for such a spelling, so that nothing picked could pass it. */
function isSpeltOtherwise(view: FieldView, kind: Kind): boolean {
  if (view.hints.mapSet || !view.field.shape.nodes.some((node) => node.pattern)) return false;
  const takes = (text: string): boolean => accepts(view, text);
  const sample = LAST[kind].replace('9999', '2020');
  return OTHER_SPELLINGS.some(takes) && ![...spellingsOf(sample)].some(takes);
}

/** A year has a 53rd week when it starts or ends on a Thursday. */
function isRealWeek(text: string): boolean {
  const [, year, week] = /^(?!0000)(\d{4})-W(0[1-9]|[1-4]\d|5[0-3])$/.exec(text) ?? [];
  const isThursday = (day: string): boolean => new Date(`${year}-${day}`).getUTCDay() === 4;
  return !!week && (week !== '53' || ['01-01', '12-31'].some(isThursday));
}

/** The text that stands for a value in the input, or `undefined` if there is none. */
function textFor(kind: Kind, value: unknown): string | undefined {
  if (value == null || value === '') return '';
  if (typeof value !== 'string') return undefined;
  if (kind === 'week') return isRealWeek(value) ? value : undefined;
  if (kind === 'month') return isRealDay(`${value}-01`) ? value : undefined;
  return toLocal(kind, value);
}

/** What the control keeps while it is typed in, when the value comes and goes with each key. */
class Picker {
  /** The last value that was not typed here. An edit keeps its spelling, and what is not shown. */
  #earlier: string | undefined;
  hasSeconds = false;
  /** The input, while it holds half a date. */
  #unfinished: HTMLInputElement | undefined;
  readonly #view: FieldView;
  readonly #kind: Kind;

  constructor(view: FieldView, kind: Kind) {
    this.#view = view;
    this.#kind = kind;
  }

  /** The text to show. */
  follow(): string {
    const view = this.#view;
    const { value, field, element } = view;
    const { draft } = field.screen;
    const text = draft?.text ?? textFor(this.#kind, value) ?? '';
    if (!draft) {
      this.#earlier = typeof value === 'string' ? value : undefined;
      this.hasSeconds = /:\d\d:/.test(text) || (this.hasSeconds && !!focusedIn(element));
      // Half a date reads as empty, so emptying it would be no change to the browser.
      if (this.#unfinished) {
        this.#unfinished.value = LAST[this.#kind];
        this.#unfinished.value = text;
      }
      this.#unfinished = undefined;
    }
    return text;
  }

  #spellings(text: string): string[] {
    const earlier = this.#earlier;
    if (/week|month/.test(this.#kind)) return [text];
    // `ui:inputType` asks for the input's own text.
    const like = earlier || (this.#view.hints.inputType && text);
    if (this.#kind !== 'date') return [...spellingsOf(text, like)];
    const time = earlier && toLocal('date-time', earlier)?.slice(10);
    const moments = [...spellingsOf(text + (time || 'T00:00'), earlier)];
    const isMoment = time || this.#view.field.shape.annotation('format') === 'date-time';
    return isMoment ? moments : [text, ...moments];
  }

  #read({ value: text, validity }: HTMLInputElement): Reading {
    const view = this.#view;
    // Browsers that have no picker for weeks or months take any text.
    if (validity.badInput || textFor(this.#kind, text) === undefined)
      return [undefined, { keyword: 'format', params: { format: this.#kind } }];
    if (!text) {
      this.#earlier = this.#earlier?.replace(/\.\d+/, '');
      return [undefined];
    }
    const spellings = this.#spellings(text);
    return [spellings.find((each) => accepts(view, each)) ?? spellings[0]];
  }

  handleEvent({ type, target }: Event): void {
    const view = this.#view;
    const input = target as HTMLInputElement;
    const { draft } = view.field.screen;
    this.#unfinished = input.validity.badInput ? input : undefined;
    // Typing part of a date into an empty control fires no `input`.
    if (type === 'input' || (!input.value && input.validity.badInput !== !!draft?.problem))
      enterText(view, input.value, this.#read(input));
    // An hour that the clocks skip is then shown as it was stored.
    if (type === 'blur' && input.value) dropDraft(view);
  }
}

const styles = controlLook(css`
  /* WebKit puts the text at the top of a block, and iOS centres it across the box. */
  .sf-input::-webkit-datetime-edit {
    padding-block: 0;
    line-height: calc(var(--_height) - 2px);
  }
  .sf-input::-webkit-date-and-time-value {
    line-height: calc(var(--_height) - 2px);
    text-align: start;
  }
`);

function picker(kind: Kind): Widget {
  const create = (view: FieldView): Picker => new Picker(view, kind);
  return {
    frame: 'control',
    styles,
    suits(view) {
      const {
        field: { shape },
        value,
      } = view;
      const format = shape.annotation('format');
      const isOther = format !== kind && /^(date|time|date-time)$/.test(`${format}`);
      if (shape.type !== 'string' || (isOther && `${kind}-time` !== format)) return false;
      // The day alone would hide the time that makes such a value wrong.
      const hidesFault = format === 'date' && `${value}`.length > 10;
      return !hidesFault && textFor(kind, value) !== undefined && !isSpeltOtherwise(view, kind);
    },
    render(view) {
      const state = view.state(create);
      const text = state.follow();
      const [list, suggestions] = view.hints.inputType ? suggestionList(view) : [false, nothing];
      const shown = control(view, 'input', {
        type: kind === 'date-time' ? 'datetime-local' : kind,
        max: kind !== 'time' && LAST[kind],
        step: state.hasSeconds && 1,
        readonly: view.readonly,
        placeholder: view.hints.placeholder ?? PATTERNS[kind],
        list,
      });
      const input = html`<input
        ${shown}
        .value=${live(text)}
        @input=${state}
        @keyup=${state}
        @blur=${state}
      />`;
      return html`${affixed(view, input)}${suggestions}`;
    },
  };
}

export const pickers: Record<string, Widget> = {
  date: picker('date'),
  time: picker('time'),
  'date-time': picker('date-time'),
  week: picker('week'),
  month: picker('month'),
};
