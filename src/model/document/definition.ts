import type { Conversion } from '../../dialects/conversion.js';
import { convert, convertHints } from '../../dialects/convert.js';
import type { Loose, Value } from '../../json/values.js';
import { readHints } from '../../schema/keywords.js';
import { loadSchema } from '../../schema/loader.js';
import type { SchemaNode } from '../../schema/node.js';
import type { FormOptions } from './options.js';

/** A schema and its hints, ready for the field tree. */
export interface Definition {
  node: SchemaNode;
  uis: Loose[];
  /** Holds `globalOptions` and `definitions`. */
  rootHints: Loose;
  intercept: Conversion['intercept'];
  readsValue: Conversion['readsValue'];
}

/** `schema` and `ui` must be private copies. Returns a promise only if documents must be loaded. */
export function define(
  schema: unknown,
  options: FormOptions & { base?: string },
  value: Value,
): Definition | Promise<Definition> {
  const conversion = convert(schema, options.dialect, value);
  const uis = [convertHints(options.ui, conversion.schema), conversion.ui].filter((ui) => !!ui);
  const finish = (node: SchemaNode): Definition => ({
    node,
    uis,
    rootHints: uis.reduceRight((hints, ui) => readHints(ui, hints), { ...node.hints }),
    intercept: conversion.intercept,
    readsValue: conversion.readsValue,
  });
  const loaded = loadSchema(conversion.schema, options);
  return loaded instanceof Promise ? loaded.then(finish) : finish(loaded);
}
