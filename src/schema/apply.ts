import type { Issue } from './assert.js';
import {
  hasType,
  isObject,
  NONE,
  typeOf,
  type Json,
  type JsonType,
  type Value,
} from '../json/values.js';
import { isAmong } from './equality.js';
import { Facts } from './facts.js';
import { TYPES } from './keywords.js';
import { consequences, matches, matchingBranches, ownIssues, unionHolds } from './match.js';
import { memo } from '../json/memo.js';
import { displayNode, flatten, quietIf, type SchemaNode, type Union } from './node.js';
import {
  allowsType,
  impliedType,
  isIntOrString,
  outlineOf,
  staticOutline,
  tagsOf,
} from './outline.js';
import {
  bestBranch,
  onlyConstrains,
  readUnion,
  suggestionsOf,
  tagScore,
  typesOf,
  typeUnion,
} from './union.js';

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
  /** Keys that select a branch → how many of the first `nodes` may speak for them. No branch's do. */
  drivers?: Map<string, number>;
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

const demands = memo<Union, Map<string, SchemaNode>>(() => new Map());

/** A node that asks for `key` to select one of the branches, so that the error is on that choice. */
function demandFor(union: Union, key: string): SchemaNode {
  const known = demands(union);
  if (!known.has(key)) {
    const covered = readUnion(union).real.flatMap((branch) => tagsOf(branch).get(key)!);
    const choice = { at: '', source: {}, assertions: { enum: covered } };
    known.set(key, { at: '', source: {}, required: [key], properties: new Map([[key, choice]]) });
  }
  return known.get(key)!;
}

/** Names the keys that a failed union asks for, when asking for keys is all that it does. */
const requiredKeys = memo(({ branches }: Union): string[][] | undefined => {
  const lists = branches.map((branch) => flatten(branch).flatMap((node) => node.required ?? []));
  return lists.every((list) => list.length) ? lists : undefined;
});

/** What a failed union says of a value, when no branch is on show to say it. */
function explain(union: Union, value: Json, namesKeys: boolean): Issue[] {
  const { real, merged } = readUnion(union);
  if (merged?.values && !isAmong(merged.values, value)) {
    return [{ keyword: 'enum', params: { allowedValues: merged.values } }];
  }
  const matched = matchingBranches(union, value).length;
  if (!matched && merged?.types && isIntOrString(merged.types)) {
    const [meant, other] = real.filter((branch) => allowsType(typesOf(branch), value));
    const issues = meant && !other && flatten(meant).flatMap((part) => ownIssues(part, value));
    if (issues && issues.length) return issues;
  }
  const required = namesKeys ? requiredKeys(union) : undefined;
  return [{ keyword: union.keyword, params: { matched, required } }];
}

class Application implements Applied {
  nodes: SchemaNode[] = [];
  fixed = 0;
  choosers: Chooser[] = [];
  drivers?: Map<string, number>;
  issues: Issue[] = [];
  readonly #added = new Set<SchemaNode>();
  #known?: Facts;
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
      if (!this.#added.has(applied)) this.nodes.push(applied);
      this.#added.add(applied);
    }
  }

  get #facts(): Facts {
    return (this.#known ??= new Facts()).read(this.nodes);
  }

  #addUnion(union: Union, quiet: boolean | undefined): void {
    const value = this.#value;
    const { merged, namesNull } = readUnion(union);
    const fails = value !== undefined && !quiet && !unionHolds(union, value);
    const driver = merged ? undefined : this.#driverOf(union);
    const branch = merged ? undefined : this.#branchOf(union, driver);
    if (merged) this.#add(merged, true);
    if (namesNull && unionHolds(union, null)) this.#add(NULLABLE, true);
    // A branch may fail while another one keeps the document valid. Then it must raise nothing.
    const branchFails = !!branch && value !== undefined && !matches(branch, value);
    if (branch) this.#add(branch, quiet || (branchFails && !fails));
    if (!fails || branchFails) return;

    const demand = driver !== undefined && isObject(value) && demandFor(union, driver);
    if (demand && !matches(demand, value)) this.#add(demand, false);
    else this.issues.push(...explain(union, value, !branch && driver === undefined));
  }

  /** The branch to show, unless the branches only constrain the value. */
  #branchOf(union: Union, driver: string | undefined): SchemaNode | undefined {
    const { real } = readUnion(union);
    if (real.length === 1 && driver === undefined) return real[0];
    const facts = this.#facts;
    const { types } = facts;
    // A branch of a type that the rest of the schema rules out is nothing to choose.
    const possible = real.filter(
      (each) => outlineOf([{ types }, { types: staticOutline(each).types }]).types?.length !== 0,
    );
    if (possible.length === 1 && real.length > 1) return possible[0];
    if (driver !== undefined) return this.#drivenBranch(union, driver);
    if (!onlyConstrains(union, facts)) return union.branches[this.#choose(union)];
    const [type] = typesOf(real[0]!);
    if (type && !types && real.every((each) => staticOutline(each).types)) {
      this.#add(TYPE_NODES[type]!, true);
    }
    const suggestions = suggestionsOf(union);
    if (suggestions) this.#add(suggestions, true);
    return undefined;
  }

  /** A key that every branch pins and that the outer schema already offers as a choice. */
  #driverOf(union: Union): string | undefined {
    const { real, tags } = readUnion(union);
    const isLone = real.length === 1;
    return (isLone ? [...tagsOf(real[0]!).keys()] : tags).find((key) => {
      if (!real.every((branch) => tagsOf(branch).has(key))) return false;
      const { properties, dependencies } = this.#facts;
      const isDependency = dependencies.has(key);
      if (isLone && !isDependency) return false;
      return properties.get(key)?.some((property) => {
        const { values, types } = staticOutline(property);
        return values ? values.length > 1 : isDependency || types?.[0] === 'boolean';
      });
    });
  }

  #drivenBranch(union: Union, key: string): SchemaNode | undefined {
    const value = this.#value;
    const candidates = union.branches.filter((branch) => tagScore(branch, [key], value) > 0);
    if (!(this.drivers ??= new Map()).has(key)) this.drivers.set(key, this.nodes.length);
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
    if (values || types?.length === 1 || (types && isIntOrString(types))) return;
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
