import type { SchemaFormElement } from '../index.js';

/** Properties that hold plain data, which a framework may change in place. */
export const DATA = ['schema', 'ui', 'schemas', 'serverErrors', 'messages', 'classes'] as const;

/**
 * What an adapter assigns itself, in order, ahead of the value. The store leads because it receives
 * the rest. Other properties mirror an attribute of the same name, which any framework can set.
 */
export const ASSIGNED = [
  'store',
  'resolve',
  'src',
  'dialect',
  'defaults',
  'extraKeys',
  'validateOn',
  'locale',
  'validators',
  'widgets',
  'sources',
  'upload',
  ...DATA,
] as const;

type Mirrored = 'name' | 'encoding' | 'disabled' | 'readonly' | 'unstyled';

/** The element's writable properties, apart from the value. */
export type Properties<Value> = {
  [Name in (typeof ASSIGNED)[number] | Mirrored]?: SchemaFormElement<Value>[Name] | undefined;
};
