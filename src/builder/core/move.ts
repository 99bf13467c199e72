/** Moves a field or a box: within its group, or into another with all that names it. */
import { appendKey } from '../../json/pointer.js';
import type { Key } from '../../json/values.js';
import { holderOf, settle } from './add.js';
import { groupAt, moveBox, placeMember, type Spot } from './arrange.js';
import {
  applyPatches,
  isWithin,
  read,
  Refusal,
  write,
  type Design,
  type Outcome,
} from './design.js';
import { fieldAt, type Field } from './field.js';
import { hasOwnLayout, isRequired, setRequired } from './hints.js';
import { followMove, linksIn, resourceOf } from './links.js';
import { followInValues, mentions, ties } from './mentions.js';
import { keysTo, resolve, type Reference } from './names.js';
import type { Entry } from './outline.js';
import { rewriteReferences } from './references.js';

/** Refuses a move that something which names the field could not follow. */
function checkNesting(field: Field, group: Field): void {
  const { design, key, home, parent } = field;
  const holder = holderOf(group);
  const isInside =
    group.trail.some((outer) => isWithin(outer.home, home)) || isWithin(holder, home);
  if (isInside || hasOwnLayout(design) || key.startsWith('ui:')) throw new Refusal('noPlace');
  if (group.parts.some((part) => mentions(part, key))) throw new Refusal('taken', key);
  const crossesDocuments = resourceOf(design, home.slice(0, -1)) !== resourceOf(design, holder);
  if (
    field.declarations.length > 1 ||
    parent!.parts.some((part) => ties(part, key)) ||
    (crossesDocuments && linksIn(design, []).length)
  ) {
    throw new Refusal('tied', key);
  }
}

function nest(field: Field, group: Field): Design {
  checkNesting(field, group);
  const { design, key, home } = field;
  const to = [...holderOf(group), 'properties', key];
  const path = appendKey(group.path, key);
  const carry = (source: Design): Design => {
    const loose = setRequired(fieldAt(source, field.path)!, false);
    const ways = [
      [home, to],
      [field.uiAt, [...group.uiAt, key]],
    ] as const;
    return ways.reduce(
      (next, [from, at]) => write(write(next, from, undefined), at, read(next, from)),
      loose,
    );
  };

  const trial = carry(design);
  const afterwards = (other: Field): Field | undefined =>
    fieldAt(
      trial,
      other.trail.includes(field) ? path + other.path.slice(field.path.length) : other.path,
    );
  const follow = (reference: Reference, owner: Field, hint: string): Key[] | undefined => {
    const way = resolve(owner, reference);
    const passes = way.some((step) => step.home.join() === home.join());
    const isCarried = owner.trail.includes(field);
    if (/^(layout|order)$/.test(hint) && reference.start === 'self') {
      return passes && !isCarried ? undefined : reference.keys;
    }
    if (!way.length || !(passes || isCarried || reference.keys[0] === key)) return reference.keys;
    const [from, target] = [afterwards(owner), afterwards(way.at(-1)!)];
    if (from && target && resolve(from, reference)[way.length - 1] === target)
      return reference.keys;
    const keys = from && target && keysTo(from, target, reference.start);
    // A path reads one value, so it cannot lead into the rows of a list as a name can.
    const entersRows = target?.trail.some(
      (step) => step.relation === 'row' && !from?.trail.includes(step),
    );
    if (!keys || (entersRows && (!/name/i.test(`${reference.start}`) || hint === 'clearOn')))
      throw new Refusal('tied', key);
    return [...keys, ...reference.keys.slice(way.length)];
  };
  const holders = field.parent!.parts.filter(({ at }) =>
    isWithin(home, [...at, 'properties', key]),
  );
  const moved = carry(
    applyPatches(design, [
      ...rewriteReferences(design, follow),
      ...followMove(design, home, to),
      ...followInValues(design, new Map(holders.map((part) => [part.id, part])), key),
    ]),
  );
  const arrived = fieldAt(moved, path);
  if (!arrived) throw new Refusal('noPlace');
  return setRequired(arrived, isRequired(field));
}

export function move(entry: Entry, spot: Spot): Outcome {
  if (!entry.isLoose) throw new Refusal('noPlace');
  if (entry.box) return moveBox(entry, spot);
  const { field } = entry;
  const group = groupAt(spot);
  if (group === field.parent) return { design: placeMember(field, spot), select: entry.id };
  return settle(nest(field, group), appendKey(group.path, field.key), spot);
}

export type Direction = 'up' | 'down' | 'in' | 'out';

export const isPanel = (entry: Entry | undefined): boolean =>
  /^(step|tab)$/.test(`${entry?.box?.kind}`);

function neighbour(entry: Entry, offset: number): Entry | undefined {
  const siblings = entry.parent!.children;
  const other = siblings[siblings.indexOf(entry) + offset];
  return other?.isLoose ? other : undefined;
}

/** Where a key press or a button takes an entry. Up and down lead on into the next step or tab. */
export function spotToward(entry: Entry, direction: Direction): Spot | undefined {
  const { parent } = entry;
  if (!entry.isLoose || !parent) return undefined;
  const isBack = direction === 'up' || direction === 'in';
  const other = neighbour(entry, isBack ? -1 : 1);
  if (direction === 'in') {
    const fits = other?.container && !isPanel(entry) && (other.box || !entry.box);
    return fits ? { entry: other, where: 'inside' } : undefined;
  }
  if (direction === 'out') {
    const outer = parent.trail.findLast(({ isLoose }) => isLoose);
    const fits = outer && !isPanel(outer) && !isPanel(entry) && (outer.box || !entry.box);
    return fits ? { entry: outer, where: 'after' } : undefined;
  }
  const where = isBack ? 'before' : 'after';
  if (other && isPanel(other) === isPanel(entry)) return { entry: other, where };
  if (isPanel(entry) || (!other && !parent.box)) return undefined;
  if (!other && !isPanel(parent)) return { entry: parent, where };
  const panel = other ?? neighbour(parent, isBack ? -1 : 1);
  if (!panel) return undefined;
  if (!isPanel(panel)) return { entry: panel, where: isBack ? 'after' : 'before' };
  const [first] = panel.children;
  return isBack || !first || isPanel(first)
    ? { entry: panel, where: 'inside' }
    : { entry: first, where: 'before' };
}

/** Where the palette adds while this entry is selected: inside it if it holds others, else after. */
export function spotAt(entry: Entry): Spot {
  if (entry.container) return { entry, where: 'inside' };
  const outer = entry.trail.findLast(({ isLoose }) => isLoose);
  return outer ? { entry: outer, where: 'after' } : { entry: entry.trail[0]!, where: 'inside' };
}
