import type { Conversion } from '../../dialects/conversion.js';
import { convert, convertHints } from '../../dialects/convert.js';
import type { Value } from '../../json/values.js';
import { loadSchema } from '../../schema/loader.js';
import type { SchemaNode } from '../../schema/node.js';
import { hintsOf } from '../tree/field-hints.js';
import type { Blueprint } from '../tree/tree.js';
import type { Settings } from './options.js';

/** A schema and its hints, ready for the field tree. */
export interface Definition extends Blueprint {
  intercept: Conversion['intercept'];
  readsValue: Conversion['readsValue'];
}

/** `schema` and `ui` must be private copies. Returns a promise only if documents must be loaded. */
export function define(
  schema: unknown,
  options: Settings,
  value: Value,
): Definition | Promise<Definition> {
  const conversion = convert(schema, options.dialect, value);
  const uis = [convertHints(options.ui, conversion.schema), conversion.ui].filter((ui) => !!ui);
  const finish = (node: SchemaNode): Definition => ({
    node,
    uis,
    rootHints: hintsOf([node], uis),
    intercept: conversion.intercept,
    readsValue: conversion.readsValue,
  });
  const loaded = loadSchema(conversion.schema, options);
  return loaded instanceof Promise ? loaded.then(finish) : finish(loaded);
}
