import { ourMedian, type Contest } from '../measure/comparison.js';
import { CYCLE_COUNT, CYCLE_TITLES, type Probes } from '../measure/probes.js';
import { figure, section, table } from './markdown.js';

export function probesReport(all: Contest[], probes: Probes): string {
  const { longestTask, heap, search, rowActions = [], leaks = [] } = probes;
  const rows: string[][] = [];
  const firstScreen = ourMedian(all, 'flat-10000', 'firstScreen');
  if (firstScreen) rows.push(['First screen, 10,000 fields', `${figure(firstScreen)} ms`]);
  if (longestTask !== undefined) {
    rows.push(['Longest task while the rest is built', `${figure(longestTask)} ms`]);
  }
  if (heap) {
    rows.push(['Heap, 1,000 fields', `${figure(heap.small.bytes / 1e6)} MB`]);
    rows.push(['Heap, 10,000 fields', `${figure(heap.large.bytes / 1e6)} MB`]);
  }
  if (search) {
    rows.push(['Search among 10,000 fields, each key', `${search.map(figure).join(', ')} ms`]);
  }
  for (const [action, { time, rebuilt }] of rowActions) {
    rows.push([
      `\`${action}\` among 1,000 rows`,
      `${figure(time)} ms, ${rebuilt} controls rebuilt`,
    ]);
  }
  for (const [cycle, { bytes, nodes }] of leaks) {
    const title = `Growth over ${CYCLE_COUNT} ${CYCLE_TITLES[cycle]}`;
    rows.push([title, `${figure(bytes / 1000)} kB, ${nodes} DOM nodes`]);
  }
  return rows.length > 0
    ? section('`<schema-form>` alone', table(['Measure', 'Figure'], rows))
    : '';
}
