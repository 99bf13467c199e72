/** How many levels are followed before a part becomes `unknown`. It ends recursive `$ref`s. */
type MaxDepth = 12;
type Deeper<Trail extends unknown[]> = [...Trail, unknown];

/**
 * The type of a valid document, from a schema that is declared `as const`.
 * Whatever cannot be told from the schema's type is `unknown`.
 */
export type SchemaValue<Schema> = 0 extends 1 & Schema ? unknown : ValueOf<Schema, Schema, []>;

type ValueOf<Schema, Root, Trail extends unknown[]> = Trail['length'] extends MaxDepth
  ? unknown
  : Schema extends false
    ? never
    : | (Own<Schema, Root, Deeper<Trail>> & Combined<Schema, Root, Deeper<Trail>>)
      | (Schema extends { nullable: true } ? null : never);

type Own<Schema, Root, Trail extends unknown[]> = Schema extends { const: infer Value }
  ? Mutable<Value>
  : Schema extends { enum: readonly (infer Value)[] }
    ? Mutable<Value>
    : Named<TypeNames<Schema>, Schema, Root, Trail>;

type TypeNames<Schema> = Schema extends { type: infer Type }
  ? Type extends readonly (infer Name)[]
    ? Name
    : Type
  : Schema extends { properties: object }
    ? 'object'
    : Schema extends { items: unknown } | { prefixItems: unknown }
      ? 'array'
      : undefined;

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type Named<Name, Schema, Root, Trail extends unknown[]> = Name extends keyof Scalars
  ? Scalars[Name]
  : Name extends 'object'
    ? ObjectOf<Schema, Root, Trail>
    : Name extends 'array'
      ? ArrayOf<Schema, Root, Trail>
      : unknown;

type RequiredKeys<Schema> = Schema extends { required: readonly (infer Key)[] }
  ? string extends Key
    ? never
    : Key
  : never;

type ObjectOf<Schema, Root, Trail extends unknown[]> = Schema extends { properties: infer Members }
  ? WithRequired<
      { -readonly [Key in keyof Members]?: ValueOf<Members[Key], Root, Trail> },
      RequiredKeys<Schema>
    >
  : Schema extends { additionalProperties: infer Member extends object }
    ? Record<string, ValueOf<Member, Root, Trail>>
    : Record<string, unknown>;

type WithRequired<Members, Keys> = Flat<
  Omit<Members, Keys & keyof Members> & Required<Pick<Members, Keys & keyof Members>>
>;

type ArrayOf<Schema, Root, Trail extends unknown[]> = Schema extends
  | { prefixItems: infer Items extends readonly unknown[] }
  | { items: infer Items extends readonly unknown[] }
  ? [...Positions<Items, Root, Trail>, ...unknown[]]
  : Schema extends { items: infer Item }
    ? ValueOf<Item, Root, Trail>[]
    : unknown[];

type Positions<Items extends readonly unknown[], Root, Trail extends unknown[]> = {
  -readonly [Index in keyof Items]?: ValueOf<Items[Index], Root, Trail>;
};

type Combined<Schema, Root, Trail extends unknown[]> = (Schema extends { $ref: infer Reference }
  ? ValueOf<Target<Reference, Root>, Root, Trail>
  : unknown) &
  (Schema extends { allOf: infer Parts } ? Every<Parts, Root, Trail> : unknown) &
  (Schema extends { oneOf: readonly (infer Branch)[] } ? ValueOf<Branch, Root, Trail> : unknown) &
  (Schema extends { anyOf: readonly (infer Branch)[] } ? ValueOf<Branch, Root, Trail> : unknown);

type Every<Parts, Root, Trail extends unknown[]> = Parts extends readonly [
  infer Part,
  ...infer Rest,
]
  ? ValueOf<Part, Root, Trail> & Every<Rest, Root, Trail>
  : unknown;

type Target<Reference, Root> = Reference extends '#'
  ? Root
  : Reference extends `#/${infer Pointer}`
    ? At<Root, Pointer>
    : unknown;

type At<Node, Pointer> = Pointer extends `${infer Key}/${infer Rest}`
  ? At<At<Node, Key>, Rest>
  : Pointer extends keyof Node
    ? Node[Pointer]
    : unknown;

type Mutable<Value> = Value extends object
  ? { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
  : Value;

/** Shows an intersection as one object in an editor. */
type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {};
