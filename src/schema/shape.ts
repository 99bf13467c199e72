import type { Applied } from './apply.js';
import {
  childOf,
  display,
  isContainer,
  typeOf,
  unique,
  type Json,
  type JsonType,
  type Key,
  type Value,
} from '../json/values.js';
import { distinct, indexIn, isAmong } from './equality.js';
import { matches, nodesForMember } from './match.js';
import { memo } from '../json/memo.js';
import { append } from './multimap.js';
import { flatten, memberNodes, quietIf, type SchemaNode } from './node.js';
import { allowsType, isIntOrString, outlineOf } from './outline.js';
import { constantFor } from './union.js';

/** Up to this many nodes, each is asked every time. Beyond it, the answers are indexed. */
const FEW = 16;

export function isForbidden(nodes: readonly SchemaNode[]): boolean {
  return nodes.some((node) => (node.allOf ? flatten(node).some((part) => part.never) : node.never));
}

/** Judges a value as `node` does, but gives the form no choices and no type. */
const checkOnly = memo((node: SchemaNode): SchemaNode => ({
  at: node.at,
  source: {},
  not: { at: node.at, source: {}, not: node },
}));

const typesIn = memo((values: Json[]): JsonType[] => unique(values.map(typeOf)));

/** The applied subschemas of a field, merged into the answers that a form needs. */
export class Shape {
  readonly nodes: readonly SchemaNode[];
  readonly type: JsonType;
  /** Takes a whole number as well as text, in one box. Its `type` is `string`. */
  readonly intOrString: boolean;
  /** The values on offer, when the field is a choice. */
  readonly values: Json[] | undefined;
  readonly #fixed: number;
  readonly #drivers: Applied['drivers'];
  #listed?: Map<string, SchemaNode[]>;
  #required?: Map<string, boolean>;
  #keywords?: Map<string, boolean>;
  #speakers?: Map<string | undefined, number[]>;

  constructor({ nodes, fixed, drivers }: Applied) {
    this.nodes = nodes;
    this.#fixed = fixed;
    this.#drivers = drivers;
    const { types, values } = outlineOf(nodes);
    const all = types ?? (values ? typesIn(values) : []);
    this.intOrString = !values && all.length > 1 && isIntOrString(all);
    if (this.intOrString) this.type = 'string';
    else if (all.includes('number')) this.type = 'number';
    else this.type = all.find((type) => type !== 'null') ?? all[0] ?? 'string';
    this.values = values && distinct(values);
  }

  /** The first value that a node gives to an annotation such as `title`. */
  annotation(keyword: string): unknown {
    for (const { source } of this.nodes) if (source[keyword] !== undefined) return source[keyword];
    return undefined;
  }

