/** The events inside the element: which of them stay in, and what leaving a field or Enter does. */
import { touch, touchAll } from '../model/edits/touch.js';
import { viewAround } from '../view/field-view.js';
import type { Host } from '../view/host.js';
import type { Stage } from '../view/stage.js';

const KEPT_IN = ['input', 'change', 'compositionstart', 'compositionupdate', 'compositionend'];

export interface Interaction extends Host {
  readonly stage: Stage;
  submit(): void;
  /** Focus has entered or left the element as a whole. */
  crossed(type: 'focus' | 'blur', relatedTarget: EventTarget | null): void;
}

/** An error that appears between press and release would move the button from under the pointer. */
let press: Promise<unknown> | undefined;

function watchPresses(): void {
  press ??= new Promise((resolve) => {
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, resolve, { once: true, capture: true });
  })
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(() => (press = undefined));
}

function leave(host: Host, { target, relatedTarget }: FocusEvent): void {
  const view = viewAround(target);
  const { form } = host;
  if (!view || view.element.contains(relatedTarget as Node)) return;
  const next = viewAround(relatedTarget)?.field.trail ?? [];
  // Passing through the buttons of a group says nothing about its fields.
  const left = view.field.trail.filter(
    (field) => !next.includes(field) && (field.parent || field === view.field),
  );
  const finish = (): void => {
    if (!form.tree?.holds(view.field)) return;
    const { hints } = view.field;
    const { draft } = view.field.screen;
    const isRewritten = hints.mapGet ?? hints.mapSet ?? form.tree.definition.intercept;
    if (draft && !draft.problem && (isRewritten || view.widgetName === 'json')) {
      view.field.setScreen({ draft: undefined });
      view.update();
    }
    if (form.settings.validateOn !== 'submit') {
      if (!view.widget.hasMembers && view.field.children.length) touchAll(form, view.field);
      touch(form, left);
    }
    form.publish();
  };
  void (press ?? Promise.resolve()).then(finish);
}

export function listen(root: HTMLElement, host: Interaction): void {
  addEventListener('pointerdown', watchPresses, true);
  for (const type of KEPT_IN) {
    root.addEventListener(type, (event) => {
      event.stopPropagation();
      if (type === 'change' && !host.stage.isMovingFocus) host.commit();
    });
  }
  root.addEventListener('focusin', ({ relatedTarget }) => {
    if (!host.stage.isMovingFocus && !root.contains(relatedTarget as Node))
      host.crossed('focus', relatedTarget);
  });
  root.addEventListener('focusout', (event) => {
    if (host.stage.isMovingFocus) return;
    host.commit();
    leave(host, event);
    if (!root.contains(event.relatedTarget as Node)) host.crossed('blur', event.relatedTarget);
  });
  // `keypress` does not fire for the Enter that confirms IME text, nor for one a widget has used.
  root.addEventListener('keypress', (event) => {
    const [input] = event.composedPath();
    const submits = input instanceof HTMLInputElement && !/^(file|color|button)$/.test(input.type);
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !submits) return;
    event.preventDefault();
    if (input.dataset.action === 'rename') input.dispatchEvent(new Event('change'));
    host.commit();
    const stepper = (event.target as Element).closest('.sf-stepper');
    const next = stepper?.querySelector<HTMLElement>(':scope>.sf-footer>[data-action="next"]');
    if (next) next.click();
    else host.submit();
  });
}
