/** What a page's render function is given at each draw. */
import { clone, importValue } from '../../json/copy.js';
import { equal, type Value } from '../../json/values.js';
import { memo } from '../../json/memo.js';
import type { FieldView } from '../../view/field-view.js';
import type { FieldInfo, WidgetContext } from '../../view/widget-context.js';
import { offeredOf } from '../parts/options.js';
import { keepOutOfPageForm } from './inner-controls.js';
import { groupOf } from './members.js';
import { Placement } from './placement.js';

export function infoOf({ field }: FieldView): FieldInfo {
  const sources = field.shape.nodes.map((node) => node.source).reverse();
  return { path: field.path, schema: Object.assign({}, ...sources), ui: { ...field.hints } };
}

/** What lasts from one draw to the next, until the view's signal aborts. */
interface Session extends Pick<WidgetContext, 'setValue'> {
  placement: Placement;
  path?: string;
  /** The value that was last drawn, and the widget's copy of it. */
  drawn?: [source: Value, copy: Value];
}

function startSession(view: FieldView): Session {
  const { signal, stage, field } = view;
  const session: Session = {
    placement: new Placement(view),
    setValue(value, { typing } = {}) {
      if (!signal.aborted) view.enter(importValue(value), typing ? { text: '' } : undefined);
    },
  };
  // The fields in a row that moves are not otherwise drawn again.
  const watcher = { view, check: () => session.path === field.path || view.update(), stop() {} };
  stage.watchers.add(watcher);
  signal.addEventListener('abort', () => stage.watchers.delete(watcher));
  keepOutOfPageForm(view.element, signal);
  return session;
}

const holderOf = memo<AbortSignal, { session?: Session }>(() => ({}));

/** The same copy while nobody has changed it, since components compare their props by identity. */
function copyFor(session: Session, value: Value): Value {
  const [source, copy] = session.drawn ?? [];
  if (source !== value || !equal(copy, value)) session.drawn = [value, clone(value)];
  return session.drawn?.[1];
}

export function contextOf(view: FieldView): WidgetContext {
  const { id, label, disabled, readonly, describedBy, signal, field } = view;
  const session = (holderOf(signal).session ??= startSession(view));
  session.path = field.path;
  session.placement.beforeDraw();
  return {
    ...infoOf(view),
    ...groupOf(field, session.placement),
    id,
    label,
    disabled,
    readonly,
    describedBy,
    signal,
    value: copyFor(session, view.value),
    required: field.required,
    invalid: view.errors.length > 0,
    options: structuredClone(offeredOf(view)),
    setValue: session.setValue,
  };
}
