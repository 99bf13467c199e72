import 'axe-core/axe.min.js';

/** What axe finds against WCAG 2.2 AA in each colour scheme, as text that a failure can show. */
export async function violations(element, schemes = ['light', 'dark']) {
  const { style } = document.documentElement;
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const found = [];
  for (const scheme of schemes) {
    // Axe takes a page without a background to be white.
    Object.assign(style, { colorScheme: scheme, background: 'Canvas' });
    // Only contrast depends on the scheme.
    const runOnly = scheme === schemes[0] ? tags : ['color-contrast'];
    const result = await window.axe.run(element, { runOnly, resultTypes: ['violations'] });
    for (const { id, nodes } of result.violations) {
      found.push(...nodes.map((node) => `${scheme} ${id}: ${node.html} ${node.failureSummary}`));
    }
  }
  Object.assign(style, { colorScheme: '', background: '' });
  return found;
}
