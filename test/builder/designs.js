/** Short ways to write a design and to point into it, for the tests of the builder's core. */
import assert from 'node:assert/strict';
import { entryOf, shownEntries } from '../../src/builder/core/outline.ts';
import { deepFreeze } from './random-edits.js';

export const TEXT = { type: 'string' };
export const NUMBER = { type: 'number' };
export const object = (properties, more) => ({ type: 'object', properties, ...more });
export const rows = (properties, more) => ({ type: 'array', items: object(properties, more) });

/** Frozen, so that an edit which changes it in place throws. */
export const design = (schema, ui = {}) => deepFreeze(structuredClone({ schema, ui }));

export const entry = entryOf;
export const field = (within, path) => entryOf(within, path).field;
export const spot = (within, where, id) => ({ entry: entryOf(within, id), where });

/** Each entry on show: the path of a field, or the kind of a box. */
export const outline = (within) =>
  shownEntries(within).entries.map(({ id, box }) => box?.kind ?? id);

/** Equal, and in the same order of keys. */
export function same(actual, expected) {
  assert.equal(JSON.stringify(actual, null, 1), JSON.stringify(expected, null, 1));
}
