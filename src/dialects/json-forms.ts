/** The UI schemas of JSON Forms, as our hints. */
import { asList, childOf, isObject, put, type Loose } from '../json/values.js';
import { toKeys, toPointer, valueAt } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';

const BOXES: Record<string, string> = {
  VerticalLayout: '',
  HorizontalLayout: 'row',
  Group: 'group',
  Categorization: 'tabs',
  Category: '',
};

export function isJsonForms(ui: Loose): boolean {
  return (
    typeof ui.type === 'string' &&
    (Object.hasOwn(BOXES, ui.type) || /^(Control|Label)$/.test(ui.type))
  );
}

/** The conditions of an element and of the layouts around it. */
interface Conditions {
  showIf: unknown[];
  enableIf: unknown[];
}

/** The data keys of a scope such as `#/properties/a/properties/b`. */
function scopeKeys(scope: unknown, at: string): string[] {
  if (typeof scope !== 'string') throw new SchemaError('A "scope" is missing', at);
  const keys: string[] = [];
  const parts = toKeys(scope.replace(/^#\/?/, ''));
  while (parts.length)
    if (parts.shift() === 'properties' && parts.length) keys.push(parts.shift()!);
  return keys;
}

/** JSON Forms hands an absent value to its validator, where only these keywords refuse it. */
function acceptsAbsent(schema: unknown): boolean {
  if (!isObject(schema)) return schema !== false;
  return (
    !['const', 'enum', 'type'].some((key) => key in schema) &&
    !(schema.not && acceptsAbsent(schema.not))
  );
}

function toCondition(given: unknown, base: string[], at: string): unknown {
  const {
    type,
    conditions,
    scope,
    expectedValue,
    failWhenUndefined,
    schema = { const: expectedValue },
  } = (given ?? {}) as Loose;
  if (type === 'AND' || type === 'OR') {
    return {
      [type === 'AND' ? 'all' : 'any']: asList(conditions).map((each) =>
        toCondition(each, base, at),
      ),
    };
  }
  const path = toPointer([...base, ...scopeKeys(scope, at)]).slice(1);
  return { path, schema, ifAbsent: !failWhenUndefined && acceptsAbsent(schema) };
}

function withRule(outer: Conditions, rule: unknown, base: string[], at: string): Conditions {
  if (!isObject(rule)) return outer;
  const effect = String(rule.effect);
  const condition = toCondition(rule.condition, base, `${at}/rule`);
  const name = /SHOW|HIDE/.test(effect) ? 'showIf' : 'enableIf';
  return {
    ...outer,
    [name]: [...outer[name], /HIDE|DISABLE/.test(effect) ? { not: condition } : condition],
  };
}

function controlHints({ label, options }: Loose): Loose {
  const { multi, slider, toggle, format, readonly, placeholder, focus } = (options ?? {}) as Loose;
  const named = /^(radio|password|date|time|date-time)$/.test(`${format}`) && format;
  const text = isObject(label) ? label.text : label;
  return {
    widget:
      (multi && 'textarea') || (slider && 'range') || (toggle && 'switch') || named || undefined,
    title: typeof text === 'string' ? text : undefined,
    label: label === false || childOf(label, 'show') === false ? false : undefined,
    readonly,
    placeholder,
    autofocus: focus,
  };
}

export function convertJsonForms(top: Loose, rootSchema: unknown): Loose {
  const resolve = (schema: unknown): unknown => {
    const reference = childOf(schema, '$ref');
    return typeof reference === 'string' ? valueAt(rootSchema, toKeys(reference.slice(1))) : schema;
  };

  /** `base` leads from the nearest row, where the paths of conditions start, to this object. */
  function convert(
    root: Loose,
    schema: unknown,
    base: string[],
    rootAt: string,
    ui: Loose = {},
  ): Loose {
    const visit = (element: unknown, outer: Conditions, at: string): unknown => {
      if (!isObject(element)) throw new SchemaError('A UI schema element must be an object', at);
      const { type, label, text, elements, options, rule, scope } = element;
      const conditions = withRule(outer, rule, base, at);
      const [showIf, enableIf] = [conditions.showIf, conditions.enableIf].map((all) =>
        all.length ? { all } : undefined,
      );
      if (type === 'Label') return { type: 'text', title: text, showIf };
      if (scope === undefined && type !== 'Control') {
        const isStepper = childOf(options, 'variant') === 'stepper';
        return {
          type: isStepper ? 'steps' : childOf(BOXES, `${type}`),
          title: isObject(label) ? label.text : label,
          items: asList(elements).map((each, index) =>
            visit(each, conditions, `${at}/elements/${index}`),
          ),
        };
      }
      const keys = scopeKeys(scope, at);
      let own = ui;
      let member = resolve(schema);
      for (const key of keys) {
        if (!childOf(own, key)) put(own, key, {});
        own = own[key] as Loose;
        member = resolve(valueAt(member, ['properties', key]));
      }
      own['ui:options'] = { ...controlHints(element), showIf, enableIf };
      const detail = childOf(options, 'detail');
      const rows = childOf(member, 'items');
      if (isObject(detail) && rows) own.items = convert(detail, rows, [], `${at}/options/detail`);
      else if (isObject(detail))
        convert(detail, member, [...base, ...keys], `${at}/options/detail`, own);
      return keys.length ? toPointer(keys) : '*';
    };
    const items = [visit(root, { showIf: [], enableIf: [] }, rootAt)];
    // JSON Forms shows only the fields that are placed, unless a control stands for the whole.
    ui['ui:layout'] ??= { items, rest: JSON.stringify(items).includes('"*"') };
    return ui;
  }

  return convert(top, rootSchema, [], 'ui#');
}
