/** What an element listens to while it is in a page. */
import { widgets } from '../view/widget-registry.js';
import type { Inputs } from './inputs.js';
import { notePress } from './interaction.js';
import { SimulatedInternals } from './internals.js';
import { watchLanguage } from './language.js';
import { link } from './links.js';
import type { Presenter } from './presenter.js';

type Cleanup = () => void;

function on(target: EventTarget, type: string, listener: (event: Event) => void): Cleanup {
  target.addEventListener(type, listener, true);
  return () => target.removeEventListener(type, listener, true);
}

function join<Member>(set: Set<Member>, member: Member): Cleanup {
  set.add(member);
  return () => set.delete(member);
}

/** An earlier control of the page may take the focus when a submit is blocked. Our errors still show. */
function showErrorsOnSubmit(presenter: Presenter): Cleanup[] {
  let isSubmitting = false;
  const noteClick = ({ target }: Event): void => {
    isSubmitting =
      (target as Element).closest?.<HTMLButtonElement>('button,input')?.type === 'submit';
    if (isSubmitting) setTimeout(() => (isSubmitting = false));
  };
  return [
    on(presenter.root, 'click', noteClick),
    on(presenter.element, 'invalid', () => isSubmitting && presenter.showErrors()),
  ];
}

/** Connects the element to its form, its language, its child script and its linked forms. */
export function attach(inputs: Inputs, presenter: Presenter): Cleanup {
  const { element, form, native, root } = presenter;
  const { ownerDocument } = element;
  const followLanguage = (): void => {
    inputs.findLocale();
    inputs.flush(form);
  };
  // While a page is being parsed, the child script is not there yet, or only a part of it.
  const findScript = (): void => {
    if (ownerDocument.readyState !== 'loading' && inputs.given.schema == null) inputs.findSchema();
    inputs.flush(form);
  };
  presenter.styles.adoptAll();
  presenter.styles.inspectPage();
  const onLoad = ({ target }: Event): void => {
    if (/^(link|style)$/.test((target as Element).localName)) presenter.styles.inspectPage();
  };
  const children = new MutationObserver(findScript);
  children.observe(element, { childList: true });
  // The form may have changed while the element was not listening.
  form.tree?.root.walk((field) => native.state.note(field));
  const cleanups = [
    () => children.disconnect(),
    on(ownerDocument, 'readystatechange', findScript),
    on(ownerDocument, 'pointerdown', notePress),
    on(root, 'load', onLoad),
    ...showErrorsOnSubmit(presenter),
    join(form.listeners, presenter.onUpdate),
    join(widgets.listeners, presenter.redrawAll),
    watchLanguage(element, followLanguage),
  ];
  if (native.internals instanceof SimulatedInternals) {
    cleanups.push(
      on(
        root,
        'reset',
        ({ target }) => target === native.internals.form && !element.controlled && form.reset(),
      ),
    );
  }

  inputs.findLocale();
  findScript();
  for (const kind of ['data', 'schema'] as const) {
    const name = element.getAttribute(`${kind}-state-name`);
    if (name) cleanups.push(link(form, kind, name));
  }
  presenter.redrawAll();
  form.publish();
  return () => cleanups.forEach((cleanup) => cleanup());
}
