import type { FieldView } from '../../view/field-view.js';

/**
 * Calls `forget` whenever the form is reset or given another document, and when the field goes.
 * What a widget holds outside the value belongs to the document for which it was entered.
 */
export function onOtherDocument(view: FieldView, forget: () => void): void {
  let { history } = view.form;
  view.stage.watchers.add({
    view,
    check() {
      if (history === view.form.history) return;
      ({ history } = view.form);
      forget();
    },
    // An element that has only left the page keeps its document, and may come back.
    stop: () => view.form.tree?.holds(view.field) || forget(),
  });
}
