import { createComponent } from '@lit/react';
import * as React from 'react';
import { SchemaFormElement, type SchemaErrorEvent, type SchemaFormEvent } from '../index.js';
import { ASSIGNED, type Properties } from './properties.js';

type Attributes<Value> = React.HTMLAttributes<SchemaFormElement<Value>> &
  React.RefAttributes<SchemaFormElement<Value>>;

export interface SchemaFormProps<Value = unknown>
  extends Properties<Value>, Omit<Attributes<Value>, 'onInput' | 'onChange'> {
  value?: Value | null;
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

const Tag = createComponent({
  react: React,
  tagName: 'schema-form',
  elementClass: SchemaFormElement,
  events: { onInput: 'input', onChange: 'change', onSchemaError: 'schema-error' },
});

const NAMES = [...ASSIGNED, 'value'] as const;

// React 18 warns of a layout effect on a server.
const useCommit = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

/** `<schema-form>` for React 18 and 19. Its `ref` is the element. */
export const SchemaForm = React.forwardRef<SchemaFormElement, SchemaFormProps>(
  function SchemaForm(props, ref) {
    const element = React.useRef<SchemaFormElement>(null);
    const assigned = React.useRef<SchemaFormProps>({});
    React.useImperativeHandle(ref, () => element.current!, []);

    // `@lit/react` assigns every property on every render. That would read the schema again on each
    // keystroke, and bring back the server errors that the user has dealt with.
    useCommit(() => {
      const changed = NAMES.filter((name) => props[name] !== assigned.current[name]);
      assigned.current = props;
      for (const name of changed) Reflect.set(element.current!, name, props[name]);
    });

    // Empty text as the child keeps hydration from taking the element's own markup for a mismatch.
    const rest: Record<string, unknown> = { children: '', ...props, ref: element };
    for (const name of NAMES) delete rest[name];
    return React.createElement(Tag, rest);
  },
) as <Value = unknown>(props: SchemaFormProps<Value>) => React.ReactElement;