  /** The nodes that apply whatever the value is. */
  get fixedNodes(): SchemaNode[] {
    return this.nodes.slice(0, this.#fixed);
  }

  /** The tightest bound for a keyword such as `minItems` or `maximum`. */
  limit(keyword: string): number | undefined {
    const limits = this.nodes.flatMap(
      ({ assertions, multipleOf }) =>
        (keyword === 'multipleOf' ? multipleOf : (assertions?.[keyword] as number)) ?? [],
    );
    return limits.length ? Math[keyword.startsWith('max') ? 'min' : 'max'](...limits) : undefined;
  }

  /** Whether the schema names `null` as a value, rather than merely not ruling it out. */
  get nullable(): boolean {
    const names = (node: SchemaNode): unknown =>
      node.source.nullable ||
      node.types?.includes('null') ||
      (node.values && isAmong(node.values, null));
    return this.nodes.some(names) && this.fixedNodes.every((node) => matches(node, null));
  }

  /** Whether the field's control can stand for `value`: it is on offer, or of the right type. */
  fits(value: Json): boolean {
    if (value === null && this.nullable) return true;
    if (this.values) return isAmong(this.values, value);
    if (this.intOrString && typeof value === 'number') return true;
    return allowsType([this.type === 'integer' ? 'number' : this.type], value);
  }

  /** The schema's own name for a choice or a suggestion. */
  nameOf(value: Json): string | undefined {
    for (const { values, source, unions = [] } of this.nodes) {
      const name = values && source.enumNames && childOf(source.enumNames, indexIn(values, value));
      if (name != null) return display(name as Json);
      for (const union of unions) {
        const branch = constantFor(union, value)?.branch;
        const titled = branch && flatten(branch).find((part) => part.source.title);
        if (titled) return display(titled.source.title as Json);
      }
    }
    return undefined;
  }

  /** Required keys → whether a missing one is an error, which it is not in a quiet branch. */
  get required(): Map<string, boolean> {
    if (!this.#required) {
      this.#required = new Map();
      for (const { required = [], quiet } of this.nodes) {
        for (const key of required) this.#required.set(key, !quiet || !!this.#required.get(key));
      }
    }
    return this.#required;
  }

  /** The keys that get a field whether or not they hold a value, with their subschemas. */
  get listed(): Map<string, SchemaNode[]> {
    if (!this.#listed) {
      const listed = (this.#listed = new Map());
      const add = (_: unknown, key: string): void => {
        if (listed.has(key)) return;
        const nodes = this.member(key);
        if (!isForbidden(nodes) || this.required.get(key)) listed.set(key, nodes);
      };
      for (const node of this.nodes) node.properties?.forEach(add);
      this.required.forEach(add);
    }
    return this.#listed;
  }

  /** The subschemas of one member. Given the container, `unevaluated*` is applied too. */
  member(key: Key, container?: Value): SchemaNode[] {
    const present = childOf(container, key) !== undefined && isContainer(container);
    const first = this.nodes[0];
    // The usual case, for which a wide object should not build each list twice.
    if (this.nodes.length === 1 && !first!.quiet && !present) return memberNodes(first!, key);
    const found: SchemaNode[] = [];
    for (const index of this.#speakersFor(key)) {
      const node = this.nodes[index]!;
      const skipsTag = index >= (this.#drivers?.get(key as string) ?? Infinity);
      for (const member of present
        ? nodesForMember(node, container, key)
        : memberNodes(node, key)) {
        // A driven branch must not narrow the choice that drives it, but it may still reject it.
        if (!skipsTag) found.push(quietIf(node.quiet, member));
        else if (!node.quiet) found.push(checkOnly(member));
      }
    }
    return found;
  }

  /** The places of the nodes that may have something to say about a member, in order. */
  #speakersFor(key: Key): Iterable<number> {
    const { nodes } = this;
    if (nodes.length <= FEW || typeof key === 'number') return nodes.keys();
    if (!this.#speakers) {
      const speakers = (this.#speakers = new Map());
      nodes.forEach((node, index) => {
        const isOpen =
          node.patternProperties ?? node.additionalProperties ?? node.unevaluatedProperties;
        if (isOpen) append(speakers, undefined, index);
        else node.properties?.forEach((_, listed) => append(speakers, listed, index));
      });
    }
    return [key, undefined]
      .flatMap((each) => this.#speakers!.get(each) ?? [])
      .sort((a, b) => a - b);
  }

  /** The subschemas that a row added at `index` would get. */
  newRow(index: number): SchemaNode[] {
    const roots = this.member(index);
    return roots.length ? roots : this.nodes.flatMap((node) => node.unevaluatedItems ?? []);
  }

  has(keyword: keyof SchemaNode): boolean {
    const { nodes } = this;
    const known = nodes.length > FEW ? (this.#keywords ??= new Map()) : undefined;
    const found = known?.get(keyword) ?? nodes.some((node) => node[keyword]);
    known?.set(keyword, found);
    return found;
  }

  /** Whether the user may add keys of their own. */
  get isMap(): boolean {
    const rest = this.nodes.flatMap((n) => n.additionalProperties ?? n.unevaluatedProperties ?? []);
    if (this.has('patternProperties')) return true;
    return rest.length ? !isForbidden(rest) : !this.has('properties');
  }

  /** How many leading array positions have a schema of their own. */
  get tupleLength(): number {
    return Math.max(0, ...this.nodes.map((node) => node.prefixItems?.length ?? 0));
  }
}
