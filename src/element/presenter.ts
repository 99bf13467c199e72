import { html, nothing, render } from 'lit';
import { customWidget } from '../widgets/custom.js';
import { touchAll } from '../model/edits/touch.js';
import type { Changes, Field } from '../model/tree/field.js';
import type { Form } from '../model/document/form.js';
import type { History } from '../model/document/history.js';
import { firstInvalid } from '../model/wording/errors.js';
import { clone } from '../json/copy.js';
import { equal, sameItems, type Value } from '../json/values.js';
import { classesFor, type Classes } from '../view/classes.js';
import type { Styles } from '../view/css.js';
import type { HostSettings } from '../view/host.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside, uncover } from '../view/focus.js';
import { Stage } from '../view/stage.js';
import type { RenderWidget } from '../view/widget-context.js';
import type { Widget } from '../view/widget.js';
import { listen, type Interaction } from './interaction.js';
import type { NativeControl } from './native-control.js';
import { StyleSet } from './styles.js';
import { summary } from './summary.js';
import { chooseWidget } from './widgets.js';

export type Source = 'user' | 'form';

/** What the presenter reads from the element. */
export interface Owner extends HTMLElement, Omit<HostSettings, 'classes'> {
  readonly value: unknown;
  readonly readonly: boolean;
}

/** Says that the schema is loading, or why it cannot be used. */
function notice({ failure, source, words }: Form): unknown {
  if (failure) {
    return html`<div class="sf-failure" role="alert">
      <strong>${words.text('schemaError')}</strong> <bdi>${failure.message}</bdi>
    </div>`;
  }
  return source.loading
    ? html`<p class="sf-status" role="status">${words.text('loading')}</p>`
    : nothing;
}

