import type { FormOptions, SchemaFormElement } from '../index.js';

/** Properties that hold plain data, which a framework may change in place. */
export const DATA = ['schema', 'ui', 'schemas', 'serverErrors', 'messages', 'classes'] as const;

/**
 * What an adapter assigns itself, in order, ahead of the value. The store leads because it receives
 * the rest. Other properties mirror an attribute of the same name, which any framework can set.
 */
export const ASSIGNED = [
  'store',
  'widgets',
  'resolve',
  'src',
  'dialect',
  'defaults',
  'extraKeys',
  'validateOn',
  'locale',
  'validators',
  'sources',
  'upload',
  'functions',
  'hintsFor',
  'translate',
  'renderMarkdown',
  ...DATA,
] as const;

/** The mirrored properties that are true while their attribute is there. */
export const FLAGS = ['disabled', 'readonly', 'unstyled', 'compact', 'markdown'] as const;

type Mirrored = 'name' | 'encoding' | 'mode' | 'controlled' | (typeof FLAGS)[number];

/** The element's writable properties, apart from the value. */
export type Properties<Value> = {
  [Name in Exclude<(typeof ASSIGNED)[number], 'translate'> | Mirrored]?:
    SchemaFormElement<Value>[Name] | undefined;
} & Pick<FormOptions, 'translate'>;
