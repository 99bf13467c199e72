import { business } from './business.js';
import { everyday } from './everyday.js';
import type { Example } from './example.js';
import { jsonSchema } from './json-schema.js';
import { otherFormats } from './other-formats.js';
import { validation } from './validation.js';
import { widgets } from './widgets.js';

export const gallery: Record<string, Example[]> = {
  'Everyday forms': everyday,
  'Business forms': business,
  'JSON Schema': jsonSchema,
  Widgets: widgets,
  Validation: validation,
  'Other formats': otherFormats,
};

const examples = Object.values(gallery).flat();

export const firstExample = examples[0]!;

export function exampleById(id: string | null | undefined): Example | undefined {
  return examples.find((example) => example.id === id);
}
