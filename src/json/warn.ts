const said = new Set<string>();

/** Tells the page's developer of something that the form works around. Each text is logged once. */
export function warnOnce(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`<schema-form>: ${message}`);
}
