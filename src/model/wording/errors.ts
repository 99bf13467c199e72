import type { Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import type { Field, Problem } from '../tree/field.js';
import { messageFor } from './messages.js';

/** One reason why the document cannot be accepted. */
export interface FormError {
  /** The JSON Pointer of the field. For `required`, of the missing field. */
  path: string;
  keyword: string;
  params: Record<string, unknown>;
  message: string;
}

/** Thousands of rows may fail one long enum, so they share its copy. */
const copyOfEnum = memo((values: unknown[]) => structuredClone(values));

function copyOf({ allowedValues, ...rest }: Problem['params']): FormError['params'] {
  const copy = structuredClone(rest);
  if (Array.isArray(allowedValues)) copy.allowedValues = copyOfEnum(allowedValues);
  return copy;
}

/** Every problem at and below `field`, in the order of the form. */
export function errorsOf(field: Field, words: Translator, found: FormError[] = []): FormError[] {
  if (!field.blocking && !field.showing) return found;
  for (const problem of field.problems) {
    const { keyword, params, path = field.path } = problem;
    const message = messageFor(problem, field, words);
    found.push({ path, keyword, params: copyOf(params), message });
  }
  for (const child of field.children)
    if (child.blocking || child.showing) errorsOf(child, words, found);
  return found;
}

/** The first field with a problem that blocks a submit. A member explains more than its group. */
export function firstInvalid(field: Field): Field {
  const child = field.children.find((each) => each.blocking);
  return child ? firstInvalid(child) : field;
}
