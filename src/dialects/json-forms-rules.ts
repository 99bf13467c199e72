/** The rules of JSON Forms, as conditions. */
import type { Condition } from '../hints/logic-hints.js';
import { toKeys, toPointer } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { asList, childOf, isContainer, isObject, type Loose } from '../json/values.js';

/** What the rules of an element, and of the layouts around it, come to. */
export interface State {
  showIf?: Condition;
  enableIf?: Condition;
  readonlyIf?: Condition;
}

/** The state that each effect decides, and whether it does so by the opposite of its condition. */
const EFFECTS: Record<string, [state: keyof State, isOpposite?: boolean]> = {
  SHOW: ['showIf'],
  HIDE: ['showIf', true],
  ENABLE: ['enableIf'],
  DISABLE: ['enableIf', true],
  READONLY: ['readonlyIf'],
  WRITABLE: ['readonlyIf', true],
};

/** The data keys of a scope such as `#/properties/a/properties/b`. */
export function scopeKeys(scope: unknown, at: string): string[] {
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
  const { not, allOf, anyOf = [true], oneOf = [true] } = schema;
  const outcome = 'if' in schema ? schema[acceptsAbsent(schema.if) ? 'then' : 'else'] : true;
  return (
    !['const', 'enum', 'type'].some((key) => key in schema) &&
    (not === undefined || !acceptsAbsent(not)) &&
    [outcome, ...asList(allOf)].every(acceptsAbsent) &&
    asList(anyOf).some(acceptsAbsent) &&
    asList(oneOf).filter(acceptsAbsent).length === 1
  );
}

function conditionOf(given: unknown, element: Loose, base: string[], at: string): Condition {
  const { type, conditions, scope, expectedValue, failWhenUndefined, schema, validate } = (given ??
    {}) as Loose;
  if (type === 'AND' || type === 'OR') {
    const parts = asList(conditions).map((each) => conditionOf(each, element, base, at));
    return type === 'AND' ? { all: parts } : { any: parts };
  }
  const keys = [...base, ...scopeKeys(scope ?? '#', at)];
  const path = toPointer(keys).slice(1);
  // A condition that lacks its `type` has no other reading.
  if (type === 'LEAF' || (schema === undefined && expectedValue !== undefined)) {
    const isAbsent = expectedValue === undefined;
    // JSON Forms compares by identity, which no object or list of the document has.
    const isPossible = !isAbsent && !isContainer(expectedValue);
    return { path, schema: isPossible && { const: expectedValue }, ifAbsent: isAbsent };
  }
  if (schema !== undefined) {
    return { path, schema, ifAbsent: !failWhenUndefined && acceptsAbsent(schema) };
  }
  if (typeof validate !== 'function') return true;
  return (fullData: unknown, { row }: { row: string }) => {
    const rowKeys = toKeys(row);
    const data = [...rowKeys, ...keys].reduce((above, key) => (above as Loose)?.[key], fullData);
    const dotted = [...rowKeys, ...base].join('.');
    return validate({ data, fullData, path: dotted, uischemaElement: element, config: {} });
  };
}

/**
 * What is hidden hides all in it. In every other state an element's own rule comes first, then its
 * own option, and only then the layout around it. `base` leads from the nearest row to the object
 * that scopes start at.
 */
export function stateOf(element: Loose, outer: State, base: string[], at: string): State {
  const { rule, options } = element;
  const state = { ...outer };
  const option = childOf(options, 'readonly') ?? childOf(options, 'readOnly');
  if (typeof option === 'boolean') state.readonlyIf = option;
  const [name, isOpposite] = (childOf(EFFECTS, `${childOf(rule, 'effect')}`) ?? []) as Partial<
    (typeof EFFECTS)[string]
  >;
  if (!name) return state;
  const given = conditionOf(childOf(rule, 'condition'), element, base, `${at}/rule`);
  const condition = isOpposite ? { not: given } : given;
  state[name] = name === 'showIf' ? { all: [outer.showIf ?? true, condition] } : condition;
  return state;
}
