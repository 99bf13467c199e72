import { nothing, render } from 'lit';
import type { MessageKey } from '../i18n/english.js';
import type { Translator } from '../i18n/translator.js';
import { enter } from '../model/edits/enter.js';
import type { Draft, Field } from '../model/tree/field.js';
import type { Form } from '../model/document/form.js';
import { labelOf } from '../model/wording/labels.js';
import { standIn } from '../model/derived/stand-in.js';
import { descriptionOf, wordedHints } from '../model/wording/worded-hints.js';
import type { Hints } from '../hints/hints.js';
import { clone, importValue } from '../json/copy.js';
import { childOf, NONE, sameItems, type Loose, type Value } from '../json/values.js';
import type { StageOf, Watcher, WidgetOf } from './contracts.js';
import { setSpan } from './grid.js';

/** The element that a view draws into. */
export type FieldElement = HTMLElement & { sfView?: FieldView };

/** The innermost view around a node. */
export function viewAround(node: EventTarget | null): FieldView | undefined {
  return (node as Element | null)?.closest?.<FieldElement>('[data-path]')?.sfView;
}

function classesIn(classes: unknown, part: string): string {
  const names = classes && childOf(classes, part);
  return names ? ` ${names}` : '';
}

/** Draws one field into one element, and gives widgets what they need to know about it. */
export class FieldView {
  readonly stage: StageOf<FieldView>;
  readonly field: Field;
  /** The id of the control. Related ids add a suffix. */
  readonly id: string;
  readonly element: FieldElement;
  widget!: WidgetOf<FieldView>;
  widgetName = '';
  errors: string[] = [];
  disabled = false;
  readonly = false;
  /** Places fields that lie deeper than its own members, so it redraws when those come and go. */
  declare arrangesDeeply?: boolean;
  /** Members that a layout leaves out. Their errors show here. */
  declare omitted?: readonly Field[];
  /** Fills a tab or a step, which already names it. */
  declare fillsPanel?: boolean;
  /** The label that a layout gives the field in this place. */
  declare placeLabel?: string;
  /** Why the widget could not do what the user asked. The value is not at fault. */
  declare notice?: string;
  /**
   * Comes after more fields than any form that autofill is for. Browsers save the state of each
   * control for Back about once a second, which stalls a huge form, unless autocomplete is off.
   */
  declare isFarDown?: boolean;
  /** Each `create` that `state` has been given, followed by what it made. Lighter than a map. */
  #states: readonly unknown[] = NONE;
  #lead: readonly Element[] = NONE;
  #lifetime?: Watcher & { controller: AbortController };
  #hasRendered = false;
  #passedDown?: string;
  #classes = '';
  #span: unknown;

  constructor(stage: StageOf<FieldView>, field: Field, id: string, tag: string) {
    this.stage = stage;
    this.field = field;
    this.id = id;
    this.element = document.createElement(tag);
    this.element.sfView = this;
    this.element.setAttribute('data-path', field.path);
  }

  get form(): Form {
    return this.stage.host.form;
  }

  get words(): Translator {
    return this.form.words;
  }

  /** The field's hints, in the reader's language. */
  get hints(): Hints {
    return wordedHints(this.field, this.words);
  }

  get label(): string {
    return this.placeLabel ?? labelOf(this.field, this.words);
  }

  /**
   * The `name` for a control. After Back, a browser fills the controls that share a name by their
   * position, so ours have names that no later page load has. happy-dom would submit them.
   */
  get controlName(): string | undefined {
    return typeof ElementInternals === 'undefined' ? undefined : this.id;
  }

  get editable(): boolean {
    return !this.disabled && !this.readonly;
  }

  /** The value to show, after `ui:mapGet`. */
  get value(): Value {
    const { value, hints } = this.field;
    const { mapGet } = hints;
    if (!mapGet || value === undefined) return value;
    try {
      return importValue(mapGet(clone(value), { root: standIn(this.form.value) }));
    } catch (error) {
      console.error(error);
      return value;
    }
  }

