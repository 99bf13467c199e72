/**
 * How styles are written: `look(css`…`)`. Each scope is a `:where`, which adds no specificity, and
 * `&` stands for it. Rules have no `@layer`, since the element gives them their place in the cascade.
 */

/** Marks CSS for editors, the formatter and the build, which minifies it if it has no `${}`. */
export const css = String.raw;

const scope =
  (selector: string) =>
  (rules: string): string =>
    `:where(${selector}){${rules}}`;

/** What a form cannot work without, even when `unstyled`. */
export const always = scope('schema-form');

/** Where things go. It holds beside any `classes`, even with `unstyled`. */
export const structure = scope('schema-form:not([unstyled])>.sf-root,.sf-root[data-classes]');

/** How things appear. It holds beside a preset, which lends it colours. */
export const look = scope('schema-form:not([unstyled])>.sf-root,.sf-root[data-classes=preset]');

/** How inputs, buttons and tabs appear: the parts that a preset draws by itself. */
export const controlLook = scope('schema-form:not([unstyled])>.sf-root:not([data-classes=preset])');

/** One text of CSS, or several. A text that widgets share is adopted once. */
export type Styles = string | readonly string[];
