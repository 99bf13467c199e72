import { html } from 'lit';
import { NO_HINTS, unknownHints, type Hints } from '../hints/hints.js';
import { memo } from '../json/memo.js';
import { warnOnce } from '../json/warn.js';
import { layouts } from '../layouts/registry.js';
import type { FieldView } from '../view/field-view.js';
import { focusedIn } from '../view/focus.js';
import type { Choice, Chooser } from '../view/stage.js';
import type { MatchField, RenderWidget } from '../view/widget-context.js';
import { widgets } from '../view/widget-registry.js';
import type { Widget } from '../view/widget.js';
import { customWidget } from '../widgets/custom.js';
import { ALIASES, defaultWidgets } from '../widgets/defaults.js';
import { isMany } from '../widgets/parts/options.js';

type Given = string | RenderWidget;
type Owner = { readonly widgets?: Record<string, Given> };

/** The widgets that pages have made, each with what it was made from. */
const origins = new WeakMap<Widget, Given>();

export function pageWidget(given: Given, match?: MatchField): Widget {
  const widget = customWidget(given, match);
  origins.set(widget, given);
  return widget;
}

const functionWidget = memo<RenderWidget, Widget>(pageWidget);

/** A form-associated custom element needs no registration. No other element can be named. */
function byTag(tag: string): Widget | undefined {
  const definition = customElements.get(tag) as { formAssociated?: boolean } | undefined;
  if (!definition?.formAssociated || tag === 'schema-form') return undefined;
  widgets.provide({ [tag]: pageWidget(tag) });
  return widgets.get(tag);
}

/** Stands in for a widget that is being loaded. */
const AWAITED: Widget = {
  frame: 'control',
  render: (view) => html`<p class="sf-status">${view.text('loading')}</p>`,
};

const awaiting = ({ stage }: FieldView, name: string): Widget | undefined =>
  stage.host.awaits(widgets, name) ? AWAITED : undefined;

/** Where a page has given the name of another widget in place of a tag, that widget. */
function followName(view: FieldView, choice: Choice): Choice {
  const given = origins.get(choice[1]);
  if (typeof given !== 'string' || customElements.get(given)) return choice;
  const name = ALIASES.get(given) ?? given;
  const named = widgets.provided(name) ?? awaiting(view, name) ?? widgets.get(name);
  return named ? [name, named] : choice;
}

const awaitedTags = new Set<string>();

function warnOfWidget(name: string): void {
  warnOnce(`there is no widget "${name}". Using the default.`);
  if (awaitedTags.has(name) || !name.includes('-')) return;
  awaitedTags.add(name);
  // It may be the tag of an element whose script is still loading. Any other name rejects.
  customElements.whenDefined(name).then(
    () => widgets.listeners.forEach((redraw) => redraw()),
    () => {},
  );
}

const warnOfHints = memo((hints: Hints): true => {
  for (const name of unknownHints(hints)) warnOnce(`there is no hint "ui:${name}". It is ignored.`);
  return true;
});

/** Decides which widget each field of one element gets. */
export class WidgetChooser implements Chooser {
  readonly #element: Owner;
  #given: Owner['widgets'];
  #made = new Map<string, Widget>();
  /** The widgets that have thrown for each view. */
  readonly #failed = new WeakMap<FieldView, Widget[]>();
  readonly #reported = new WeakSet<Widget>();

  constructor(element: Owner) {
    this.#element = element;
  }

  /** The element's `widgets`, as they are now. An entry that is as it was stays the same widget. */
  get #own(): Map<string, Widget> {
    const given = this.#element.widgets;
    if (given === this.#given) return this.#made;
    this.#given = given;
    const entries = Object.entries(given ?? {}).map(([name, each]): Choice => {
      const known = this.#made.get(name);
      return [name, known && origins.get(known) === each ? known : pageWidget(each)];
    });
    return (this.#made = new Map(entries));
  }

  choose(view: FieldView): Choice {
    const { field, widget: current, element } = view;
    if (element.localName === 'tr') return ['object', layouts.get('table')!.row!];
    const isRead = !field.parent && view.stage.host.setting('mode') === 'view';
    const reading = isRead && this.#find(view, 'reading');
    if (reading) return reading;
    // The control is never swapped under the caret.
    const isTyping = field.screen.draft && (field.screen.draft.problem || focusedIn(element));
    if (isTyping && current && this.#works(view, current)) return [view.widgetName, current];
    const hinted = this.#hinted(view);
    const choice = hinted ?? this.#matching(view) ?? this.#default(view);
    // A page's widget may have hints of its own, and so may one that has yet to be registered.
    const isBuiltIn =
      !origins.has(choice[1]) && choice[1] !== AWAITED && (hinted || !field.hints.widget);
    if (isBuiltIn && field.hints !== NO_HINTS) warnOfHints(field.hints);
    return choice;
  }

  reject(view: FieldView, error: unknown): boolean {
    const { widget, widgetName } = view;
    if (!widget || !this.#works(view, widget)) return false;
    this.#failed.set(view, [...(this.#failed.get(view) ?? []), widget]);
    this.#report(view, [widgetName, widget], error);
    return true;
  }

  #report({ field }: FieldView, [name, widget]: Choice, error: unknown): void {
    if (this.#reported.has(widget)) return;
    this.#reported.add(widget);
    const message = `schema-form: the widget "${name}" failed at "${field.path}". Using the default.`;
    console.error(message, error);
  }

  #works(view: FieldView, widget: Widget): boolean {
    return !this.#failed.get(view)?.includes(widget);
  }

  #ifSuited(view: FieldView, found: Choice): Choice | undefined {
    const choice = followName(view, found);
    const [, widget] = choice;
    return this.#works(view, widget) && widget.suits?.(view) !== false ? choice : undefined;
  }

  #isPages(name: string): boolean {
    return this.#own.has(name) || widgets.added.has(name);
  }

  #find(view: FieldView, given: string): Choice | undefined {
    const name = this.#isPages(given) ? given : (ALIASES.get(given) ?? given);
    const widget = this.#own.get(name) ?? widgets.get(name) ?? byTag(name) ?? awaiting(view, name);
    if (!widget) warnOfWidget(name);
    return widget && this.#ifSuited(view, [name, widget]);
  }

  #hinted(view: FieldView): Choice | undefined {
    const hint = view.field.hints.widget;
    if (typeof hint === 'function') return this.#ifSuited(view, ['custom', functionWidget(hint)]);
    if (!hint) return undefined;
    const isSelect = hint === 'select' || (ALIASES.get(hint) === 'select' && !this.#isPages(hint));
    return this.#find(view, isSelect && isMany(view) ? 'multiselect' : hint);
  }

  #matching(view: FieldView): Choice | undefined {
    for (const entry of widgets.added) {
      try {
        const choice = entry[1].match?.(view) && this.#ifSuited(view, entry);
        if (choice) return choice;
      } catch (error) {
        this.#report(view, entry, error);
      }
    }
    return undefined;
  }

  /** A page may have replaced a default widget. If its own has failed, ours is the next choice. */
  #default(view: FieldView): Choice {
    for (const name of [...defaultWidgets(view), 'json']) {
      const ours = this.#failed.has(view) && (widgets.provided(name) ?? awaiting(view, name));
      const choice = this.#find(view, name) ?? (ours && this.#ifSuited(view, [name, ours]));
      if (choice) return choice;
    }
    return ['json', widgets.get('json')!];
  }
}
