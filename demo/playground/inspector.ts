/** The lists of errors and events under the form. */
import { html, render } from 'lit';
import type { FormError } from 'schema-form-element';
import { find } from '../site/find.js';
import { tabsIn } from './tabs.js';

const MAX_ROWS = 100;

type Row = [kind: string, path: string, text: string];

const select = tabsIn(find('#inspector'));
let events: Row[] = [];
let eventCount = 0;

function draw(name: 'error' | 'event', rows: Row[], count: number, whenEmpty: string): void {
  const item = ([kind, path, text]: Row): unknown =>
    html`<li>
      <span class="kind">${kind}</span> <code>${path || '(root)'}</code> <bdi>${text}</bdi>
    </li>`;
  const list = html`<ol class="log">
    ${rows.slice(0, MAX_ROWS).map(item)}
  </ol>`;
  render(count ? list : html`<p class="empty">${whenEmpty}</p>`, find(`#${name}s`));
  find(`#${name}-count`).textContent = count ? String(count) : '';
}

function drawEvents(): void {
  draw('event', events, eventCount, 'Edit the form, and its events appear here.');
}

export function showErrors(errors: FormError[]): void {
  const rows = errors.map(({ keyword, path, message }): Row => [keyword, path, message]);
  draw('error', rows, rows.length, 'No errors.');
}

export function logEvent(type: string, path: string, text: string): void {
  events = [
    [type, path, text.length > 300 ? `${text.slice(0, 300)}…` : text],
    ...events.slice(0, MAX_ROWS),
  ];
  eventCount++;
  drawEvents();
}

export function logSubmit(entries: FormData): void {
  for (const [name, value] of [...entries].reverse()) logEvent('submit', name, String(value));
  select('events');
}

export function clearEvents(): void {
  events = [];
  eventCount = 0;
  drawEvents();
}
