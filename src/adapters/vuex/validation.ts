import { GetterTypes } from './names.js';
import type { ByName, Getters, ValidatorTree } from './types.js';

/**
 * The first message that counts, or an `Error` if that validator threw. While validation is off, a
 * function is still called, since it may return an instant check. No other check is.
 */
export function firstFailure(
  name: string,
  validators: ValidatorTree<ByName>[string] = [],
  getters: Getters,
  isEnabled: boolean,
): string | Error | false {
  const values = getters[GetterTypes.FIELD_VALUES];
  for (const validator of validators) {
    let counts = isEnabled;
    try {
      const result = typeof validator === 'function' ? validator(values, getters) : validator;
      const isTuple = Array.isArray(result);
      counts ||= isTuple && !!result[1]?.instant;
      const message = counts && (isTuple ? result[0](values, getters) : result);
      if (message) return message;
    } catch (cause) {
      if (counts) return new Error(`A validator of "${name}" threw`, { cause });
    }
  }
  return false;
}
