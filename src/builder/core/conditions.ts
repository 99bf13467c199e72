/** Conditions as a person picks them: a field, a comparison and a value. They are stored as formulas. */
import type { Expression, Formula } from '../../formulas/parse.js';

import { asList, childOf, isObject, type Json, type Key, type Value } from '../../json/values.js';
import type { Field } from './field.js';
import { isNumeric, kindOf } from './kinds.js';
import { keysTo, readPath, resolve, spell } from './names.js';
import { tryParse } from './references.js';

/** How each comparison is written, with `@` for the field and `#` for the value. */
const COMPARISONS = {
  is: '@ == #',
  isNot: '@ != #',
  less: '@ < #',
  atMost: '@ <= #',
  more: '@ > #',
  atLeast: '@ >= #',
  includes: 'includes(@, #)',
  excludes: '!includes(@, #)',
  present: 'present(@)',
  empty: 'empty(@)',
  ticked: '@ == true',
  unticked: '@ != true',
};
export type Comparison = keyof typeof COMPARISONS;

export interface Clause {
  keys: Key[];
  comparison: Comparison;
  value?: Json;
}

export interface Picked {
  join: '&&' | '||';
  clauses: Clause[];
}

export const takesValue = (comparison: Comparison): boolean =>
  COMPARISONS[comparison].includes('#');

export function comparisonsFor(field: Field): Comparison[] {
  const kind = kindOf(field);
  const presence = ['present', 'empty'] as const;
  if (kind === 'yesNo') return ['ticked', 'unticked'];
  if (kind === 'choice') return ['is', 'isNot', ...presence];
  if (kind === 'choices') return ['includes', 'excludes', ...presence];
  if (isNumeric(kind) || kind === 'date') {
    return ['is', 'isNot', 'less', 'atMost', 'more', 'atLeast', ...presence];
  }
  const isText = field.type === 'string' && kind !== 'file';
  return isText ? ['is', 'isNot', 'includes', 'excludes', ...presence] : [...presence];
}

/** Clauses that still lack their value are left out. */
export function writeCondition({ join, clauses }: Picked): string | undefined {
  const texts = clauses
    .filter(({ comparison, value }) => value !== undefined || !takesValue(comparison))
    .map(({ keys, comparison, value }) =>
      COMPARISONS[comparison].replace(/[@#]/g, (slot) =>
        slot === '@' ? spell(keys) : JSON.stringify(value),
      ),
    );
  return texts.join(` ${join} `) || undefined;
}

function clauseOf(expression: Expression, { references }: Formula): Clause | undefined {
  const found: Partial<Clause> = {};
  const shapeOf = (node: Expression): string => {
    if (node.kind === 'reference') {
      found.keys = references[node.index]!.map(({ key }) => key);
      return '@';
    }
    if (node.kind === 'value') {
      found.value = node.value;
      return node.value === true ? 'true' : '#';
    }
    if (node.kind === 'call') return `${node.name}(${node.given.map(shapeOf).join(', ')})`;
    if (node.kind === 'binary')
      return `${shapeOf(node.left)} ${node.operator} ${shapeOf(node.right)}`;
    if (node.kind !== 'unary') return '?';
    const inner = shapeOf(node.of);
    if (node.operator !== '-' || inner !== '#' || typeof found.value !== 'number')
      return node.operator + inner;
    found.value *= -1;
    return inner;
  };
  const shape = shapeOf(expression).replace(/([=!])==/, '$1=');
  const comparison = (Object.keys(COMPARISONS) as Comparison[]).find(
    (name) => COMPARISONS[name] === shape,
  );
  return (
    comparison && {
      keys: found.keys!,
      comparison,
      value: takesValue(comparison) ? found.value : undefined,
    }
  );
}

/** `{ path, schema }`, where the schema only names one value. */
function clauseOfPath(hint: Json, field: Field): Clause | undefined {
  const { path, schema, ...others } = isObject(hint) ? hint : { path: null, schema: null };
  if (
    typeof path !== 'string' ||
    Object.keys(others).length ||
    Object.keys(schema ?? {}).length !== 1
  )
    return undefined;
  const [value, ...more] = asList(childOf(schema, 'enum') ?? [childOf(schema, 'const')!]);
  const reference = readPath(path);
  const target = resolve(field, reference)[reference.keys.length - 1];
  const name = target && keysTo(field, target);
  if (!name || value === undefined || more.length) return undefined;
  return value === true
    ? { keys: name, comparison: 'ticked' }
    : { keys: name, comparison: 'is', value };
}

/** Returns nothing for a condition that is more than the pickers can show. */
export function readCondition(hint: Value, field: Field): Picked | undefined {
  if (hint === undefined) return { join: '&&', clauses: [] };
  const formula = typeof hint === 'string' ? tryParse(hint) : undefined;
  const join = formula?.body.kind === 'binary' && formula.body.operator === '||' ? '||' : '&&';
  const split = (node: Expression): Expression[] =>
    node.kind === 'binary' && node.operator === join
      ? [node.left, node.right].flatMap(split)
      : [node];
  const clauses = formula
    ? split(formula.body).map((node) => clauseOf(node, formula))
    : [clauseOfPath(hint, field)];
  return clauses.every((clause) => !!clause) ? { join, clauses } : undefined;
}
