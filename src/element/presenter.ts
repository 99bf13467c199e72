import { html, nothing, render } from 'lit';
import { sameItems } from '../json/values.js';
import type { Form } from '../model/document/form.js';
import { touchAll } from '../model/edits/touch.js';
import type { Changes, Field } from '../model/tree/field.js';
import { firstInvalid } from '../model/wording/errors.js';
import type { Registry } from '../registry/registry.js';
import { patchAttributes } from '../view/attributes.js';
import { classesFor } from '../view/classes.js';
import type { Styles } from '../view/css.js';
import { reveal, uncoverField } from '../view/focus.js';
import type { Host, HostSettings } from '../view/host.js';
import { shadcn } from '../view/shadcn.css.js';
import { Stage } from '../view/stage.js';
import { autofocus, autofocusField } from './autofocus.js';
import { LateParts } from './late-parts.js';
import type { NativeControl } from './native-control.js';
import { Notifier } from './notifier.js';
import type { SchemaFormProperties } from './properties.js';
import { StyleSet } from './styles.js';
import { firstShown, showsServerError, summary } from './summary.js';
import { WidgetChooser } from './widget-chooser.js';

type Owner = SchemaFormProperties & { readonly value: unknown };

/** Says that the schema is loading, why it cannot be used, or that a part of ours did not load. */
function notice({ failure, source, words }: Form, missing: Error | undefined): unknown {
  const error = failure ?? missing;
  if (error) {
    return html`<div class="sf-failure" role="alert">
      <strong>${words.text(failure ? 'schemaError' : 'partError')}</strong>
      <bdi>${error.message}</bdi>
    </div>`;
  }
  return source.loading
    ? html`<p class="sf-status" role="status">${words.text('loading')}</p>`
    : nothing;
}

/** Draws one form inside one element. */
export class Presenter implements Host {
  readonly container = Object.assign(document.createElement('div'), { className: 'sf-root' });
  readonly element: Owner;
  readonly form: Form;
  readonly native: NativeControl;
  readonly notifier: Notifier;
  readonly styles: StyleSet;
  readonly stage: Stage;
  readonly lateParts: LateParts;
  disabled = false;
  #classes: HostSettings['classes'];
  #showsSummary = false;
  #seenServerErrors: unknown;
  #hasAutofocused = false;
  #isQueued = false;
  #drawnFrom: unknown[] = [];

  constructor(element: Owner, form: Form, native: NativeControl) {
    this.element = element;
    this.form = form;
    this.native = native;
    this.notifier = new Notifier(element, form);
    this.stage = new Stage(this, new WidgetChooser(element));
    this.styles = new StyleSet(element);
    this.lateParts = new LateParts(form, this.redrawAll);
  }

  get root(): Document {
    return this.element.getRootNode() as Document;
  }

  get readonly(): boolean {
    // Controls stand in for a reading that could not be loaded.
    return this.element.readonly || (this.element.mode === 'view' && !!this.lateParts.failure);
  }

  setting<Name extends keyof HostSettings>(name: Name): HostSettings[Name] {
    return (name === 'classes' ? this.#classes : this.element[name]) as HostSettings[Name];
  }

  adopt(styles: Styles): void {
    this.styles.add(styles);
  }

  awaits(registry: Registry<unknown>, name: string): boolean {
    return this.lateParts.awaits(registry, name);
  }

  yieldToClasses(): void {
    this.styles.yield();
  }

  edit(field: Field, run: (form: Form) => boolean, typing?: boolean): void {
    this.notifier.edit(field, run, typing);
  }

  endTyping(): void {
    this.notifier.endTyping();
  }

  /** Follows the element's properties. */
  configure(): void {
    const { classes, compact } = this.element;
    const { container } = this;
    this.#classes = classesFor(classes);
    const isPreset = typeof classes === 'string';
    const isShadcn = classes === 'shadcn' || classes === 'tailwind';
    patchAttributes(
      container,
      {},
      {
        'data-classes': !!this.#classes && (isPreset ? 'preset' : ''),
        'data-theme': isShadcn && 'shadcn',
        'data-compact': compact,
      },
    );
    if (isShadcn) this.adopt(shadcn);
    if ((classes && !isPreset) || this.element.className) this.yieldToClasses();
    this.redrawAll();
  }

  readonly onUpdate = (changes: Changes): void => {
    for (const field of changes.keys()) this.native.state.note(field);
    this.native.update(this.form);
    this.stage.apply(changes);
    this.drawSoon();
  };

  readonly redrawAll = (): void => {
    const root = this.form.tree?.root;
    if (!root || !this.stage.existingView(root)) return;
    root.walk((field) => this.stage.existingView(field)?.update());
    this.stage.apply(new Map());
    this.drawSoon();
  };

  drawSoon(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      if (this.element.isConnected) this.#draw();
    });
  }

  #draw(): void {
    const { failure, source, words, tree } = this.form;
    if (tree?.definition.rootHints.classes) this.yieldToClasses();
    this.stage.flush();
    // While a value is refused, an edit of the fields would overwrite it in the page's model.
    const view = tree && !failure ? this.stage.viewOf(tree.root) : undefined;
    const links = view && this.#needsSummary(view.field) && summary(view, this.native.customError);
    const { failure: missing, loading: isIncomplete } = this.lateParts;
    const parts = [failure, missing, source.loading, links, view, words];
    if (!sameItems(parts, this.#drawnFrom)) {
      render(
        html`${notice(this.form, missing)}${links || nothing}${view?.element}`,
        this.container,
      );
    }
    this.#drawnFrom = parts;
    if (view && !this.#hasAutofocused && !isIncomplete) this.#autofocus(view.field);
    this.notifier.announce(missing);
  }

  /** A summary comes with a blocked submit or a server's answer, and stays while errors show. */
  #needsSummary(root: Field): boolean {
    const { serverErrors } = this.form;
    if (serverErrors !== this.#seenServerErrors) this.#showsSummary ||= showsServerError(root);
    this.#seenServerErrors = serverErrors;
    this.#showsSummary &&= !!(root.showing || (this.native.customError && root.screen.touched));
    return this.#showsSummary && this.element.mode !== 'view';
  }

  #autofocus(root: Field): void {
    if (this.element.mode === 'view') return;
    this.#hasAutofocused = true;
    const field = autofocusField(root) ?? (this.element.autofocus && root);
    const view = field && uncoverField(this.stage, field);
    if (view) autofocus(view);
  }

  reveal(field: Field, options?: FocusOptions): void {
    reveal(this.stage, field, options);
  }

  showErrors(): void {
    const root = this.form.tree?.root;
    if (!root) return;
    touchAll(this.form, root);
    this.#showsSummary = true;
    this.form.publish();
    this.#draw();
  }

  /** Shows every error, and moves to the first. Only a `report` counts a server's, which block nothing. */
  goToError(cause: 'submit' | 'report'): void {
    const { tree, derived } = this.form;
    if (!tree) return;
    this.showErrors();
    const { root } = tree;
    const [pending] = derived.rules.pendingPaths;
    let field = root.blocking ? firstInvalid(root) : (tree.find(pending ?? '') ?? root);
    if (cause === 'report' && showsServerError(root)) field = firstShown(root);
    const top = this.container.querySelector<HTMLElement>('.sf-summary');
    if (field === root && !root.blocking && top?.querySelector('.sf-error')) top.focus();
    else this.reveal(field);
  }
}
