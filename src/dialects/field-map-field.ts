/** One field of a field map, as a schema with hints. */
import type { DeclaredHints } from '../hints/hints.js';
import { clone, importValue } from '../json/copy.js';
import { toPointer } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import type { Json, Loose, Value } from '../json/values.js';
import type { Show } from './field-map-callbacks.js';
import { controlSchema } from './field-map-control.js';
import type { Reading } from './older-values.js';
import { columnsOf, failedRule } from './vuetify.js';

const RULES =
  'required pattern format not number minimum maximum multipleOf minLength maxLength'.split(' ');

/** Reads Materialize's columns, such as `col s12 m6 offset-l4`. */
function columnsIn(css: unknown, prefix = ''): Loose | undefined {
  const sizes = [...`${css}`.matchAll(new RegExp(`(?:^|\\s)${prefix}([sml])(\\d+)(?!\\S)`, 'g'))];
  return sizes.length
    ? Object.fromEntries(sizes.map(([, size, span]) => [size, Number(span)]))
    : undefined;
}

/** The hints that a field and a group have in common. */
export function frameHints(field: Loose, path: string[]): Loose {
  const { type, givenType = type, css, col, flex, offset, hidden, disabled, readonly } = field;
  const key = path.join('-').replace(/\s/g, '-');
  return {
    hidden: hidden === true,
    disabled: disabled || undefined,
    readonly: readonly || undefined,
    classNames: `item ${givenType}-type ${key}-key ${css ?? ''}`.trim(),
    span: columnsIn(css) ?? columnsOf(col ?? flex),
    offset: columnsIn(css, 'offset-') ?? columnsOf(offset),
  };
}

/** The control and the rules both go by what the field's own mapping shows. */
function mapped(schema: Loose, show: Show): Loose {
  const read = (schema['ui:mapGet'] ?? ((shown: Json) => shown)) as Reading;
  const mapGet = (stored: Json, context?: { root: unknown }): Json =>
    read(importValue(show(stored, context?.root)) ?? null);
  const judgeAs = (stored: Json): Json => {
    try {
      return mapGet(clone(stored));
    } catch {
      // The control reports the failure, and shows the stored value.
      return stored;
    }
  };
  return { 'ui:mapGet': mapGet, 'ui:judgeAs': judgeAs };
}

function withRules(schema: Loose, rules: unknown): DeclaredHints['check'] {
  const native = schema['ui:check'] as DeclaredHints['check'];
  return (value) => {
    const message = failedRule(rules, clone(value));
    if (message === undefined) return native?.(value);
    return { keyword: message ? 'custom' : 'anyOf', params: {}, message: message || undefined };
  };
}

/** As in a native form, nothing is asked of a control that cannot be typed in. */
export function isInactive({ type, hidden, disabled, readonly }: Loose): boolean {
  return hidden === true || type === 'hidden' || !!disabled || !!readonly;
}

const UNJUDGED = { 'ui:judgeAs': () => undefined };

export interface FieldContext {
  path: string[];
  data: Value;
  /** The field, or a group around it, cannot be typed in. */
  isInactive: boolean;
  show: Show | undefined;
}

export function fieldSchema(
  field: Loose,
  context: FieldContext,
): [schema: Loose, required: boolean] {
  const { path, data, show } = context;
  const name = path.join('.');
  const { type, label = name, placeholder = label, title, options, rules, error } = field;
  const { required, pattern, min, max, step, maxlength, hint, help, prefix, suffix, rows } = field;
  if (options != null && !Array.isArray(options)) {
    throw new SchemaError(`The options of "${name}" must be an array`, `#${toPointer(path)}`);
  }
  const schema = controlSchema(field, data);
  if (show) Object.assign(schema, mapped(schema, show));
  if (rules) schema['ui:check'] = withRules(schema, rules);
  if (context.isInactive) {
    Object.assign(schema, UNJUDGED);
    Object.assign(schema.items ?? {}, UNJUDGED);
  }
  // An empty field is never checked, so a rule that refuses one makes the field required.
  const ifEmpty = failedRule(rules, schema.type === 'array' ? [] : '');
  const messages = Object.fromEntries(title ? RULES.map((keyword) => [keyword, title]) : []);
  if (ifEmpty) messages.required = ifEmpty;
  schema['ui:options'] = {
    ...frameHints(field, path),
    title: label || name,
    label: !!label,
    placeholder: type === 'array' ? undefined : (placeholder ?? undefined),
    // A definition says `password` where it wants one, whatever the field is called.
    secret: false,
    description: hint,
    help,
    prefix,
    suffix,
    rows,
    error: context.isInactive ? undefined : error,
    messages: title || ifEmpty ? messages : undefined,
    attributes: Object.fromEntries(
      Object.entries({ title, required, pattern, min, max, step, maxlength }).filter(
        ([, given]) => given != null,
      ),
    ),
  };
  return [schema, !context.isInactive && (!!required || ifEmpty !== undefined)];
}
