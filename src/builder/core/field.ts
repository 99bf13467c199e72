/** Reads a design as a tree of fields, each knowing the places where it is written. */
import { memo } from '../../json/memo.js';
import { appendKey, toKeys, toPointer } from '../../json/pointer.js';
import { asList, childOf, isObject, type JsonObject, type Value } from '../../json/values.js';
import { read, type Address, type Design } from './design.js';
import { isSchema } from './is-schema.js';
import { indexOf, linksIn } from './links.js';

/** A subschema applies `always`, in a `branch` or under a condition, or only as a `test`. */
export type Role = 'always' | 'branch' | 'test';
const ROLES: Role[] = ['always', 'branch', 'test'];

interface Place {
  at: Address;
  role: Role;
}

/** One of the subschemas that describe a value. */
export interface Part extends Place {
  id: string;
  node: JsonObject;
  /** Whether a `$ref` leads to it. */
  isLinked: boolean;
}

/** The keywords whose subschemas describe the same value as their parent. */
const APPLICATORS: [keyword: string, role: Role, isMany: boolean][] = [
  ['allOf', 'always', true],
  ['anyOf', 'branch', true],
  ['oneOf', 'branch', true],
  ['then', 'branch', false],
  ['else', 'branch', false],
  ['dependencies', 'branch', true],
  ['dependentSchemas', 'branch', true],
  ['if', 'test', false],
  ['not', 'test', false],
];

const keysOf = (value: Value): string[] =>
  typeof value === 'object' ? Object.keys(value ?? {}) : [];
const weaker = (one: Role, other: Role): Role =>
  one === 'always' || other === 'test' ? other : one;
const byRole = (left: Place, right: Place): number =>
  ROLES.indexOf(left.role) - ROLES.indexOf(right.role);

function partsAt(design: Design, places: readonly Place[]): Part[] {
  if (!isSchema(design.schema)) return [];
  const parts = new Map<string, Part>();
  const visit = (at: Address, role: Role, isLinked: boolean): void => {
    const node = read(design, at);
    const id = toPointer(at);
    const known = parts.get(id);
    if (!isObject(node) || (known && byRole(known, { at, role }) <= 0)) return;
    parts.set(id, { at, id, node, role, isLinked });
    const target = node.$ref !== undefined && indexOf(design).links.get(id)?.target;
    if (target) visit(target, role, true);
    for (const [keyword, own, isMany] of APPLICATORS) {
      if (node[keyword] === undefined) continue;
      const inner = weaker(role, isNullable(node[keyword], keyword) ? 'always' : own);
      if (!isMany) visit([...at, keyword], inner, false);
      else for (const key of keysOf(node[keyword])) visit([...at, keyword, key], inner, false);
    }
  };
  for (const { at, role } of places) visit(at, role, false);
  return [...parts.values()]
    .filter(({ node }, index) => !index || node.type !== 'null')
    .sort(byRole);
}

/** Whether these branches only say "this, or null". */
function isNullable(branches: Value, keyword: string): boolean {
  if (!/^(any|one)Of$/.test(keyword) || !Array.isArray(branches)) return false;
  return branches.filter((branch) => childOf(branch, 'type') !== 'null').length === 1;
}

export class Field {
  /** The JSON Pointer of the value, with `*` for a row. */
  readonly path: string;
  /** Where the field is declared. The first is its home, which takes what is new. */
  readonly declarations: Place[];
  readonly parts: Part[];
  /** Where its subtree of `ui` is, or would be. */
  readonly uiAt: Address;
  /** The subtrees of `ui` that apply to it, strongest first. */
  readonly uis: Address[];
  #members: Map<string, Field> | undefined;
  #row: Field | null | undefined;

  constructor(
    readonly design: Design,
    places: Place[],
    readonly parent?: Field,
    readonly key = '',
    /** An `other` is a map's value or a tuple's position, which only the JSON view shows. */
    readonly relation: 'root' | 'member' | 'row' | 'other' = 'root',
    uiKeys: Address = [key],
  ) {
    this.path = parent ? appendKey(parent.path, key) : '';
    this.declarations = places.sort(byRole);
    const [home, ...others] = places as [Place, ...Place[]];
    const role = home.role === 'test' ? 'test' : 'always';
    this.parts = partsAt(design, [{ at: home.at, role }, ...others]);
    this.uiAt = parent ? [...parent.uiAt, ...uiKeys] : ['ui'];
    const own = parent
      ? parent.uis.map((at) => [...at, ...uiKeys])
      : relation === 'root'
        ? [this.uiAt]
        : [];
    const shared = this.parts.flatMap(({ node: { $ref } }) =>
      typeof $ref === 'string' ? [['ui', 'ui:definitions', $ref]] : [],
    );
    const withBranches = (at: Address): Address[] => {
      const ui = read(design, at);
      if (!isObject(ui)) return [];
      const branches = ['oneOf', 'anyOf'].flatMap((keyword) =>
        Array.isArray(ui[keyword]) ? keysOf(ui[keyword]).map((key) => [...at, keyword, key]) : [],
      );
      return [at, ...branches.flatMap(withBranches)];
    };
    this.uis = [...own, ...shared].flatMap(withBranches);
  }

