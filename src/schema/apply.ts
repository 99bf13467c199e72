import type { Issue } from './assert.js';
import {
  childOf,
  hasType,
  isObject,
  NONE,
  typeOf,
  type JsonType,
  type Value,
} from '../json/values.js';
import { TYPES } from './keywords.js';
import { consequences, matches, unionHolds } from './match.js';
import { memo } from '../json/memo.js';
import { displayNode, flatten, quietIf, type SchemaNode, type Union } from './node.js';
import { impliedType, isNull, outlineOf, staticOutline, tagsOf } from './outline.js';
import { bestBranch, onlyConstrains, readUnion, tagScore, typesOf, typeUnion } from './union.js';

/** A union that the user picks a branch of. */
export interface Chooser {
  union: Union;
  index: number;
}

/** The subschemas that apply to one value right now. */
export interface Applied {
  nodes: readonly SchemaNode[];
  /** How many of the first `nodes` apply whatever the value is. */
  fixed: number;
  choosers: readonly Chooser[];
  /** Keys that select a branch → the nodes that may speak for them, which are not that branch's. */
  drivers?: Map<string, SchemaNode[]>;
  /** Failed unions that no error in a branch explains. */
  issues: readonly Issue[];
}

export interface BranchMemory {
  /** The branch that this union showed last. */
  current(union: Union): number | undefined;
  choose(union: Union, value: Value): number;
}

/** Chooses by the value alone. */
export const NO_MEMORY: BranchMemory = {
  current: () => undefined,
  choose: (union, value) => bestBranch(union, value),
};

const ANY_TYPE = TYPES.filter((type) => type !== 'integer');
const TYPE_NODES = Object.fromEntries(TYPES.map((type) => [type, displayNode({ types: [type] })]));
const NULLABLE = displayNode({ source: { nullable: true } });
const NOTHING = {};

/** For each tag of a union, a node that requires it. */
const requirementsOf = memo((union: Union): Map<string, SchemaNode> => {
  const { tags } = readUnion(union);
  return new Map(tags.map((key) => [key, { at: '', source: {}, required: [key] }]));
});

/** Names the keys that a failed union asks for, when asking for keys is all that it does. */
const requiredKeys = memo(({ branches }: Union): string[][] | undefined => {
  const lists = branches.map((branch) => flatten(branch).flatMap((node) => node.required ?? []));
  return lists.every((list) => list.length) ? lists : undefined;
});

class Application implements Applied {
  nodes: SchemaNode[] = [];
  fixed = 0;
  choosers: Chooser[] = [];
  drivers?: Map<string, SchemaNode[]>;
  issues: Issue[] = [];
  readonly #value: Value;
  readonly #memory: BranchMemory;

  constructor(roots: readonly SchemaNode[], value: Value, memory: BranchMemory) {
    this.#value = value;
    this.#memory = memory;
    for (const root of roots) this.#add(root, root.quiet);
    this.fixed = this.nodes.length;
    // The list grows as it is walked, which is how nested conditions are reached.
    for (const node of this.nodes) {
      if (!node.conditional) continue;
      for (const next of consequences(node, value === undefined ? NOTHING : value))
        this.#add(next, node.quiet);
      for (const union of node.unions ?? []) this.#addUnion(union, node.quiet);
    }
    this.#settleType();
  }

