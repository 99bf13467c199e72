/** Marks CSS for editors, the formatter and the build, which minifies it. */
export const css = String.raw;
