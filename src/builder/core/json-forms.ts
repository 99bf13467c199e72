/** Keeps a JSON Forms UI schema in step with the fields. Its elements name them by `scope`. */
import { memo } from '../../json/memo.js';
import { toKeys, toPointer } from '../../json/pointer.js';
import { asList, isObject, sameItems, type Json, type Key, type Value } from '../../json/values.js';
import { mapMembers, read, write, type Address, type Design } from './design.js';
import type { Field } from './field.js';
import type { Rewrite } from './names.js';

const scopeKeys = (scope: Value): string[] =>
  typeof scope === 'string' ? toKeys(scope.slice(1)).filter((_key, index) => index % 2) : [];

const scopeFor = (keys: readonly Key[]): string =>
  `#${toPointer(keys.flatMap((key) => ['properties', key]))}`;

/** Rewrites each scope, given as keys from the root. An element or a rule goes with its scope. */
export function mapScopes(node: Json, rewrite: Rewrite, base: string[] = []): Value {
  if (Array.isArray(node)) return node.flatMap((each) => mapScopes(each, rewrite, base) ?? []);
  if (!isObject(node)) return node;
  const own = [...base, ...scopeKeys(node.scope)];
  const keys = own.length > base.length ? rewrite({ start: 'root', keys: own }) : own;
  if (!keys) return undefined;
  const next = mapMembers(node, (member, key) => {
    if (key === 'scope') return sameItems(keys, own) ? member : scopeFor(keys.slice(base.length));
    if (key === 'options' || key === 'detail') return mapScopes(member, rewrite, own);
    return /^(elements|rule|conditions?)$/.test(key) ? mapScopes(member, rewrite, base) : member;
  });
  return node.condition && !next.condition ? undefined : next;
}

/** The pointer of a field, without its rows → its control, in the order of the form. */
const controlsOf = memo((design: Design): Map<string, Address> => {
  const controls = new Map<string, Address>();
  const visit = (at: Address, base: string[]): void => {
    const element = read(design, at);
    if (!isObject(element)) return;
    const keys = [...base, ...scopeKeys(element.scope)];
    if (element.scope && at.at(-2) === 'elements') controls.set(toPointer(keys), at);
    asList(element.elements).forEach((_each, index) =>
      visit([...at, 'elements', `${index}`], base),
    );
    visit([...at, 'options', 'detail'], keys);
  };
  visit(['ui'], []);
  return controls;
});

const pointerOf = ({ path }: Field): string => path.replaceAll('/*', '');

/** The keys of the members of `group` that have a control, in order. */
export function controlOrder(group: Field): string[] {
  const prefix = `${pointerOf(group)}/`;
  return [...controlsOf(group.design).keys()]
    .filter((pointer) => pointer.startsWith(prefix))
    .map((pointer) => toKeys(pointer.slice(prefix.length - 1))[0]!);
}

/** Puts a field's control beside that of a sibling, and makes one if it has none. */
export function placeControl(field: Field, sibling: Field, isAfter: boolean): Design {
  const controls = controlsOf(field.design);
  const [from, to] = [controls.get(pointerOf(field)), controls.get(pointerOf(sibling))];
  if (!to) return field.design;
  const anchor = read(field.design, to) as { scope: string };
  const scope = scopeFor([...scopeKeys(anchor.scope).slice(0, -1), field.key]);
  const control = from ? read(field.design, from)! : { type: 'Control', scope };
  const visit = (node: Json): Json[] => {
    if (node === control) return [];
    if (node === anchor) return isAfter ? [node, control] : [control, node];
    if (Array.isArray(node)) return [node.flatMap(visit)];
    return [isObject(node) ? mapMembers(node, (member) => visit(member)[0]) : node];
  };
  return write(field.design, ['ui'], visit(field.design.ui)[0]);
}
