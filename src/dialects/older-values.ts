/**
 * The older tools put any value into a native control, and stored what that gave back. So `5003` is
 * a text, `"5"` a number and `["Upper"]` a choice. Such a value is read so, and kept until edited.
 */
import { asList, hasEqual, isContainer, type Json, type Loose } from '../json/values.js';

/** From a stored value to the one that the control shows and the rules judge. */
export type Reading = (stored: Json) => Json;

export const asText: Reading = (stored) =>
  stored === null || asList(stored).some(isContainer) ? stored : `${stored}`;

export const asNumber: Reading = (stored) =>
  typeof stored === 'string' && stored.trim() && Number.isFinite(+stored) ? +stored : stored;

export const asItems: Reading = (stored) => (stored === '' ? [] : asList(stored));

export function asChoice(values: readonly unknown[]): Reading {
  const byText = new Map(values.map((value) => [isContainer(value) ? value : `${value}`, value]));
  const exact = new Set(values);
  return (stored) => {
    if (isContainer(stored) ? hasEqual(values, stored) : exact.has(stored)) return stored;
    const one = Array.isArray(stored) && stored.length < 2 ? (stored[0] ?? '') : stored;
    return isContainer(one) ? one : ((byText.get(`${one}`) as Json) ?? one);
  };
}

export const readAs = (reading: Reading): Loose => ({
  'ui:mapGet': reading,
  'ui:judgeAs': reading,
});

/** The schema of one of `values`, each named by the label at its index. */
export function choiceOf(values: unknown[], labels: unknown[]): Loose {
  return { enum: values, enumNames: labels, ...readAs(asChoice(values)) };
}

/** The schema of any number of such choices. */
export function setOf(values: unknown[], labels: unknown[]): Loose {
  const one = asChoice(values);
  const items = { enum: values, enumNames: labels, 'ui:judgeAs': one };
  const reading: Reading = (stored) => (asItems(stored) as Json[]).map(one);
  return { type: 'array', uniqueItems: true, items, ...readAs(reading) };
}
