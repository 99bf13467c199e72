/** The places in a form where a framework renders the app's own components. */
import type { RenderWidget, WidgetContext } from '../index.js';

type Widgets = Record<string, string | RenderWidget>;

/** The widget context, for a component that knows the type of its field. */
export interface WidgetProps<Value = unknown> extends Omit<WidgetContext, 'value' | 'options'> {
  value: Value | undefined;
  options: { value: Value; label: string; disabled?: boolean }[];
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a component knows what it expects
export type ComponentProps = WidgetProps<any>;

/** A value that tells its listeners when it is replaced. */
export class Cell<Value> {
  readonly #listeners = new Set<() => void>();
  #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  readonly read = (): Value => this.#value;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  write(value: Value): void {
    this.#value = value;
    for (const listener of this.#listeners) listener();
  }
}

const FOCUSABLE = ':is(input,select,textarea,button,[tabindex]):not([type=hidden],[tabindex="-1"])';

/**
 * The form focuses a new row at once, before the framework has rendered into it. So the empty
 * container stands in for the control, and hands the focus on.
 */
function standInForControl(container: HTMLElement): void {
  container.tabIndex = -1;
  container.dataset.control = '';
  const observer = new MutationObserver(() => {
    const control = container.querySelector<HTMLElement>(FOCUSABLE);
    if (!control) return;
    if (container.matches(':focus')) control.focus();
    for (const name of ['tabindex', 'data-control']) container.removeAttribute(name);
    observer.disconnect();
  });
  observer.observe(container, { childList: true, subtree: true });
}

let serial = 0;

/** One field that a component draws. The form places `container`, and the framework fills it. */
export class Outlet {
  readonly key = serial++;
  readonly name: string;
  readonly container = document.createElement('div');
  readonly context: Cell<WidgetContext>;
  readonly #store: WidgetContext['setValue'];
  #lastInput: Event | undefined;

  constructor(name: string, context: WidgetContext) {
    this.name = name;
    this.#store = context.setValue;
    this.context = new Cell({ ...context, setValue: this.#setValue });
    this.container.className = 'sf-component';
    standInForControl(this.container);
    this.container.addEventListener('input', (event) => (this.#lastInput = event), true);
    // Vue does not wrap a sealed object in a proxy, through which private members would throw.
    Object.seal(this);
  }

  show(context: WidgetContext): void {
    this.context.write({ ...context, setValue: this.#setValue });
  }

  /** A component does not say whether its user is typing, but the event that it answers does. */
  readonly #setValue: WidgetContext['setValue'] = (value, options) => {
    const event = this.#lastInput;
    const typing = options?.typing ?? (!!event?.eventPhase && 'inputType' in event);
    // The form draws a moment later. By then React would have put the old text back, and moved the caret.
    this.context.write({ ...this.context.read(), value });
    this.#store(value, { typing });
  };
}

/** The outlets of one form. */
export class Outlets {
  readonly open = new Cell<readonly Outlet[]>([]);
  readonly #bySignal = new Map<AbortSignal, Outlet>();
  readonly #renderers = new Map<string, RenderWidget>();
  #widgets: Widgets | undefined;
  #isQueued = false;

  /** The element's `widgets`: the page's own, and one for each name. Equal ones are identical. */
  widgetsFor(names: readonly string[], own: Widgets | undefined): Widgets | undefined {
    if (!names.length) return own;
    const entries = Object.entries({
      ...own,
      ...Object.fromEntries(names.map((name) => [name, this.#rendererFor(name)])),
    });
    const last = this.#widgets ?? {};
    const isSame =
      entries.length === Object.keys(last).length &&
      entries.every(([name, widget]) => last[name] === widget);
    return isSame ? last : (this.#widgets = Object.fromEntries(entries));
  }

  #rendererFor(name: string): RenderWidget {
    const render = this.#renderers.get(name) ?? ((context) => this.#show(name, context).container);
    this.#renderers.set(name, render);
    return render;
  }

  #show(name: string, context: WidgetContext): Outlet {
    const { signal } = context;
    let outlet = this.#bySignal.get(signal);
    outlet?.show(context);
    if (outlet) return outlet;
    this.#bySignal.set(signal, (outlet = new Outlet(name, context)));
    signal.addEventListener('abort', () => {
      this.#bySignal.delete(signal);
      this.#announce();
    });
    this.#announce();
    return outlet;
  }

  /** Once for all the fields of one draw. */
  #announce(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      // A unit test's DOM may have been torn down with the form still in it.
      if (globalThis.document) this.open.write([...this.#bySignal.values()]);
    });
  }
}

/** Makes `element` the only child of `holder`. One that is there already keeps its focus. */
export function hold(holder: Element, element: Element): void {
  if (element.parentNode !== holder) holder.replaceChildren(element);
}
