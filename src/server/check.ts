import type { FormOptions } from '../model/document/options.js';
import { createForm, FORM } from '../model/store.js';
import type { FormError } from '../model/wording/errors.js';
import { messageFor } from '../model/wording/messages.js';
import { requireSchema } from './schema.js';

/** The options of a form that bear on its verdict or its words. */
export type CheckOptions = Omit<
  FormOptions,
  'schema' | 'value' | 'defaults' | 'extraKeys' | 'validateOn' | 'serverErrors'
>;

export interface CheckResult {
  valid: boolean;
  errors: FormError[];
}

/**
 * Judges a value exactly as it is, by the rules and in the words of the form. Rejects with a
 * `SchemaError` if the schema cannot be used, and never because of the value.
 */
export async function check(
  schema: unknown,
  value: unknown,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const store = createForm();
  const form = store[FORM];
  form.configure({
    ...options,
    schema: requireSchema(await schema),
    value,
    defaults: 'none',
    extraKeys: 'keep',
    serverErrors: null,
  });
  await store.ready;
  if (form.valueFailure) return { valid: false, errors: form.errors };
  const { words } = form;
  const tree = form.tree!;
  if (value === undefined) {
    const missing = { keyword: 'required', params: {} };
    const message = messageFor(missing, tree.root, words);
    return { valid: false, errors: [{ path: '', ...missing, message }] };
  }
  await store.validate();
  const errors = [...form.errors, ...form.derived.miscalculations(tree, words)];
  return { valid: !errors.length, errors };
}