  get description(): string | undefined {
    return descriptionOf(this.field, this.words);
  }

  get describedBy(): string | undefined {
    const { id } = this;
    const ids = [
      this.errors.length && `${id}-error`,
      this.description && `${id}-description`,
      typeof this.hints.deprecated === 'string' && this.hints.deprecated && `${id}-deprecated`,
      this.hints.help && `${id}-help`,
    ];
    return ids.filter(Boolean).join(' ') || undefined;
  }

  text(key: MessageKey, params?: Loose): string {
    return this.words.text(key, params);
  }

  /** The class names of a part: our own, then those from `ui:classes` and from the page. */
  part(name: string): string {
    const own = this.form.tree?.definition.rootHints.classes;
    return `sf-${name}${classesIn(own, name)}${classesIn(this.stage.host.setting('classes'), name)}`;
  }

  /** State that a widget keeps between draws. `create` also serves as its key. */
  state<State>(create: (view: FieldView) => State): State {
    const index = this.#states.indexOf(create);
    if (index >= 0) return this.#states[index + 1] as State;
    const state = create(this);
    this.#states = [...this.#states, create, state];
    return state;
  }

  /** Runs an edit for the user, unless the field may not be edited. */
  edit(run: (form: Form) => boolean, typing?: boolean): void {
    if (this.editable) this.stage.host.edit(this.field, run, typing);
    // The control may now show something that the form did not take.
    if (!this.widget.hasMembers) this.update();
  }

  /** Stores a value; `undefined` clears. With a draft it is typing, so `change` comes later. */
  enter(value: Value, draft?: Draft): void {
    this.notice = undefined;
    this.edit((form) => enter(form, this.field, value, draft), !!draft);
  }

  update(): void {
    this.stage.invalidate(this);
  }

  /** Redraws the members when something that they inherit from this view is different. */
  passDown(state: string): void {
    if ((this.#passedDown ?? state) !== state) {
      this.field.walk((field) => field === this.field || this.stage.existingView(field)?.update());
    }
    this.#passedDown = state;
  }

  /**
   * Aborts when the field goes, its widget is replaced or the element leaves the page for longer
   * than a move takes. A view that is drawn again after that has a new one.
   */
  get signal(): AbortSignal {
    if (!this.#lifetime) {
      const controller = new AbortController();
      this.#lifetime = { view: this, controller, stop: () => this.release() };
      this.stage.watchers.add(this.#lifetime);
    }
    return this.#lifetime.controller.signal;
  }

  /** Aborts `signal`. */
  release(): void {
    const lifetime = this.#lifetime;
    if (!lifetime) return;
    this.#lifetime = undefined;
    this.stage.watchers.delete(lifetime);
    lifetime.controller.abort();
  }

  /** Takes the widget for the coming draw. */
  use(name: string, widget: WidgetOf<FieldView>): void {
    if (name !== this.widgetName) this.element.setAttribute('data-widget', name);
    this.widgetName = name;
    if (widget === this.widget) return;
    this.release();
    this.widget = widget;
    if (widget.styles) this.stage.host.adopt(widget.styles);
  }

  /** Fills the element: with nodes that need no template, then with whatever Lit can render. */
  show(lead: readonly Element[], rest: unknown): void {
    const { element } = this;
    if (!sameItems(lead, this.#lead)) {
      for (const node of this.#lead) if (node.parentNode === element) node.remove();
      element.prepend(...(this.#lead = lead));
    }
    if ((this.#hasRendered ||= rest !== nothing)) render(rest, element);
    this.#decorate();
  }

  #decorate(): void {
    const { element, field } = this;
    const { classNames, span } = field.hints;
    let classes = this.part('field');
    if (field.parent && field.needsValue) classes += ` ${this.part('row')}`;
    if (classNames) {
      classes += ` ${classNames}`;
      this.stage.host.yieldToClasses();
    }
    if (classes !== this.#classes) element.className = this.#classes = classes;
    if (span === this.#span) return;
    this.#span = span;
    setSpan(element, field.hints);
  }
}