  get home(): Address {
    return this.declarations[0]!.at;
  }

  /** The fields from the root down to this one. */
  get trail(): Field[] {
    return [...(this.parent?.trail ?? []), this];
  }

  /** False for a key that only an `if` or a `not` speaks of. */
  get isDeclared(): boolean {
    return this.declarations[0]!.role !== 'test';
  }

  /** The first subschema that always applies and has this keyword. */
  partWith(keyword: string): Part | undefined {
    return this.parts.find(({ node, role }) => role === 'always' && Object.hasOwn(node, keyword));
  }

  keyword(keyword: string): Value {
    return this.partWith(keyword)?.node[keyword];
  }

  /** The one type that is stated or plainly meant, apart from `null`. */
  get type(): string | undefined {
    const types = asList(this.keyword('type')).filter((type) => type !== 'null');
    if (types.length) return types.length === 1 ? `${types[0] as string}` : undefined;
    if (this.members.size || this.partWith('properties')) return 'object';
    return this.row && 'array';
  }

  get members(): Map<string, Field> {
    if (this.#members) return this.#members;
    const found = new Map<string, Place[]>();
    for (const { at, node, role } of this.parts) {
      if (!isObject(node.properties)) continue;
      for (const key of Object.keys(node.properties)) {
        found.set(key, [...(found.get(key) ?? []), { at: [...at, 'properties', key], role }]);
      }
    }
    const entries = [...found].map(
      ([key, places]) => [key, new Field(this.design, places, this, key, 'member')] as const,
    );
    return (this.#members = new Map(entries));
  }

  get row(): Field | undefined {
    if (this.#row !== undefined) return this.#row ?? undefined;
    const places = this.parts.flatMap(({ at, node, role }): Place[] => [
      ...(isObject(node.items) ? [{ at: [...at, 'items'], role }] : []),
      ...(isObject(node.contains) ? [{ at: [...at, 'contains'], role: 'test' as const }] : []),
    ]);
    this.#row = places.length ? new Field(this.design, places, this, '*', 'row', ['items']) : null;
    return this.#row ?? undefined;
  }

  /** Every field directly inside this one, whether the tree shows it or not. */
  get children(): Field[] {
    const others = this.parts.flatMap(({ at, node, role }) => {
      const other = (keys: Address, key: string, uiKeys: Address): Field =>
        new Field(this.design, [{ at: [...at, ...keys], role }], this, key, 'other', uiKeys);
      const tuple = Array.isArray(node.items) ? 'items' : 'prefixItems';
      const entries = keysOf(node.patternProperties).map((key) => ['patternProperties', key]);
      if (isObject(node.additionalProperties)) entries.push(['additionalProperties']);
      return [
        ...entries.map((keys) => other(keys, '*', ['additionalProperties'])),
        ...keysOf(node[tuple]).map((key) => other([tuple, key], key, ['items', key])),
      ];
    });
    return [...this.members.values(), ...asList(this.row), ...others];
  }
}

export const rootOf = memo(
  (design: Design) => new Field(design, [{ at: ['schema'], role: 'always' }]),
);

/** The field at a path, in which `*` stands for a row. */
export function fieldAt(design: Design, path: string): Field | undefined {
  return toKeys(path).reduce<Field | undefined>(
    (field, key) => field?.members.get(key) ?? (key === '*' ? field?.row : undefined),
    rootOf(design),
  );
}

/**
 * Every field, breadth first. What is inside a repeated description is listed only once, so
 * recursion ends. Definitions that no field uses come last, each as a root of its own.
 */
export const everyField = memo((design: Design): Field[] => {
  const fields: Field[] = [];
  const described = new Set<string>();
  const reached = new Set<string>();
  const walk = (root: Field): void => {
    for (let at = fields.push(root) - 1; at < fields.length; at++) {
      const field = fields[at]!;
      for (const { id } of field.parts) reached.add(id);
      const telling = field.parts.filter(({ node }) => Object.keys(node).some(isStructural));
      const signature = JSON.stringify([telling.map(({ id }) => id), field.uis]);
      if (!telling.length || described.has(signature)) continue;
      described.add(signature);
      for (const child of field.children) fields.push(child);
    }
  };
  walk(rootOf(design));
  for (const { at } of linksIn(design, [])) {
    if (reached.has(toPointer(at))) continue;
    const whole = /^(all|any|one)Of$/.test(at.at(-2)!) ? at.slice(0, -2) : at;
    walk(new Field(design, [{ at: whole, role: 'always' }], undefined, '', 'other'));
  }
  return fields;
});

const isStructural = (keyword: string): boolean =>
  /[pP]roperties$|[iI]tems$|^contains$/.test(keyword);
