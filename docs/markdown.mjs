/** What the generators of the reference pages share. */
import { format } from 'prettier';

export const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

export function table(heads, rows) {
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
}

export const page = (text) =>
  format(`<!-- Generated from the doc comments by \`npm run docs:api\`. -->\n\n${text}`, {
    parser: 'markdown',
    singleQuote: true,
    printWidth: 100,
  });
