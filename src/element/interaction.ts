/** The events inside the element: which of them stay in, and what leaving a field or Enter does. */
import { touch, touchAll } from '../model/edits/touch.js';
import { viewAround } from '../view/field-view.js';
import type { Presenter } from './presenter.js';

const KEPT_IN = ['input', 'change', 'compositionstart', 'compositionupdate', 'compositionend'];

/** An error that appears between press and release would move the button from under the pointer. */
let press: Promise<unknown> | undefined;

/** Listens to `pointerdown` on a document. */
export function notePress({ currentTarget }: Event): void {
  press ??= new Promise((resolve) => {
    for (const type of ['pointerup', 'pointercancel'])
      currentTarget!.addEventListener(type, resolve, { once: true, capture: true });
  })
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(() => (press = undefined));
}

function leave(host: Presenter, { target, relatedTarget }: FocusEvent): void {
  const view = viewAround(target);
  const { form } = host;
  const { history } = form;
  if (!view || view.element.contains(relatedTarget as Node)) return;
  const next = viewAround(relatedTarget)?.field.trail ?? [];
  // Passing through the buttons of a group says nothing about its fields.
  const left = view.field.trail.filter(
    (field) => !next.includes(field) && (field.parent || field === view.field),
  );
  const finish = (): void => {
    // The press may have been on a button that resets the form, or loads another document.
    if (form.history !== history || !form.tree?.holds(view.field)) return;
    const { hints } = view.field;
    const { draft } = view.field.screen;
    const isRewritten = hints.mapGet ?? hints.mapSet ?? form.tree.definition.intercept;
    if (draft && !draft.problem && (isRewritten || view.widgetName === 'json')) {
      view.field.setScreen({ draft: undefined });
      view.update();
    }
    // A dialog or popover that closes takes the focus, and the user has not passed the field by.
    const isShut =
      host.element.closest('dialog:not([open])') ?? host.native.node.checkVisibility?.() === false;
    if (form.settings.validateOn !== 'submit' && !isShut) {
      if (!view.widget.hasMembers && view.field.children.length) touchAll(form, view.field);
      touch(form, left);
    }
    form.publish();
  };
  void (press ?? Promise.resolve()).then(finish);
}

export function listen(host: Presenter): void {
  const root = host.container;
  /** Focus has entered or left the element as a whole. */
  const crossed = (type: 'focus' | 'blur', relatedTarget: EventTarget | null): unknown =>
    host.element.dispatchEvent(new FocusEvent(type, { relatedTarget }));
  for (const type of KEPT_IN) {
    root.addEventListener(type, (event) => {
      event.stopPropagation();
      if (type === 'change' && !host.stage.isMovingFocus) host.endTyping();
    });
  }
  root.addEventListener('focusin', ({ relatedTarget }) => {
    if (!host.stage.isMovingFocus && !root.contains(relatedTarget as Node))
      crossed('focus', relatedTarget);
  });
  root.addEventListener('focusout', (event) => {
    if (host.stage.isMovingFocus) return;
    host.endTyping();
    leave(host, event);
    if (!root.contains(event.relatedTarget as Node)) crossed('blur', event.relatedTarget);
  });
  // `keypress` does not fire for the Enter that confirms IME text, nor for one a widget has used.
  root.addEventListener('keypress', (event) => {
    const input = event.composedPath()[0] as HTMLInputElement;
    const submits = input.localName === 'input' && !/^(file|color|button)$/.test(input.type);
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !submits) return;
    event.preventDefault();
    if (input.dataset.action === 'rename') input.dispatchEvent(new Event('change'));
    host.endTyping();
    const stepper = (event.target as Element).closest('.sf-stepper');
    const next = stepper?.querySelector<HTMLElement>(':scope>.sf-footer>[data-action="next"]');
    if (next) next.click();
    else host.native.submit();
  });
}
