import { html, nothing } from 'lit';
import type { Field } from '../model/tree/field.js';
import { labelOf } from '../model/wording/labels.js';
import { messageFor } from '../model/wording/messages.js';
import type { FieldView } from '../view/field-view.js';

/** More links than this would bury the form. The heading still counts them all. */
const MOST_LINKS = 10;

/** A list of the errors on show, each a link to its field. */
export function summary(root: FieldView): unknown {
  const { field, words, stage } = root;
  const links: unknown[] = [];
  const collect = (each: Field): void => {
    if (!each.showing || links.length >= MOST_LINKS) return;
    const go = (event: Event): void => {
      event.preventDefault();
      stage.host.reveal(each);
    };
    const place = each.trail
      .slice(1)
      .slice(-3)
      .map((above) => labelOf(above, words))
      .join(' › ');
    for (const problem of each.shownProblems) {
      const message = messageFor(problem, each, words);
      const href = `#${stage.existingView(each)?.id ?? root.id}`;
      links.push(
        html`<li><a href=${href} @click=${go}>${place ? `${place}: ${message}` : message}</a></li>`,
      );
    }
    each.children.forEach(collect);
  };
  collect(field);
  if (!links.length) return nothing;
  return html`<div class=${root.part('summary')}>
    <strong role="alert">${words.text('summary', { limit: field.showing })}</strong>
    <ul>
      ${links}
    </ul>
  </div>`;
}
