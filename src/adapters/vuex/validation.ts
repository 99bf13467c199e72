import type { ByName, Getters, ValidatorTree } from './types.js';

/** The first message that counts. While validation is off, every validator still runs. */
export function firstError(
  validators: ValidatorTree<ByName>[string] = [],
  values: ByName,
  getters: Getters,
  isEnabled: boolean,
): string | false {
  for (const validator of validators) {
    const result = typeof validator === 'function' ? validator(values, getters) : validator;
    const isTuple = Array.isArray(result);
    const message = isTuple ? result[0](values, getters) : result;
    if (message && (isEnabled || (isTuple && result[1]?.instant))) return message;
  }
  return false;
}
