import { LIBRARIES } from '../libraries.js';
import { medianOf, type Contest } from '../measure/comparison.js';
import type { Run, Start } from '../measure/starts.js';
import { figure, section, table } from './markdown.js';

const TABLES: [title: string, Start, keyof Run][] = [
  ['Mount', 'warm', 'mount'],
  ['CPU per key', 'warm', 'perKey'],
  ['Mount on a cold page', 'cold', 'mount'],
  ['Cold page, from navigation to a usable form', 'cold', 'usable'],
  ['The same, with the CPU slowed 4× and on slow 4G', 'slow', 'usable'],
];

function medianTable(contests: Contest[], name: keyof Run): string {
  const libraries = [
    ...new Set(contests.flatMap(({ series }) => series.map(({ library }) => library))),
  ];
  return table(
    ['Library', ...contests.map(({ workload }) => workload.title)],
    libraries.map((library) => [
      LIBRARIES[library].title,
      ...contests.map((contest) => figure(medianOf(contest, library, name))),
    ]),
  );
}

function failuresIn({ workload, start, series }: Contest): string[] {
  return series
    .filter(({ failure }) => failure)
    .map(({ library, runs, failure }) => {
      const subject = `${LIBRARIES[library].title}, ${workload.title}, ${start}`;
      return `- ${subject}, round ${runs.length + 1}: ${failure}.`;
    });
}

export function comparisonReport(all: Contest[]): string {
  const sections = TABLES.flatMap(([title, wanted, name]) => {
    const contests = all.filter(
      ({ start, workload }) => start === wanted && (name !== 'perKey' || workload.scenario),
    );
    return contests.length ? section(`${title}, median ms`, medianTable(contests, name)) : [];
  });
  const failures = all.flatMap(failuresIn);
  if (failures.length) sections.push(section('Not counted, and not retried', failures.join('\n')));
  return sections.join('\n');
}
