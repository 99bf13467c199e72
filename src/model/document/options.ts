import type { Dialect } from '../../dialects/conversion.js';
import type { Message } from '../../i18n/english.js';
import type { Resolve } from '../../schema/loader.js';

/** One reason why the document cannot be accepted. */
export interface FormError {
  /** The JSON Pointer of the field. For `required`, of the missing field. */
  path: string;
  keyword: string;
  params: Record<string, unknown>;
  message: string;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- a rule declares the types it expects */
export interface RuleContext<Root = any> {
  /** The whole document. A rule runs again when a part that it has read changes. */
  root: Root;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

type Verdict = string | false | null | undefined | void;

/** Returns a message, nothing, or a promise of either. */
export type Rule = (value: any, context: RuleContext) => Verdict | PromiseLike<Verdict>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** An instant rule shows its message without waiting for a blur or a submit. */
export type RuleEntry = Rule | readonly [Rule, { instant?: boolean }];

export interface StandardResult {
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** The part of a Standard Schema, such as Zod's or Valibot's, that the form calls. */
export interface StandardSchema {
  '~standard': { validate(value: unknown): StandardResult | Promise<StandardResult> };
}

/** JSON Pointer → rules. `*` stands for any row or key, and `""` for the root. */
export type Validators = Record<string, RuleEntry | readonly RuleEntry[]> | StandardSchema;

type ErrorBag = Record<string, string | readonly string[] | null | undefined>;

/** Pointer or dotted path → messages, bare or as the body of a Laravel response. */
export type ServerErrors = ErrorBag | { message?: string; errors: ErrorBag };

export type Defaults = 'new' | 'fill' | 'none';
export type ExtraKeys = 'keep' | 'show' | 'drop';
export type ValidateOn = 'blur' | 'input' | 'submit';

export interface FormOptions<Value = unknown> {
  /** A JSON Schema or an older definition, as an object, JSON text or the bytes of a file. */
  schema?: unknown;
  value?: Value;
  ui?: unknown;
  dialect?: Dialect | null;
  defaults?: Defaults;
  extraKeys?: ExtraKeys;
  validateOn?: ValidateOn;
  validators?: Validators | null;
  serverErrors?: ServerErrors | null;
  locale?: string | null;
  messages?: Partial<Record<string, Message>> | null;
  /** URL → schema, for `$ref`s to other documents. */
  schemas?: Record<string, unknown> | Map<string, unknown>;
  /** Loads a referenced document that `schemas` does not hold. */
  resolve?: Resolve;
}
