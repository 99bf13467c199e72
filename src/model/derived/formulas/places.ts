/** Finds every formula of a definition, also where there is no field yet, as in the rows of an empty list. */
import type { Hints } from '../../../hints/hints.js';
import { hintsIn } from '../../../hints/read.js';
import { hintsOfNode } from '../../../hints/schema-hints.js';
import { appendKey } from '../../../json/pointer.js';
import { asList, childOf, isObject, type Loose } from '../../../json/values.js';
import { alongside, type SchemaNode } from '../../../schema/node.js';
import { memberUis } from '../../tree/field-hints.js';
import type { Role } from '../../tree/field.js';
import type { Blueprint } from '../../tree/tree.js';
import { formulasIn, uiHasFormulas } from '../formula-mentions.js';
import { reachOf, type Scope } from './names.js';

/** A recursive or much-shared schema has no end of places. Formulas beyond these run unchecked. */
const MOST_PLACES = 50_000;

export interface Place extends Scope<Place> {
  /** A pointer, with `*` for any row or entry. */
  pattern: string;
}

export interface Found {
  place: Place;
  hint: string;
  text: string;
  /** Names the branch or condition that the formula belongs to. Empty if it always applies. */
  branch: string;
}

function below(node: SchemaNode): SchemaNode[] {
  const { properties, patternProperties, additionalProperties, items, prefixItems } = node;
  const patterned = patternProperties?.map(([, member]) => member);
  const members = [[...(properties?.values() ?? [])], patterned, additionalProperties, items];
  return [alongside(node), ...members, prefixItems].flatMap((nodes) => nodes ?? []);
}

/** The nodes that have a formula, or have one somewhere below them. */
function nodesLeadingToFormulas(root: SchemaNode): Set<SchemaNode> {
  const all = new Set([root]);
  for (const node of all) for (const next of below(node)) all.add(next);
  const leading = new Set([...all].filter((node) => formulasIn(hintsOfNode(node)).length));
  if (!leading.size) return leading;
  const above = new Map([...all].map((node): [SchemaNode, SchemaNode[]] => [node, []]));
  for (const node of all) for (const next of below(node)) above.get(next)!.push(node);
  for (const node of leading) for (const next of above.get(node)!) leading.add(next);
  return leading;
}

/** Subschemas or `ui` subtrees, each with the branch that it belongs to. */
type Branched<Source> = Map<Source, string>;

function withBranches(roots: Branched<SchemaNode>): Branched<SchemaNode> {
  const nodes = new Map(roots);
  for (const [node, branch] of nodes) {
    for (const next of alongside(node)) {
      if (!nodes.has(next)) nodes.set(next, node.allOf?.includes(next) ? branch : next.at);
    }
  }
  return nodes;
}

function uisWithBranches(
  given: Branched<Loose>,
  { pattern, slot }: Place,
  definitions: Loose | undefined,
): Branched<Loose> {
  const uis = new Map(given);
  for (const { source } of definitions ? reachOf(slot.roots) : []) {
    const shared = childOf(definitions, source.$ref as string);
    if (isObject(shared)) uis.set(shared, '');
  }
  for (const ui of uis.keys()) {
    asList(ui.oneOf ?? ui.anyOf).forEach((each, index) => {
      if (isObject(each)) uis.set(each, `${pattern} ${index}`);
    });
  }
  return uis;
}

type Member = [key: string | number, role: Role, roots: Branched<SchemaNode>];

function membersOf(nodes: Branched<SchemaNode>): Member[] {
  const members = new Map<string, Member>();
  for (const [node, branch] of nodes) {
    const add = (key: string | number, role: Role, root: SchemaNode | undefined): void => {
      const id = `${role} ${key}`;
      if (root && !members.has(id)) members.set(id, [key, role, new Map()]);
      if (root) members.get(id)![2].set(root, branch);
    };
    node.properties?.forEach((root, key) => add(key, 'listed', root));
    node.patternProperties?.forEach(([, root]) => add('*', 'entry', root));
    node.prefixItems?.forEach((root, index) => add(index, 'position', root));
    add('*', 'entry', node.additionalProperties);
    add(node.prefixItems?.length ?? 0, 'row', node.items);
  }
  return [...members.values()];
}

export function findFormulas({ node, uis, rootHints }: Blueprint): Found[] {
  const { definitions } = rootHints;
  const leading = nodesLeadingToFormulas(node);
  const isShared = !!definitions && uiHasFormulas(definitions);
  const found: Found[] = [];
  let places = 0;

  function visit(place: Place, roots: Branched<SchemaNode>, given: Branched<Loose>): void {
    const hasUi = [...given.keys()].some(uiHasFormulas);
    const mayHold = hasUi || isShared || place.slot.roots.some((root) => leading.has(root));
    if (!mayHold || (!hasUi && recurs(place)) || ++places > MOST_PLACES) return;
    const nodes = withBranches(roots);
    const subtrees = uisWithBranches(given, place, definitions);
    const fromUi = [...subtrees].map(([ui, branch]) => [hintsIn(ui), branch] as const);
    const note = (hints: Hints, branch: string, overridden: Loose): void => {
      for (const [hint, text] of formulasIn(hints)) {
        if (!(hint in overridden)) found.push({ place, hint, text, branch });
      }
    };
    const stronger = Object.assign({}, ...fromUi.map(([hints, branch]) => !branch && hints));
    for (const [hints, branch] of fromUi) note(hints, branch, {});
    for (const [each, branch] of nodes) note(hintsOfNode(each), branch, stronger);

    for (const [key, role, next] of membersOf(nodes)) {
      const pattern = appendKey(place.pattern, role === 'row' ? '*' : key);
      const inner = [...subtrees].flatMap(([ui, branch]) =>
        memberUis([ui], key, role).map((each) => [each, branch] as const),
      );
      visit({ parent: place, pattern, slot: { roots: [...next.keys()] } }, next, new Map(inner));
    }
  }

  const top = { parent: undefined, pattern: '', slot: { roots: [node] } };
  visit(top, new Map([[node, '']]), new Map(uis.map((ui) => [ui, ''])));
  return found;
}

function recurs({ parent, slot }: Place): boolean {
  for (let above = parent; above; above = above.parent) {
    if (slot.roots.every((root) => above.slot.roots.includes(root))) return true;
  }
  return false;
}
