import type { Growth } from '../measure/growth.js';
import { figure, section, table } from './markdown.js';

export function growthReport(all: Growth[]): string {
  const pairs = ['Edit', 'Load', 'Heap'].flatMap((name) => [`${name}, 1,000`, '10,000']);
  const rows = all.map(({ title, small, large }) => [
    title,
    ...[small.edit, large.edit, small.load, large.load].map(figure),
    ...[small.bytes / 1e6, large.bytes / 1e6, large.copy].map(figure),
  ]);
  return section(
    `In Node ${process.versions.node}, median ms and MB`,
    'An edit is one `setValue` and a read of `errors`.',
    table(['Document', ...pairs, 'One copy, 10,000'], rows),
  );
}
