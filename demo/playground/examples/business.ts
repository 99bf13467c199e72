import application from './application.json';
import type { Example } from './example.js';
import { gateway } from './gateway.js';
import invoice from './invoice.json';

export const business: Example[] = [
  {
    id: 'invoice',
    title: 'Invoice',
    summary:
      'Totals, money and a rule across dates, in JSON alone. Change a quantity, switch to Deutsch or Français, or to View.',
    ...invoice,
  },
  {
    id: 'application',
    title: 'Application form',
    summary:
      'Steps that end in a review, in JSON alone. An applicant under 18 is asked for a guardian. It also speaks French and German.',
    ...application,
  },
  {
    id: 'gateway',
    title: 'A large configuration',
    summary:
      'Compact shows only what is set, required or wrong. Search for “timeout”, or turn Compact off to see it all.',
    view: { compact: true, markdown: true },
    ...gateway,
  },
];
