/**
 * Our place in the page's cascade. Rules outside any layer withstand a reset, but also beat every
 * layered utility, such as those of Tailwind 4. Rules in a layer do neither.
 */

/** Tailwind's order, stated in case our sheet comes first. Ours are the weakest of the utilities. */
const LAYER = '@layer theme,base,components,utilities;@layer utilities.schema-form';

const COMMENT = /\/\*.*?\*\//gs;
const KEYFRAMES = /@keyframes[^{]*\{([^{}]*\{[^}]*\})*\s*\}/g;
const DECLARATION = /([\w-]+)\s*:[^;{}]*(?=[;}])/g;

/**
 * The same rules twice: in a layer, and outside with `revert-layer` for every value. Where the
 * second copy beats an unlayered rule of the page, the layers decide. This costs the browser more,
 * so it is used only where the page has put classes of its own on a form.
 */
export function yielding(rules: string): string {
  const plain = rules.replace(COMMENT, '').replace(KEYFRAMES, '');
  return `${LAYER}{${rules}}${plain.replace(DECLARATION, '$1:revert-layer')}`;
}
