/** Reads a formula as someone who knows spreadsheets writes it: `=SUM(Unit price)`. */
import { BUILT_IN } from '../../formulas/functions.js';
import type { Field } from './field.js';
import { namesFor } from './formulas.js';
import { spell } from './names.js';
import { labelOf } from './settings.js';

const SIGNS: Record<string, string> = { '=': '==', '<>': '!=', '×': '*', '÷': '/', ';': ',' };
const QUOTED = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?/y;
const SIGN = /[<>!=]=+|<>|[=×÷;]/y;
const WORD = /[\p{L}\p{M}\d_$]+/uy;

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? '';
}

/** The one field among these that the text names at `index`, and how long that name is there. */
function fieldNamed(
  text: string,
  index: number,
  fields: Field[],
  near?: Field,
): [Field, number] | [] {
  const lengthOf = (name: string): number => {
    const end = index + name.length;
    const isThere = text.slice(index, end).toLowerCase() === name.toLowerCase();
    return isThere && !matchAt(WORD, text, end) ? name.length : 0;
  };
  const lengths = fields.map((field) => Math.max(lengthOf(field.key), lengthOf(labelOf(field))));
  const length = Math.max(0, ...lengths);
  const named = fields.filter((_, at) => length && lengths[at] === length);
  const siblings = named.filter(({ parent }) => parent === near);
  const [only, other] = siblings.length ? siblings : named;
  return only && !other ? [only, length] : [];
}

/** The formula in the form's own spelling. A name that could be two fields stays as it is. */
export function fromSpreadsheet(given: string, field: Field, functions: string[]): string {
  const text = given.trim().replace(/^=\s*/, '');
  const names = namesFor(field);
  const calls = [...Object.keys(BUILT_IN), ...functions];
  let last: Field | undefined;

  function next(index: number): [spelled: string, length: number] {
    const quoted = matchAt(QUOTED, text, index);
    const sign = matchAt(SIGN, text, index);
    if (quoted || sign) return [SIGNS[sign] ?? (quoted || sign), (quoted || sign).length];
    const word = matchAt(WORD, text, index);
    if (!word || /^\d+$/.test(word)) return [word || text[index]!, word.length || 1];
    const isMember = text[index - 1] === '.';
    const members = [...((last?.row ?? last)?.members.values() ?? [])];
    const [named, length = 0] = fieldNamed(
      text,
      index,
      isMember ? members : [...names.keys()],
      field.parent,
    );
    const isCall = length <= word.length && /^\s*\(/.test(text.slice(index + word.length));
    last = isCall ? undefined : named;
    if (last) return [isMember ? last.key : spell(names.get(last)!), length];
    const known = isCall ? calls : ['true', 'false'];
    return [known.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word, word.length];
  }

  let formula = '';
  for (let index = 0; index < text.length;) {
    const [spelled, length] = next(index);
    formula += spelled;
    index += length;
  }
  return formula;
}
