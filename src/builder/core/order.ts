/** The order of a group's members, apart from any layout. */
import { asList, sameItems, type Json } from '../../json/values.js';
import { read, write, type Design } from './design.js';
import { fieldAt, type Field } from './field.js';
import { hintOf, isJsonForms, setHint } from './hints.js';
import { controlOrder, placeControl } from './json-forms.js';

/** Other products number their fields with these. */
const POSITIONS = ['propertyOrder', 'x-order', 'order'];

function positionOf(field: Field): number {
  const given = POSITIONS.map((keyword) => field.keyword(keyword));
  return given.find((position) => typeof position === 'number') ?? 1000;
}

export function orderedKeys(group: Field): string[] {
  const members = [...group.members.values()].filter(({ isDeclared }) => isDeclared);
  const order = isJsonForms(group.design) ? controlOrder(group) : asList(hintOf(group, 'order'));
  const ranks = new Map(order.map((key, index) => [key, index]));
  return members
    .map((member) => {
      const rank = ranks.get(member.key) ?? ranks.get('*') ?? order.length;
      return { key: member.key, rank, position: positionOf(member) };
    })
    .sort((left, right) => left.rank - right.rank || left.position - right.position)
    .map(({ key }) => key);
}

function moved<Item>(items: Item[], item: Item, sibling: Item, isAfter: boolean): Item[] {
  const others = items.filter((each) => each !== item);
  const index = others.indexOf(sibling);
  return index < 0 ? items : others.toSpliced(index + +isAfter, 0, item);
}

/** Moves the key among the keys of the `properties` that it is in. */
export function moveKey({ design, home, key }: Field, sibling: string, isAfter: boolean): Design {
  const properties = new Map(Object.entries(read(design, home.slice(0, -1))!) as [string, Json][]);
  const keys = moved([...properties.keys()], key, sibling, isAfter);
  return write(
    design,
    home.slice(0, -1),
    Object.fromEntries(keys.map((each) => [each, properties.get(each)!])),
  );
}

/** Puts a member beside a sibling, by the smallest change that has this effect. */
export function reorder(field: Field, sibling: string, isAfter: boolean): Design {
  const group = field.parent!;
  const before = orderedKeys(group);
  const wanted = moved(before, field.key, sibling, isAfter);
  const order = asList(hintOf(group, 'order'));
  const ways = [
    () => moveKey(field, sibling, isAfter),
    () =>
      isJsonForms(field.design)
        ? placeControl(field, group.members.get(sibling)!, isAfter)
        : setHint(group, 'order', moved(order, field.key, sibling, isAfter)),
  ];
  // A list without `*` is meant to name every key.
  const isListed = order.length > 0 && !order.includes('*') && !order.includes(field.key);
  if (
    isJsonForms(field.design)
      ? controlOrder(group).includes(sibling)
      : isListed || order.includes(field.key)
  )
    ways.shift();
  else if (sameItems(before, wanted)) return field.design;
  for (const way of ways) {
    const design = way();
    if (sameItems(orderedKeys(fieldAt(design, group.path)!), wanted)) return design;
  }
  if (isJsonForms(field.design)) return field.design;
  const unknown = order.filter((key) => !group.members.has(key as string));
  return setHint(group, 'order', [...wanted, ...unknown]);
}
