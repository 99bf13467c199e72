/** Reads the hints that a page wrote into their checked form, once for each object. */
import { memo } from '../json/memo.js';
import { childOf, isObject, put, type Loose } from '../json/values.js';
import { warnOnce } from '../json/warn.js';
import type { Check } from './checks.js';
import { CHECKS, NO_HINTS, TEXT_HINTS, type Hints, type TextHint } from './hints.js';

const isTextHint = (name: string): name is TextHint => TEXT_HINTS.includes(name as TextHint);

/** Checks hints that have no `ui:` prefix. One that cannot be used is left out, with a warning. */
export const checkHints = memo((options: Loose): Hints => {
  const hints: Loose = {};
  for (const [name, given] of Object.entries(options)) {
    if (given === undefined) continue;
    const formula = childOf(given, 'formula');
    if (isTextHint(name) && typeof formula === 'string') {
      hints.textFormulas = { ...(hints.textFormulas as Loose), [name]: formula };
      continue;
    }
    const check = childOf(CHECKS, name) as Check<unknown> | undefined;
    const value = check ? check(given) : given;
    // `null` and `false` take back what a weaker source has said.
    if (value !== undefined || !given) put(hints, name, value);
    else warnOnce(`"ui:${name}" cannot be ${describe(given)}. It is ignored.`);
  }
  return hints;
});

function describe(given: unknown): string {
  return typeof given === 'function' ? 'a function' : JSON.stringify(given).slice(0, 60);
}

/** The hints in one object of a `ui` tree or of a schema: its `ui:` keys and its `ui:options`. */
export const hintsIn = memo((source: Loose): Hints => {
  let options: Loose | undefined;
  for (const key in source) {
    if (!key.startsWith('ui:') || source[key] === undefined) continue;
    options ??= isObject(source['ui:options']) ? { ...source['ui:options'] } : {};
    put(options, key.slice(3), source[key]);
  }
  return options ? checkHints(options) : NO_HINTS;
});

/** Rows ask for the same pairs again and again, and so share one result. */
const merged = memo((weak: Hints) =>
  memo((strong: Hints): Hints => {
    const hints = { ...weak, ...strong };
    // A plain text box is asked for in order to read what it holds.
    if (weak.secret && strong.widget === 'text') hints.secret = !!strong.secret;
    if (!weak.textFormulas) return hints;
    const kept = Object.entries(weak.textFormulas).filter(([name]) => !(name in strong));
    return { ...hints, textFormulas: { ...Object.fromEntries(kept), ...strong.textFormulas } };
  }),
);

/** Both sets of hints. Where they differ, `strong` wins. */
export function mergeHints(weak: Hints, strong: Hints): Hints {
  if (weak === NO_HINTS) return strong;
  return strong === NO_HINTS ? weak : merged(weak)(strong);
}
