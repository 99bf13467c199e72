import type { SchemaFormElement } from 'schema-form-element';
import { pause } from '../pause.js';

const DEPOTS: Record<string, string[]> = {
  Japan: ['Kobe', 'Nagoya', 'Yokohama'],
  Norway: ['Bergen', 'Oslo', 'Tromsø'],
  Portugal: ['Lisbon', 'Porto'],
};
const KINDS = ['Bolt', 'Bracket', 'Hinge', 'Washer'];

export function addSources(form: SchemaFormElement): void {
  const parts = Array.from({ length: 10_000 }, (_, index) => ({
    value: `P${index + 1}`,
    label: `${KINDS[index % KINDS.length]} ${index + 1}`,
  }));
  form.sources = {
    async depots({ root, signal }) {
      const depots = DEPOTS[root.country] ?? [];
      await pause(400, signal);
      return depots;
    },
    async parts({ query, signal }) {
      await pause(250, signal);
      const wanted = query.toLowerCase();
      return parts.filter(({ label }) => label.toLowerCase().includes(wanted));
    },
  };
}
