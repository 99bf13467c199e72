import type { DeclaredHints, TextHint } from './hints.js';

/** Lists may be `as const`, and texts may be formulas. */
type Written<Name extends keyof DeclaredHints, Type = DeclaredHints[Name]> =
  | (Type extends (infer Item)[] ? readonly Item[] : Type)
  | (Name extends TextHint ? { formula: string } : never);

type Options = { [Name in keyof DeclaredHints]?: Written<Name> };
type Prefixed = { [Name in keyof DeclaredHints as `ui:${Name}`]?: Written<Name> };

interface Place extends Prefixed {
  /** The same hints without their prefix, and those of your own widgets. */
  'ui:options'?: Options & Record<string, unknown>;
}

type Each<Text> = Text extends `${infer First}${infer Rest}` ? First | Each<Rest> : never;
type Letter = Each<'abcdefghjklmnopqrstvwxyz'>;

/** TypeScript cannot say "any key but `ui:…`", so this lists how the usual other keys start. */
type MemberKey = `${Letter | 'i' | Uppercase<Letter | 'i' | 'u'> | `u${Letter}`}${string}`;

/**
 * The type of `ui`, for editor completion: a tree shaped like the data. Other keys name members,
 * or descend as `items`, `additionalProperties`, `oneOf` and `anyOf` do.
 */
export interface UiSchema extends Place {
  [member: MemberKey]: UiSchema | readonly UiSchema[] | undefined;
  [other: string]: unknown;
}
