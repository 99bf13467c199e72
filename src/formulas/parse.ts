/** Reads the text of a formula into a tree that holds nothing but what `evaluate` may do. */
import * as jsep from 'jsep';
import type { Json, Key } from '../json/values.js';

export const MAX_FORMULA_LENGTH = 2000;
export const MAX_FORMULA_DEPTH = 50;

/** A fault in a formula, at an offset into its text. */
export class FormulaError extends Error {
  readonly offset: number;

  constructor(cause: string, offset: number) {
    super(cause);
    this.offset = offset;
  }
}

/** One key of a reference, and where it is written. A quoted key's span includes its quotes. */
export interface Step {
  key: Key;
  start: number;
  end: number;
}

/** A name with the fixed keys that follow it, such as `lines.gross` or `this["odd key"]`. */
export type Reference = Step[];

export type Expression =
  | { kind: 'value'; value: Json }
  | { kind: 'reference'; index: number }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'member'; of: Expression; key: Expression }
  | { kind: 'call'; name: string; given: Expression[] }
  | { kind: 'unary'; operator: string; of: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'choice'; test: Expression; then: Expression; otherwise: Expression };

export interface Formula {
  body: Expression;
  references: Reference[];
  /** The functions that it calls. */
  calls: Step[];
}

/** A node of jsep's tree. Which members it has depends on its `type`. */
interface Node extends Record<'object' | 'property' | 'callee' | 'argument', Node> {
  type: string;
  name: string;
  value: Json;
  raw: string;
  operator: string;
  computed: boolean;
  left: Node;
  right: Node;
  test: Node;
  consequent: Node;
  alternate: Node;
  arguments: Node[];
  elements: (Node | null)[];
  start: number;
  end: number;
}

/** The class behind jsep's function, which its published types leave out. */
interface Scanner {
  index: number;
  gobbleExpression(): Node | false;
  gobbleToken(): Node | false;
  gobbleIdentifier(): Node;
  gobbleStringLiteral(): Node;
  gobbleNumericLiteral(): Node;
}
const { Jsep } = jsep as unknown as { Jsep: new (text: string) => Scanner };

/** Notes where each name stands, and limits nesting. A subclass leaves a page's own jsep alone. */
class Parser extends Jsep {
  #depth = 0;

  #placed(read: () => Node): Node {
    const start = this.index;
    return Object.assign(read(), { start, end: this.index });
  }

  override gobbleIdentifier(): Node {
    return this.#placed(() => super.gobbleIdentifier());
  }

  override gobbleStringLiteral(): Node {
    return this.#placed(() => super.gobbleStringLiteral());
  }

  override gobbleNumericLiteral(): Node {
    return this.#placed(() => super.gobbleNumericLiteral());
  }

  override gobbleToken(): Node | false {
    if (++this.#depth > MAX_FORMULA_DEPTH) {
      throw new FormulaError(`It nests deeper than the limit of ${MAX_FORMULA_DEPTH}`, this.index);
    }
    const token = super.gobbleToken();
    this.#depth--;
    return token;
  }
}

function syntaxTree(text: string): Node {
  const parser = new Parser(text);
  let tree: Node | false;
  try {
    tree = parser.gobbleExpression();
  } catch (error) {
    if (error instanceof FormulaError) throw error;
    const { description = 'It cannot be read' } = error as { description?: string };
    throw new FormulaError(description, Math.min(parser.index, text.length));
  }
  const rest = text[parser.index];
  if (rest === '=') throw new FormulaError('Write == to compare', parser.index);
  if (rest) throw new FormulaError(`Unexpected "${rest}"`, parser.index);
  if (!tree) throw new FormulaError('A value is missing', parser.index);
  return tree;
}

/** jsep reads `\u00e9` as `u00e9`. */
function literalOf({ value, raw, start }: Node): Json {
  if (value === Infinity) throw new FormulaError('The number is too large', start);
  if (typeof value !== 'string' || !/\\u/.test(raw)) return value;
  return raw.slice(1, -1).replace(/\\(?:u([\da-f]{4})|(.))/gis, (_escape, code, other) => {
    if (code) return String.fromCharCode(parseInt(code, 16));
    return { n: '\n', r: '\r', t: '\t' }[other as string] ?? other;
  });
}

/** The key of `a.b`, `a["b"]` or `a[0]`, unless it has to be worked out. */
function fixedStep({ property, computed }: Node): Step | undefined {
  const key = computed ? property.type === 'Literal' && literalOf(property) : property.name;
  const { start, end } = property;
  return typeof key === 'string' || typeof key === 'number' ? { key, start, end } : undefined;
}

function referenceOf(node: Node): Reference | undefined {
  if (node.type === 'ThisExpression') return [];
  if (node.type === 'Identifier') return [{ key: node.name, start: node.start, end: node.end }];
  const step = node.type === 'MemberExpression' && fixedStep(node);
  const before = step && referenceOf(node.object);
  return before ? [...before, step] : undefined;
}

/** Throws a `FormulaError` if the text is no formula. Names and functions are not looked up here. */
export function parseFormula(text: string): Formula {
  if (text.length > MAX_FORMULA_LENGTH) {
    const cause = `It is longer than the limit of ${MAX_FORMULA_LENGTH} characters`;
    throw new FormulaError(cause, MAX_FORMULA_LENGTH);
  }
  const references: Reference[] = [];
  const calls: Step[] = [];
  const refuse = (cause: string, sign: string): never => {
    throw new FormulaError(cause, Math.max(text.indexOf(sign), 0));
  };

  function read(node: Node | null): Expression {
    const reference = node && referenceOf(node);
    if (reference?.length) return { kind: 'reference', index: references.push(reference) - 1 };
    switch (node?.type) {
      case 'Literal':
        return { kind: 'value', value: literalOf(node) };
      case 'ArrayExpression':
        return { kind: 'list', items: node.elements.map(read) };
      case 'MemberExpression': {
        const of = read(node.object);
        const step = fixedStep(node);
        const key = step ? ({ kind: 'value', value: step.key } as const) : read(node.property);
        return { kind: 'member', of, key };
      }
      case 'CallExpression': {
        const { type, name, start, end, property } = node.callee;
        if (type !== 'Identifier') {
          throw new FormulaError(
            'Only a function can be called, by its name',
            property?.start ?? 0,
          );
        }
        calls.push({ key: name, start, end });
        return { kind: 'call', name, given: node.arguments.map(read) };
      }
      case 'UnaryExpression':
        return { kind: 'unary', operator: node.operator, of: read(node.argument) };
      case 'BinaryExpression': {
        const { operator, left, right } = node;
        return { kind: 'binary', operator, left: read(left), right: read(right) };
      }
      case 'ConditionalExpression': {
        const [test, then, otherwise] = [node.test, node.consequent, node.alternate].map(read);
        return { kind: 'choice', test: test!, then: then!, otherwise: otherwise! };
      }
      case 'ThisExpression':
        return refuse('Follow "this" with a key, as in this["odd key"]', 'this');
    }
    return refuse('Expected one value', ',');
  }

  return { body: read(syntaxTree(text)), references, calls };
}
