const CONTROL = ':is(input,select,textarea,button:not([type="submit"]),[name]):not([form])';

/**
 * Takes the controls that a widget draws out of the page's form, as the built-in ones are.
 * Otherwise they would submit entries of their own, block a submit, or be reset.
 */
export function keepOutOfPageForm(element: HTMLElement, signal: AbortSignal): void {
  const observer = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node.nodeType !== node.ELEMENT_NODE) continue;
      for (const each of [node as Element, ...(node as Element).querySelectorAll(CONTROL)]) {
        const hasOwnForm = element.contains(each.closest('form'));
        if (each.matches(CONTROL) && !hasOwnForm) each.setAttribute('form', '');
      }
    }
  });
  observer.observe(element, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