/** Draws one form inside one element, and turns what happens in it into the element's events. */
export class Presenter implements Interaction {
  readonly container = Object.assign(document.createElement('div'), { className: 'sf-root' });
  readonly stage = new Stage(this, (view) => chooseWidget(view, this.#widgets));
  readonly styles: StyleSet;
  readonly form: Form;
  disabled = false;
  readonly #element: Owner;
  readonly #native: NativeControl;
  #classes: Classes | undefined;
  #givenWidgets: unknown;
  #widgets = new Map<string, Widget>();
  /** The field that has been typed into since the last `change`, with the value and history before that. */
  #typing: [Field, Value, History] | undefined;
  #showsSummary = false;
  #reportedFailure: Error | undefined;
  #hasAutofocused = false;
  /** The value last announced as adjusted, for the rest of this task. */
  #announced: Value;
  #isQueued = false;
  #drawnFrom: unknown[] = [];

  constructor(element: Owner, form: Form, native: NativeControl) {
    this.#element = element;
    this.styles = new StyleSet(element);
    this.form = form;
    this.#native = native;
    listen(this.container, this);
  }

  get root(): Document {
    return this.#element.getRootNode() as Document;
  }

  get readonly(): boolean {
    return this.#element.readonly;
  }

  get rootView(): FieldView | undefined {
    // While a value is refused, an edit of the fields would overwrite it in the page's model.
    const { tree, failure } = this.form;
    return tree && !failure ? this.stage.viewOf(tree.root) : undefined;
  }

  setting<Name extends keyof HostSettings>(name: Name): HostSettings[Name] {
    return (
      name === 'classes' ? this.#classes : Reflect.get(this.#element, name)
    ) as HostSettings[Name];
  }

  adopt(styles: Styles): void {
    this.styles.add(styles);
  }

  configure(
    classes: Classes | string | undefined,
    widgets: Record<string, string | RenderWidget> | undefined,
  ): void {
    this.#classes = classesFor(classes);
    if (this.#classes) this.container.dataset.classes = typeof classes === 'string' ? 'preset' : '';
    else delete this.container.dataset.classes;
    this.container.toggleAttribute('data-compact', this.#element.compact);
    if (equal(widgets, this.#givenWidgets)) return;
    this.#givenWidgets = { ...widgets };
    this.#widgets = new Map(
      Object.entries(widgets ?? {}).map(([name, given]) => [name, customWidget(given)]),
    );
  }

  readonly onUpdate = (changes: Changes): void => {
    this.#native.update(this.form);
    this.stage.apply(changes);
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      if (this.#element.isConnected) this.draw();
    });
  };

  readonly redrawAll = (): void => {
    const root = this.form.tree?.root;
    if (!root || !this.stage.existingView(root)) return;
    root.walk((field) => this.stage.existingView(field)?.update());
    this.stage.apply(new Map());
  };

  draw(): void {
    const { failure, source, words, tree } = this.form;
    this.stage.flush();
    const view = this.rootView;
    this.#showsSummary &&= !!(view && tree?.root.showing);
    const parts = [failure, source.loading, this.#showsSummary, view, words];
    if (this.#showsSummary || !sameItems(parts, this.#drawnFrom)) {
      const links = this.#showsSummary ? summary(view!) : nothing;
      render(html`${notice(this.form)}${links}${view?.element}`, this.container);
    }
    this.#drawnFrom = parts;
    if (view && !this.#hasAutofocused) this.#autofocus(view.field);
    this.#announce();
  }

  #autofocus(root: Field): void {
    this.#hasAutofocused = true;
    let wanted = this.#element.autofocus ? root : undefined;
    root.walk((field) => field.hints.autofocus && !field.hidden && (wanted ??= field));
    if (wanted) this.reveal(wanted);
  }

  #announce(): void {
    const { failure, value } = this.form;
    if (failure && failure.message !== this.#reportedFailure?.message) {
      this.#fire('schema-error', '', 'form', { error: failure, message: failure.message });
    }
    this.#reportedFailure = failure;
    // A host that answers by assigning its empty model again would otherwise loop for ever.
    const owes = this.form.briefing.isOwed && !failure && value !== this.#announced;
    this.form.briefing.settle();
    if (!owes) return;
    this.#announced = value;
    setTimeout(() => (this.#announced = undefined));
    this.#fire('input', '', 'form');
  }

  #fire(type: string, path: string, source: Source, more?: object): void {
    const { form } = this;
    const element = this.#element;
    const detail = {
      get value() {
        return (copy ??= [element.value])[0];
      },
      path,
      source,
      ...more,
    };
    const { value } = form;
    let copy: [unknown] | undefined;
    const event = new CustomEvent(type, { bubbles: true, composed: true, detail });
    form.briefing.tell(() => element.dispatchEvent(event));
    // Copied on first read, so a page that does not look pays nothing. A late read gets this value.
    if (!copy) Object.defineProperty(detail, 'value', { get: () => (copy ??= [clone(value)])[0] });
  }

  /** Tells the page of a finished edit. */
  edited(path: string, source: Source = 'user'): void {
    this.#fire('input', path, source);
    if (source === 'user') this.#fire('change', path, source);
  }

  edit(field: Field, run: (form: Form) => boolean, typing?: boolean): void {
    if (this.#typing && (!typing || this.#typing[0] !== field)) this.commit();
    const before = this.form.value;
    if (!run(this.form)) return;
    this.form.briefing.settle();
    if (!typing) return this.edited(field.path);
    this.#typing ??= [field, before, this.form.history];
    this.#fire('input', field.path, 'user');
  }

  commit(): void {
    const [field, before, history] = this.#typing ?? [];
    this.#typing = undefined;
    this.form.history.endRun();
    // Another history means a reset or another document, in which that typing never happened.
    if (field && history === this.form.history && !equal(before, this.form.value))
      this.#fire('change', field.path, 'user');
  }

  submit(): void {
    this.#native.submit();
  }

  crossed(type: 'focus' | 'blur', relatedTarget: EventTarget | null): void {
    this.#element.dispatchEvent(new FocusEvent(type, { relatedTarget }));
  }

  reveal(field: Field, options?: FocusOptions): void {
    this.stage.finish();
    const views = field.trail.map((above) => this.stage.existingView(above));
    const view = views.findLast((each) => each && this.container.contains(each.element));
    if (!view) return;
    uncover(view);
    focusInside(view, options);
  }

  /** Shows every error. With `focuses`, also moves to the first. */
  showErrors(focuses: boolean): void {
    const { form } = this;
    const root = form.tree?.root;
    if (!root) return;
    touchAll(form, root);
    this.#showsSummary = true;
    form.publish();
    this.draw();
    if (!focuses) return;
    const [pending] = form.derived.rules.pendingPaths;
    this.reveal(root.blocking ? firstInvalid(root) : (form.tree!.find(pending ?? '') ?? root));
  }
}
