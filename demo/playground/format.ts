const WIDTH = 64;

function oneLine(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, ' ');
}

/** JSON text that keeps short objects and arrays on one line. `undefined` gives no text. */
export function formatJson(value: unknown, indent = '', taken = 0): string {
  if (value === undefined) return '';
  const line = oneLine(value);
  const fits = indent ? indent.length + taken + line.length <= WIDTH : line.length <= 2;
  if (fits || typeof value !== 'object' || value === null) return line;
  const isArray = Array.isArray(value);
  const inner = `${indent}  `;
  const members = Object.entries(value).map(([key, member]) => {
    const name = isArray ? '' : `${JSON.stringify(key)}: `;
    return inner + name + formatJson(member, inner, name.length);
  });
  if (!members.length) return line;
  return `${isArray ? '[' : '{'}\n${members.join(',\n')}\n${indent}${isArray ? ']' : '}'}`;
}
