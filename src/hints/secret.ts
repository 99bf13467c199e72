import type { Key } from '../json/values.js';
import type { Shape } from '../schema/shape.js';
import type { Hints } from './hints.js';
import { hasSecretName } from './secret-names.js';

/** Whether the name of a widget or an input type asks for a password box. */
export const isPassword = (name: unknown): boolean =>
  name === 'password' || name === 'PasswordWidget';

/**
 * Whether a field holds a password or a key. Its value belongs in the document, and nowhere else:
 * not in clear on the screen, in a summary or a search, or in what the browser saves for Back.
 */
export function isSecret({ hints, shape, key }: { hints: Hints; shape: Shape; key: Key }): boolean {
  if (isPassword(hints.widget) || isPassword(hints.inputType)) return true;
  if (hints.secret !== undefined) return hints.secret;
  if (shape.annotation('format') === 'password' || hasSecretName(key, shape)) return true;
  return shape.annotation('writeOnly') === true && shape.type === 'string' && !shape.values;
}
