/** The parts of react-jsonschema-form's `uiSchema` that are not hints of ours already. */
import type { Condition } from '../hints/logic-hints.js';
import { productHints } from '../hints/product-keywords.js';
import { humanize } from '../i18n/humanize.js';
import { importDefinition } from '../json/copy.js';
import { toPointer } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { asList, childOf, isObject, type Loose } from '../json/values.js';
import { warnOnce } from '../json/warn.js';
import { addHints, leafFor, schemaReader, uiAt } from './ui-tree.js';

/** RJSF's own fields, which are what we draw anyway. */
const BUILT_IN_FIELD =
  /^(Layout(Grid|Header|MultiSchema)|String|Number|Boolean|Object|Array|Schema)Field$/;

const SIZES: Record<string, string> = { xs: 's', sm: 'm', md: 'm', lg: 'l', xl: 'l' };

/** A column's width, from the classes of Bootstrap or Tailwind, or the props of MUI or Ant Design. */
function spanOf(props: Loose): Loose | undefined {
  const { className, size, span } = props;
  const widths: Loose = { xs: Number(span) / 2 || size, ...props, ...(isObject(size) && size) };
  for (const [, name = 'xs', width] of `${className}`.matchAll(/\bcol-(?:span-|(\w\w)-)?(\d+)/g)) {
    widths[name] = width;
  }
  const found = Object.entries(SIZES).filter(([name]) => Number(widths[name]) > 0);
  // A width for the smallest screens alone is meant for all, and a phone has no room for it.
  const sized = found.map(([name, ours]) => [found.length > 1 ? ours : 'm', Number(widths[name])]);
  return sized.length ? Object.fromEntries(sized) : undefined;
}

function conditionOf({ field, operator, value }: Loose, base: string[]): Condition {
  const path = toPointer([...base, ...`${field}`.split('.')]).slice(1);
  const values = [value].flat();
  const some = {
    if: { type: 'array' },
    then: { contains: { enum: values } },
    else: { enum: values },
  };
  if (operator === 'some') return { path, schema: some };
  if (operator === 'none') return { not: { path, schema: some } };
  const { length } = values;
  const each = values.map((one) => ({
    ...some,
    then: { contains: { const: one } },
    else: { const: one },
  }));
  return (
    operator === 'all' && { path, schema: { allOf: each, minItems: length, maxItems: length } }
  );
}

/** `base` leads from the nearest row, where the paths of conditions start, to the object. */
function convertGrid(
  grid: unknown,
  ui: Loose,
  base: string[],
  titleOf: (keys: string[]) => unknown,
): Loose {
  function cell(given: unknown, span: Loose | undefined, showIf?: Condition): unknown[] {
    const { name, render, ...props } = isObject(given) ? given : ({ name: given } as Loose);
    if (render || typeof given === 'function') {
      warnOnce('a React component in "ui:layoutGrid" is left out.');
    }
    if (typeof name !== 'string') return [];
    const keys = name.split('.');
    const own = uiAt(ui, keys);
    if (own['ui:field'] === 'LayoutHeaderField') {
      return [{ type: 'text', title: own['ui:title'] ?? titleOf(keys), showIf }];
    }
    // A `$lookup` names something in React's context.
    const hints = Object.entries(props).filter(([, value]) => !`${value}`.startsWith('$lookup='));
    addHints(own, {
      span,
      ...Object.fromEntries(hints.map(([key, value]) => [key.replace(/^ui:/, ''), value])),
    });
    return [showIf ? leafFor(keys, showIf) : toPointer(keys)];
  }

  function visit(node: unknown, span?: Loose, outer?: Condition): unknown[] {
    const kind = ['row', 'col', 'columns', 'condition'].find((each) => childOf(node, `ui:${each}`));
    if (!kind) return cell(node, span, outer);
    const given = childOf(node, `ui:${kind}`);
    const props = isObject(given) ? given : { children: given };
    const { children } = props;
    if (!Array.isArray(children)) {
      throw new SchemaError(`"ui:${kind}" must have a list of children`, 'ui:layoutGrid');
    }
    const showIf =
      kind === 'condition' ? { all: [outer ?? true, conditionOf(props, base)] } : outer;
    const within = (width?: Loose): unknown[] =>
      children.flatMap((child) => visit(child, width, showIf));
    if (kind === 'condition') return within(span);
    if (kind === 'row') return [{ span, items: within() }];
    if (kind === 'columns' || children.length === 1) return within(spanOf(props));
    return [{ span: spanOf(props), items: within() }];
  }

  return { items: visit(grid), rest: false };
}

export function convertRjsf(top: unknown, { schema }: { schema: unknown }): Loose {
  const read = schemaReader(schema);

  function visit(ui: unknown, own: Loose, base: string[]): void {
    if (!isObject(ui)) return;
    const options = isObject(ui['ui:options']) ? ui['ui:options'] : {};
    const grid = ui['ui:layoutGrid'] ?? options.layoutGrid;
    const titleOf = (keys: string[]): unknown => read(own, keys).title ?? humanize(keys.at(-1)!);
    if (grid) ui['ui:layout'] ??= convertGrid(grid, ui, base, titleOf);
    delete ui['ui:layoutGrid'];
    delete options.layoutGrid;

    const borrowed = productHints({ 'ui:field': ui['ui:field'] });
    if (borrowed) addHints(ui, borrowed);
    if (borrowed ?? BUILT_IN_FIELD.test(`${ui['ui:field']}`)) delete ui['ui:field'];

    for (const [key, member] of Object.entries(ui)) {
      if (key.startsWith('ui:')) continue;
      if (key === 'items' && own.items)
        asList(member).forEach((row) => visit(row, read(own.items), []));
      else if (Array.isArray(member)) member.forEach((branch) => visit(branch, own, base));
      else visit(member, read(own, [key]), [...base, key]);
    }
  }

  // A definition is converted again whenever it is restored, so it must stay as it is.
  const ui = importDefinition(top) as Loose;
  visit(ui, read(schema), []);
  return ui;
}
