import type { Applied } from './apply.js';
import {
  childOf,
  display,
  equal,
  hasEqual,
  isContainer,
  typeOf,
  unique,
  type Json,
  type JsonType,
  type Key,
  type Value,
} from '../json/values.js';
import { matches, nodesForMember } from './match.js';
import { memo } from '../json/memo.js';
import { flatten, memberNodes, quietIf, type SchemaNode } from './node.js';
import { allowsType, outlineOf } from './outline.js';

export function isForbidden(nodes: readonly SchemaNode[]): boolean {
  return nodes.some((node) => (node.allOf ? flatten(node).some((part) => part.never) : node.never));
}

/** Judges a value as `node` does, but gives the form no choices and no type. */
const checkOnly = memo((node: SchemaNode): SchemaNode => ({
  at: node.at,
  source: {},
  not: { at: node.at, source: {}, not: node },
}));

/** The applied subschemas of a field, merged into the answers that a form needs. */
export class Shape {
  readonly nodes: readonly SchemaNode[];
  readonly type: JsonType;
  /** The values on offer, when the field is a choice. */
  readonly values: Json[] | undefined;
  readonly #fixed: number;
  readonly #drivers: Applied['drivers'];
  #listed?: Map<string, SchemaNode[]>;
  #required?: Map<string, boolean>;

  constructor({ nodes, fixed, drivers }: Applied) {
    this.nodes = nodes;
    this.#fixed = fixed;
    this.#drivers = drivers;
    const { types, values } = outlineOf(nodes);
    const all = values && !types ? unique(values.map(typeOf)) : (types ?? []);
    this.type = all.includes('number')
      ? 'number'
      : (all.find((type) => type !== 'null') ?? all[0] ?? 'string');
    this.values = values?.filter(
      (value, index) => !isContainer(value) || values.findIndex((v) => equal(v, value)) === index,
    );
    if (this.values) this.values = unique(this.values);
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
      node.source.nullable || node.types?.includes('null') || node.values?.includes(null);
    return this.nodes.some(names) && this.fixedNodes.every((node) => matches(node, null));
  }

  /** Whether the field's control can stand for `value`: it is on offer, or of the right type. */
  fits(value: Json): boolean {
    if (value === null && this.nullable) return true;
    if (this.values) return hasEqual(this.values, value);
    return allowsType([this.type === 'integer' ? 'number' : this.type], value);
  }

  /** The schema's own name for a choice. */
  nameOf(value: Json): string | undefined {
    for (const { values, source } of this.nodes) {
      if (!values || !source.enumNames) continue;
      const name = childOf(source.enumNames, values.indexOf(value)) as Value;
      if (name != null) return display(name);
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
    for (const node of this.nodes) {
      const skipsTag = this.#drivers?.get(key as string)?.includes(node) === false;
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

  /** The subschemas that a row added at `index` would get. */
  newRow(index: number): SchemaNode[] {
    const roots = this.member(index);
    return roots.length ? roots : this.nodes.flatMap((node) => node.unevaluatedItems ?? []);
  }

  has(keyword: keyof SchemaNode): boolean {
    for (const node of this.nodes) if (node[keyword]) return true;
    return false;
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
