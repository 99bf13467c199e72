import { LIBRARIES } from '../libraries.js';
import { medianOf, type Run, type Series } from '../measure/comparison.js';
import { SCENARIOS } from '../scenarios.js';
import { figure, section, table } from './markdown.js';

function medianTable(all: Series[], name: keyof Run): string {
  const libraries = [...new Set(all.map(({ library }) => library))];
  const scenarios = [...new Set(all.map(({ scenario }) => scenario))];
  return table(
    ['Library', ...scenarios.map((scenario) => SCENARIOS[scenario].title)],
    libraries.map((library) => [
      LIBRARIES[library].title,
      ...scenarios.map((scenario) => figure(medianOf(all, library, scenario, name))),
    ]),
  );
}

function describeFailure({ library, scenario, runs, failure }: Series): string {
  const subject = `${LIBRARIES[library].title}, ${SCENARIOS[scenario].title}`;
  return `- ${subject}, round ${runs.length + 1}: ${failure}.`;
}

export function comparisonReport(all: Series[]): string {
  const failures = all.filter(({ failure }) => failure).map(describeFailure);
  return [
    section('Mount, median ms', medianTable(all, 'mount')),
    section('CPU per key, median ms', medianTable(all, 'perKey')),
    ...(failures.length > 0 ? [section('Not counted, and not retried', failures.join('\n'))] : []),
  ].join('\n');
}
