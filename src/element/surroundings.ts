/** What an element listens to while it is in a page. */
import type { Inputs } from './inputs.js';
import { watchLanguage } from './language.js';
import { link } from './links.js';
import type { Presenter } from './presenter.js';
import { widgets } from '../view/widget-registry.js';

/** An earlier control of the page may take the focus when a submit is blocked. Our errors still show. */
function showErrorsOnSubmit(element: HTMLElement, presenter: Presenter, signal: AbortSignal): void {
  let isSubmitting = false;
  const noteClick = ({ target }: Event): void => {
    isSubmitting =
      (target as Element).closest?.<HTMLButtonElement>('button,input')?.type === 'submit';
    if (isSubmitting) setTimeout(() => (isSubmitting = false));
  };
  element.getRootNode().addEventListener('click', noteClick, { signal, capture: true });
  element.addEventListener('invalid', () => isSubmitting && presenter.showErrors(false), {
    signal,
  });
}

/** Connects the element to its form, its language, its child script and its linked forms. */
export function attach(
  element: HTMLElement,
  inputs: Inputs,
  presenter: Presenter,
  signal: AbortSignal,
): void {
  const { form } = presenter;
  const followLanguage = (): void => {
    inputs.findLocale();
    inputs.flush(form);
  };
  // While a page is being parsed, the child script is not there yet, or only a part of it.
  const findScript = (): void => {
    if (document.readyState !== 'loading' && inputs.given.schema == null) inputs.findSchema();
    inputs.flush(form);
  };
  const children = new MutationObserver(findScript);
  children.observe(element, { childList: true });
  document.addEventListener('readystatechange', findScript, { signal });
  showErrorsOnSubmit(element, presenter, signal);
  form.listeners.add(presenter.onUpdate);
  widgets.listeners.add(presenter.redrawAll);
  const cleanups = [watchLanguage(element, followLanguage)];
  signal.addEventListener('abort', () => {
    children.disconnect();
    form.listeners.delete(presenter.onUpdate);
    widgets.listeners.delete(presenter.redrawAll);
    for (const cleanup of cleanups) cleanup();
  });

  inputs.findLocale();
  findScript();
  for (const kind of ['data', 'schema'] as const) {
    const name = element.getAttribute(`${kind}-state-name`);
    if (name) cleanups.push(link(form, kind, name));
  }
  // The form may have changed while the element was not listening.
  presenter.redrawAll();
  form.publish();
}
