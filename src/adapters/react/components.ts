/** Renders the app's components into a form, and the form's fields into those components. */
import {
  createElement,
  memo,
  useEffect,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ComponentType,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { createPortal } from 'react-dom';
import type { ChildField } from '../../index.js';
import { hold, type Cell, type ComponentProps, type Outlet, type Outlets } from '../outlets.js';

export type Components = Record<string, ComponentType<ComponentProps>>;

// React 18 warns of a layout effect on a server.
export const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

function useCell<Value>({ subscribe, read }: Cell<Value>): Value {
  return useSyncExternalStore(subscribe, read, read);
}

/** `stopPropagation` would also stop the native event, which the form and the kit still need. */
function keepIn(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** React passes events up from a portal, past the element that would have kept these in. */
const KEPT_IN = {
  onInput: keepIn,
  onChange: keepIn,
  onCompositionStart: keepIn,
  onCompositionUpdate: keepIn,
  onCompositionEnd: keepIn,
};

const Content = memo(function Content(props: { outlet: Outlet; component: Components[string] }) {
  return createElement(props.component, useCell(props.outlet.context));
});

interface PortalsProps {
  outlets: Outlets;
  components: Components | undefined;
  /** The handlers on the element, such as `onKeyDown`. React does not call those for a portal. */
  handlers: HTMLAttributes<HTMLElement>;
}

export function Portals({ outlets, components, handlers }: PortalsProps): ReactNode {
  return useCell(outlets.open).map((outlet) => {
    const component = components?.[outlet.name];
    const content = component && createElement(Content, { outlet, component });
    const wrapper = createElement('div', { ...handlers, ...KEPT_IN }, content);
    return createPortal(wrapper, outlet.container, outlet.key);
  });
}

export interface SchemaFieldProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** From `fields` or `field(key)` of the widget context. Without one, nothing is shown. */
  field: ChildField | undefined;
}

/** Places one of the form's own fields inside a component. */
export function SchemaField({ field, ...attributes }: SchemaFieldProps): ReactElement | null {
  const ref = useRef<HTMLDivElement>(null);
  useCommit(() => field && hold(ref.current!, field.element));
  return field ? createElement('div', { ...attributes, ref }) : null;
}
