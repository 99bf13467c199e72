'use client';

import * as React from 'react';
import '../index.js';
import type { SchemaErrorEvent, SchemaFormElement, SchemaFormEvent } from '../index.js';
import { Outlets } from './outlets.js';
import { ASSIGNED, FLAGS, type Properties } from './properties.js';
import { Portals, useCommit, type Components } from './react/components.js';

export type { WidgetProps } from './outlets.js';
export { SchemaField, type SchemaFieldProps } from './react/components.js';

type Attributes<Value> = Omit<React.HTMLAttributes<SchemaFormElement<Value>>, 'translate'> &
  React.RefAttributes<SchemaFormElement<Value>>;

export interface SchemaFormProps<Value = unknown>
  extends Properties<Value>, Omit<Attributes<Value>, 'onInput' | 'onChange'> {
  value?: Value | null;
  /** The app's own components, by the name that `ui:widget` gives. */
  components?: Components;
  onInput?: (event: SchemaFormEvent<Value>) => void;
  onChange?: (event: SchemaFormEvent<Value>) => void;
  onSchemaError?: (event: SchemaErrorEvent<Value>) => void;
}

/** A tag cannot be generic. Listeners are methods, so that one may name a narrower value type. */
interface TagProps extends Properties<unknown>, Attributes<unknown> {
  value?: unknown;
  oninput?(event: SchemaFormEvent): void;
  onchange?(event: SchemaFormEvent): void;
  'onschema-error'?(event: SchemaErrorEvent): void;
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags there
  namespace JSX {
    interface IntrinsicElements {
      'schema-form': TagProps;
    }
  }
}

const NAMES = [...ASSIGNED, 'controlled', 'data', 'value'];
const EVENTS = { onInput: 'input', onChange: 'change', onSchemaError: 'schema-error' };

/** The props that React itself gives to the tag, in a way that versions 18 and 19 read alike. */
function attributesOf({ className, ...props }: SchemaFormProps): object {
  const attributes: Record<string, unknown> = {
    // Empty text as the child keeps hydration from taking the element's own markup for a mismatch.
    children: '',
    class: className,
    ...props,
  };
  for (const name of [...NAMES, ...Object.keys(EVENTS), 'components']) delete attributes[name];
  for (const name of FLAGS) attributes[name] = attributes[name] ? '' : undefined;
  return attributes;
}

/** `<schema-form>` for React 18 and 19. Its `ref` is the element. */
export const SchemaForm = React.forwardRef<SchemaFormElement, SchemaFormProps>(
  function SchemaForm(props, ref) {
    const { components } = props;
    const element = React.useRef<SchemaFormElement>(null);
    const committed = React.useRef<Record<string, unknown>>({});
    const [outlets] = React.useState(() => new Outlets());
    React.useImperativeHandle(ref, () => element.current!, []);

    useCommit(() => {
      const tag = element.current!;
      const removals = Object.entries(EVENTS).map(([name, type]) => {
        const relay = (event: Event): void => {
          // A form inside one of our widgets has handlers of its own.
          if (event.target === tag) (committed.current[name] as EventListener | undefined)?.(event);
        };
        tag.addEventListener(type, relay);
        return () => tag.removeEventListener(type, relay);
      });
      return () => removals.forEach((remove) => remove());
    }, []);

    // To assign every property on every render would read the schema again on each keystroke, and
    // bring back the server errors that the user has dealt with.
    useCommit(() => {
      const widgets = outlets.widgetsFor(Object.keys(components ?? {}), props.widgets);
      // React resets the page's form after each action, which leaves a controlled input as it is.
      const controlled = props.value !== undefined && !!(props.onInput ?? props.onChange);
      const now: Record<string, unknown> = { controlled, ...props, widgets };
      const changed = NAMES.filter((name) => now[name] !== committed.current[name]);
      committed.current = now;
      for (const name of changed) Reflect.set(element.current!, name, now[name]);
    });

    const attributes = attributesOf(props);
    const handlers = Object.entries(attributes).filter(([name]) => /^on[A-Z]/.test(name));
    return React.createElement(
      React.Fragment,
      null,
      React.createElement('schema-form', { ...attributes, ref: element }),
      React.createElement(Portals, { outlets, components, handlers: Object.fromEntries(handlers) }),
    );
  },
) as <Value = unknown>(props: SchemaFormProps<Value>) => React.ReactElement;
