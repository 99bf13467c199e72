/** Gives a tree of text the types that a schema asks for. */
import {
  childOf,
  isContainer,
  put,
  unique,
  type Json,
  type JsonObject,
  type Key,
  type Value,
} from '../json/values.js';
import { consequences, matches } from '../schema/match.js';
import { flatten, memberNodes, type SchemaNode, type Union } from '../schema/node.js';
import { outlineOf } from '../schema/outline.js';
import { keysOf, readUnion, tagScore, typesOf } from '../schema/union.js';
import type { Group, Sent } from './entries.js';
import { readScalar, textFor } from './scalars.js';

type Nodes = readonly SchemaNode[];

const INDEX = /^(0|[1-9]\d*)$/;
/** How many skipped rows one value gets back. Beyond that, gaps are closed. */
const MAX_SKIPPED_ROWS = 100;

function membersOf(nodes: Nodes, key: Key): SchemaNode[] {
  const listed = nodes.flatMap((node) => memberNodes(node, key));
  const rest = typeof key === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
  return unique(listed.length ? listed : nodes.flatMap((node) => node[rest] ?? []));
}

/** The kinds of group that some nodes are written for. */
function groupTypes(nodes: Nodes): string[] {
  const types = outlineOf(nodes).types ?? nodes.flatMap(typesOf);
  return unique(types.filter((type) => type === 'object' || type === 'array'));
}

/** Whether the element would send exactly this for `value`. */
function spells(sent: Sent | undefined, value: Json): boolean {
  if (!isContainer(value)) return sent === textFor(value);
  if (typeof sent === 'string') return false;
  return (
    [...(sent?.keys() ?? [])].every((key) => childOf(value, key) !== undefined) &&
    Object.entries(value).every(([key, member]) => spells(sent?.get(key), member))
  );
}

export class Decoder {
  /** Each branch that is tried reads the same members, which would multiply at every level. */
  readonly #known = new WeakMap<Group, Map<string, Json>>();
  readonly #ids = new Map<SchemaNode, number>();
  /** The subschemas for which an empty group is being made, since they may require themselves. */
  readonly #filling = new Set<SchemaNode>();
  /** The lists that have been granted their skipped rows, as one may be read for several branches. */
  readonly #granted = new Set<Group>();
  #spareRows = MAX_SKIPPED_ROWS;

  read(sent: Sent | undefined, roots: Nodes): Value {
    if (sent === undefined) return this.#emptyGroup(roots);
    if (typeof sent === 'string') return readScalar(sent, roots);
    const known = this.#known.get(sent) ?? new Map<string, Json>();
    const id = roots.map((root) => this.#idOf(root)).join();
    if (!known.has(id)) known.set(id, this.#assemble(sent, this.#applying(sent, [], roots)));
    this.#known.set(sent, known);
    return known.get(id);
  }

  #idOf(node: SchemaNode): number {
    if (!this.#ids.has(node)) this.#ids.set(node, this.#ids.size);
    return this.#ids.get(node)!;
  }

  /** `settled` and `added`, with the branches and conditional schemas that `added` brings. */
  #applying(sent: Group, settled: Nodes, added: Nodes): Nodes {
    let nodes: Nodes = unique([...settled, ...added.flatMap(flatten)]);
    for (const node of nodes.slice(settled.length)) {
      for (const union of node.unions ?? []) nodes = this.#withBranch(sent, nodes, union);
      if (node.if ?? node.dependents) {
        nodes = this.#applying(sent, nodes, consequences(node, this.#assemble(sent, nodes)));
      }
    }
    return nodes;
  }

  /** Takes a branch that the entries are valid for, then goes by tags, then by known keys. */
  #withBranch(sent: Group, settled: Nodes, union: Union): Nodes {
    const { real, tags } = readUnion(union);
    let best = { nodes: settled, score: -Infinity };
    for (const branch of real) {
      const nodes = this.#applying(sent, settled, [branch]);
      const value = this.#assemble(sent, nodes);
      const known = [...sent.keys()].filter((key) =>
        Array.isArray(value) ? INDEX.test(key) : keysOf(branch).has(key),
      );
      // A list would be valid for having skipped the keys of an object.
      if (Array.isArray(value) && !known.length && sent.size) continue;
      const score =
        Number(matches(branch, value)) * 1e12 + tagScore(branch, tags, value) * 1e6 + known.length;
      if (score > best.score) best = { nodes, score };
    }
    return best.nodes;
  }

  #assemble(sent: Group, nodes: Nodes): Json {
    const offered = outlineOf(nodes).values?.find((value) => spells(sent, value));
    if (offered !== undefined) return offered;
    const types = groupTypes(nodes);
    const isList =
      types.length === 1
        ? types[0] === 'array'
        : sent.size > 0 && [...sent.keys()].every((key, index) => key === String(index));
    return isList ? this.#list(sent, nodes) : this.#object(sent, nodes);
  }

  #object(sent: Group, nodes: Nodes): JsonObject {
    const object: JsonObject = {};
    for (const [key, member] of sent) put(object, key, this.read(member, membersOf(nodes, key)));
    for (const key of nodes.flatMap((node) => node.required ?? [])) {
      if (Object.hasOwn(object, key)) continue;
      const roots = membersOf(nodes, key);
      if (roots.flatMap(flatten).some((node) => node.source.readOnly)) continue;
      const empty = this.#emptyGroup(roots);
      if (empty && roots.every((root) => matches(root, empty))) put(object, key, empty);
    }
    return object;
  }

  /** An empty row is sent as nothing, so it comes back to keep the later rows at their indexes. */
  #list(sent: Group, nodes: Nodes): Json[] {
    const indexes = [...sent.keys()].filter((key) => INDEX.test(key));
    indexes.sort((left, right) => Number(left) - Number(right));
    const fillsGaps = this.#affords(sent, Number(indexes.at(-1) ?? -1) + 1 - indexes.length);
    const positions = Math.max(0, ...nodes.map((node) => node.prefixItems?.length ?? 0));
    const rows: Json[] = [];
    for (const index of indexes) {
      while (fillsGaps && rows.length < Number(index)) {
        const empty = this.#emptyGroup(membersOf(nodes, rows.length));
        if (!empty && rows.length >= positions) break;
        rows.push(empty ?? null);
      }
      rows.push(this.read(sent.get(index), membersOf(nodes, rows.length)) as Json);
    }
    return rows;
  }

  #affords(sent: Group, skipped: number): boolean {
    if (skipped && skipped <= this.#spareRows && !this.#granted.has(sent)) {
      this.#spareRows -= skipped;
      this.#granted.add(sent);
    }
    return this.#granted.has(sent);
  }

  /** What the element sends nothing for, if the schema is for an object or an array. */
  #emptyGroup(roots: Nodes): Value {
    const isEndless = roots.some((root) => this.#filling.has(root));
    if (isEndless || !groupTypes(roots.flatMap(flatten)).length) return undefined;
    for (const root of roots) this.#filling.add(root);
    const empty = this.read(new Map(), roots);
    for (const root of roots) this.#filling.delete(root);
    return empty;
  }
}
