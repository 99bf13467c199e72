/** Turns what a page wrote for a hint into the type that the hint is declared with. */
import { asList, isContainer, isObject, type Json, type Loose } from '../json/values.js';

/** Returns the hint's value, or `undefined` if `given` cannot be used. It is never given `undefined`. */
export type Check<Type> = (given: unknown) => Type | undefined;

/** A check for every hint of a group, so that none can be declared without one. */
export type Checks<Group> = { [Name in keyof Group]-?: Check<Group[Name]> };

export const text: Check<string> = (given) => {
  if (given === false) return '';
  return given === null || isContainer(given) || typeof given === 'function'
    ? undefined
    : String(given);
};

/** Only `true` and `false` count. */
export const flag: Check<boolean> = (given) => (typeof given === 'boolean' ? given : undefined);

/** Any value counts, as it would in an `if`. */
export const truthy: Check<boolean> = (given) => (given === null ? undefined : !!given);

export const number: Check<number> = (given) => {
  const isNumeric = typeof given === 'number' || (typeof given === 'string' && given.trim());
  return isNumeric && !Number.isNaN(Number(given)) ? Number(given) : undefined;
};

export const json: Check<Json> = (given) => given as Json;

/** One item stands for a list of it. */
export const jsonList: Check<Json[]> = (given) =>
  given === null ? undefined : asList(given as Json[]);

export const textList: Check<string[]> = (given) => jsonList(given)?.map(String);

/** The members are the page's to get right. */
export function record<Type extends object = Loose>(given: unknown): Type | undefined {
  return isObject(given) ? (given as Type) : undefined;
}

export function callback<Type>(given: unknown): Type | undefined {
  return typeof given === 'function' ? (given as Type) : undefined;
}

/** A name to look up, or the function itself. */
export function nameOrCallback<Type>(given: unknown): string | Type | undefined {
  return typeof given === 'string' ? given : callback<Type>(given);
}