  #add(node: SchemaNode, quiet: boolean | undefined): void {
    for (const part of node.allOf ? flatten(node) : [node]) {
      const applied = quietIf(quiet || part.quiet, part);
      if (!this.nodes.includes(applied)) this.nodes.push(applied);
    }
  }

  #addUnion(union: Union, quiet: boolean | undefined): void {
    const value = this.#value;
    const { real, merged } = readUnion(union);
    const fails = value !== undefined && !quiet && !unionHolds(union, value);
    const driver = this.#driverOf(union);
    // A branch of a type that the rest of the schema rules out is nothing to choose.
    const possible =
      real.length > 1
        ? real.filter((each) => outlineOf([...this.nodes, staticOutline(each)]).types?.length !== 0)
        : real;
    let branch: SchemaNode | undefined;
    if (merged) this.#add(merged, true);
    else if (possible.length === 1) branch = possible[0];
    else if (driver !== undefined) branch = this.#drivenBranch(union, driver);
    else if (onlyConstrains(union, this.nodes)) {
      const [type] = typesOf(real[0]!);
      if (type && !outlineOf(this.nodes).types && real.every((each) => staticOutline(each).types)) {
        this.#add(TYPE_NODES[type]!, true);
      }
    } else branch = union.branches[this.#choose(union)];

    const namesNull =
      real.length === 1 || union.branches.some((each) => isNull(staticOutline(each)));
    if (namesNull && unionHolds(union, null)) this.#add(NULLABLE, true);
    // A branch may fail while another one keeps the document valid. Then it must raise nothing.
    const branchFails = !!branch && value !== undefined && !matches(branch, value);
    if (branch) this.#add(branch, quiet || (branchFails && !fails));
    if (!fails || branchFails) return;

    if (driver !== undefined && isObject(value) && childOf(value, driver) === undefined) {
      this.#add(requirementsOf(union).get(driver)!, false);
    } else if (merged?.values && !merged.values.includes(value)) {
      this.issues.push({ keyword: 'enum', params: { allowedValues: merged.values } });
    } else {
      const matched = union.branches.filter((each) => matches(each, value)).length;
      const required = branch || driver ? undefined : requiredKeys(union);
      this.issues.push({ keyword: union.keyword, params: { matched, required } });
    }
  }

  /** A key that every branch pins and that the outer schema already offers as a choice. */
  #driverOf(union: Union): string | undefined {
    const { real, tags } = readUnion(union);
    return tags.find(
      (key) =>
        real.every((branch) => tagsOf(branch).has(key)) &&
        this.nodes.some((node) => {
          const property = node.properties?.get(key);
          if (!property) return false;
          const { values, types } = staticOutline(property);
          const isDependency = this.nodes.some((n) => n.dependents?.some(([on]) => on === key));
          return values ? values.length > 1 : isDependency || types?.[0] === 'boolean';
        }),
    );
  }

  #drivenBranch(union: Union, key: string): SchemaNode | undefined {
    const value = this.#value;
    const candidates = union.branches.filter((branch) => tagScore(branch, [key], value) > 0);
    if (!(this.drivers ??= new Map()).has(key)) this.drivers.set(key, [...this.nodes]);
    if (candidates.length < 2) return candidates[0];
    return union.branches[bestBranch(union, value)];
  }

  #choose(union: Union): number {
    const index = this.#memory.choose(union, this.#value);
    this.choosers.push({ union, index });
    return index;
  }

  /** Leaves the value with one type to be edited as, by a chooser if need be. */
  #settleType(): void {
    const value = this.#value;
    const { types, values } = outlineOf(this.nodes);
    if (values || types?.length === 1) return;
    let offered: JsonType[] = types ?? ANY_TYPE;
    if (offered.includes('number')) offered = offered.filter((type) => type !== 'integer');
    if (offered.filter((type) => type !== 'null').length < 2) return;
    const union = typeUnion(offered);
    const preset = this.nodes.find((node) => node.source.default != null)?.source.default as Value;
    if (!types && this.#memory.current(union) === undefined) {
      const implied =
        this.nodes.map(impliedType).find(Boolean) ?? (preset != null && typeOf(preset));
      if (implied && (value == null || hasType(value, implied))) {
        return this.#add(TYPE_NODES[implied]!, true);
      }
    }
    this.#add(union.branches[this.#choose(union)]!, true);
  }
}

/** Works out which subschemas of `roots` apply to `value`. */
export function apply(roots: readonly SchemaNode[], value: Value, memory: BranchMemory): Applied {
  const only = roots[0];
  // Most fields have one subschema of one type, which leaves nothing to work out.
  if (roots.length === 1 && only!.types?.length === 1 && !only!.allOf && !only!.conditional)
    return { nodes: roots, fixed: 1, choosers: NONE, issues: NONE };
  return new Application(roots, value, memory);
}
