/** Three significant digits or a whole number; a dash for a figure that was not taken. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return '–';
  const precision = Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : {};
  return value.toLocaleString('en', { maximumFractionDigits: 0, ...precision });
}

export function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

export function section(title: string, ...blocks: string[]): string {
  return `${[`### ${title}`, ...blocks].filter(Boolean).join('\n\n')}\n`;
}
