type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expectType(value).toBe<Type>()` compiles only if `value` has exactly that type. */
export declare function expectType<Actual>(value: Actual): {
  toBe<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [Actual]): void;
};

export interface Order {
  item: string;
  quantity?: number;
}
