/** For the tests that give an adapter `compact`, no `markdown`, `mode="edit"` and these callbacks. */
export const CALLBACKS = `{
  hintsFor: () => undefined,
  translate: () => undefined,
  renderMarkdown: (text) => new Text(text),
  functions: { twice: (number) => 2 * number },
}`;

/** Runs in the page. */
export function readPassed() {
  const element = document.querySelector('schema-form');
  const { hintsFor, translate, renderMarkdown, functions } = element;
  return [
    element.compact,
    element.markdown,
    element.getAttribute('mode'),
    ...[hintsFor, translate, renderMarkdown, functions?.twice].map((each) => typeof each),
  ];
}

export const ALL_PASSED = [true, false, 'edit', ...Array(4).fill('function')];
