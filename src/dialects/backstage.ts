/** The `parameters` of a Backstage template: a list of object schemas, each a step. */
import { SchemaError } from '../json/schema-error.js';
import { asList, isObject } from '../json/values.js';
import type { Conversion } from './conversion.js';

export function convertPages(definition: unknown): Conversion {
  const pages = asList(definition).map((page, index) => {
    if (!isObject(page) || (page.type ?? 'object') !== 'object') {
      throw new SchemaError(`Page ${index + 1} must be the schema of an object`, `#/${index}`);
    }
    return page;
  });
  if (pages.length === 1) return { schema: { type: 'object', ...pages[0] } };
  // Only a part that has a title is a step.
  const allOf = pages.map((page, index) => ({ title: `${index + 1}`, ...page }));
  return { schema: { type: 'object', allOf, 'ui:layout': 'steps' } };
}
