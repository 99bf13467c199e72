import { locales } from '../i18n/registry.js';

/** The nearest `lang`, looking out of shadow roots too. */
export function nearestLanguage(element: Element): string | undefined {
  const { host } = element.getRootNode() as ShadowRoot;
  return (
    element.closest('[lang]')?.getAttribute('lang') ??
    (host?.nodeType ? nearestLanguage(host) : undefined)
  );
}

/** Calls `listener` when a `lang` changes or a language loads, until the result is called. */
export function watchLanguage(element: Element, listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  for (const root of [element.ownerDocument, element.getRootNode()]) {
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
  locales.listeners.add(listener);
  return () => {
    observer.disconnect();
    locales.listeners.delete(listener);
  };
}
