/** Checks the formulas of a definition against its schema, before any of them runs. */
import { BUILT_IN, type Functions } from '../../../formulas/functions.js';
import { FormulaError, parseFormula, type Step } from '../../../formulas/parse.js';
import { appendKey, toPointer } from '../../../json/pointer.js';
import { SchemaError } from '../../../json/schema-error.js';
import { childOf, unique } from '../../../json/values.js';
import type { SchemaNode } from '../../../schema/node.js';
import { pathKeys } from './inputs.js';
import { lists, memberRoots, ownerOf, reachOf, rowRoots } from './names.js';
import { findCircle, rank, type Graph } from './order.js';
import type { Found, Place } from './places.js';

/** Whether the schema leaves the members open, so that any key may be there. */
function isOpen(roots: readonly SchemaNode[]): boolean {
  const nodes = reachOf(roots);
  const isPlain = nodes.some(({ types }) => types && !types.some((t) => /object|array/.test(t)));
  return (
    nodes.some(
      (node) =>
        node.patternProperties ?? (node.additionalProperties && !node.additionalProperties.never),
    ) || !(isPlain || nodes.some((node) => node.properties))
  );
}

/** The pattern of the place that some steps lead to from `start`. Throws where there is none. */
function follow(start: Place, steps: Step[]): string {
  let { pattern } = start;
  let { roots } = start.slot;
  for (const { key, start: offset } of steps) {
    if (typeof key === 'number' || /^\d+$/.test(key)) {
      const isPosition = reachOf(roots).some((node) => node.prefixItems?.[Number(key)]);
      if (rowRoots(roots).length) {
        pattern = appendKey(pattern, isPosition ? key : '*');
        roots = memberRoots(roots, Number(key));
        continue;
      }
    }
    for (let depth = 0; !lists(roots, key) && rowRoots(roots).length && depth < 8; depth++) {
      pattern += '/*';
      roots = rowRoots(roots);
    }
    const isListed = lists(roots, String(key));
    if (!isListed && !isOpen(roots)) {
      const advice = key === 'length' ? '. Use length(…)' : '';
      throw new FormulaError(
        `There is no field "${key}" in ${pattern || 'the document'}${advice}`,
        offset,
      );
    }
    pattern = appendKey(pattern, isListed ? key : '*');
    roots = memberRoots(roots, String(key));
  }
  return pattern;
}

function target({ place, hint }: Found, steps: Step[]): string {
  const { key, start } = steps[0]!;
  const owner = ownerOf(place, String(key), hint === 'summary');
  if (!owner) throw new FormulaError(`There is no field "${key}"`, start);
  return follow(owner, steps);
}

/** The patterns of the places that a formula reads. */
function targetsOf(found: Found, functions: Functions): string[] {
  const { place, hint, text } = found;
  if (hint === 'clearOn') {
    const steps = pathKeys(text).map((key) => ({ key, start: text.indexOf(key), end: 0 }));
    let top = place;
    while (top.parent) top = top.parent;
    return [text.startsWith('/') || !steps.length ? follow(top, steps) : target(found, steps)];
  }
  const { references, calls } = parseFormula(text);
  for (const { key, start } of calls) {
    const known = childOf(functions, key) ?? childOf(BUILT_IN, key);
    if (typeof known !== 'function') throw new FormulaError(`There is no function "${key}"`, start);
  }
  return references.map((steps) => target(found, steps));
}

function located(error: FormulaError, { place, hint, text }: Found): SchemaError {
  const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  const where = `${place.pattern || 'the root'}, ui:${hint}, character ${error.offset + 1}`;
  return new SchemaError(`${error.message}, in the formula ${shown}`, where);
}

/** A field depends on the computed places at, around and inside those that it reads. */
function graphOf(computed: [Found, string[]][]): Graph {
  const inside = new Map<string, string[]>();
  for (const [{ place }] of computed) {
    for (let above = place.parent; above; above = above.parent) {
      if (!inside.has(above.pattern)) inside.set(above.pattern, []);
      inside.get(above.pattern)!.push(place.pattern);
    }
  }
  const graph: Graph = new Map();
  for (const [{ place }, targets] of computed) {
    const reads = targets.flatMap((read) => {
      const keys = pathKeys(read);
      const around = keys.map((_key, depth) => toPointer(keys.slice(0, depth + 1)));
      // A row may count the rows of its own list.
      const isOwnGroup = place.pattern.startsWith(`${read}/`);
      return [...around, ...(isOwnGroup ? [] : (inside.get(read) ?? []))];
    });
    graph.set(place.pattern, unique([...(graph.get(place.pattern) ?? []), ...reads]));
  }
  return graph;
}

/** Formulas of two branches never run together, so only those of one can form a circle. */
function refuseCircles(computed: [Found, string[]][]): void {
  for (const branch of unique(computed.map(([found]) => found.branch))) {
    const together = computed.filter(([found]) => !found.branch || found.branch === branch);
    const circle = findCircle(graphOf(together));
    if (!circle) continue;
    const cause = `Formulas depend on each other in a circle: ${circle.join(' → ')}`;
    throw new SchemaError(cause, `${circle[0]}, ui:compute`);
  }
}

/**
 * Returns the rank of each computed place, by its pattern: lower ranks are worked out first. Throws
 * a `SchemaError` for a syntax error, an unknown name or function, or a circle.
 */
export function planFormulas(all: Found[], functions: Functions): Map<string, number> {
  const read = all.map((found): [Found, string[]] => {
    try {
      return [found, targetsOf(found, functions)];
    } catch (error) {
      throw error instanceof FormulaError ? located(error, found) : error;
    }
  });
  const computed = read.filter(([{ hint }]) => hint === 'compute');
  const graph = graphOf(computed);
  const ranks = rank(graph);
  if (ranks.size < graph.size) refuseCircles(computed);
  return ranks;
}
