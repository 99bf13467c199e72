import { html, nothing } from 'lit';
import type { Field } from '../model/tree/field.js';
import { labelOf } from '../model/wording/labels.js';
import { messageFor } from '../model/wording/messages.js';
import type { FieldView } from '../view/field-view.js';

/** More links than this would bury the form. The heading still counts them all. */
const MOST_LINKS = 10;

const isFromServer = ({ keyword }: { keyword: string }): boolean => keyword === 'server';

export function showsServerError(field: Field): boolean {
  if (!field.showing) return false;
  return field.shownProblems.some(isFromServer) || field.children.some(showsServerError);
}

/** The first field with an error on show. What is said of the whole form comes last. */
export function firstShown(field: Field): Field {
  const child = field.children.find((each) => each.showing);
  return child ? firstShown(child) : field;
}

/** A list of the errors on show, each a link to its field. Those that have none come first. */
export function summary(root: FieldView, customError: string): unknown {
  const { field, words, stage } = root;
  const general = customError ? [customError] : [];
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
      const text = place ? `${place}: ${message}` : message;
      if (each === field && root.widget.hasMembers && isFromServer(problem)) general.push(message);
      else links.push(html`<li><a href=${href} @click=${go}>${text}</a></li>`);
    }
    each.children.forEach(collect);
  };
  collect(field);
  if (!links.length && !general.length) return nothing;
  const limit = field.showing + (customError ? 1 : 0) - general.length;
  return html`<div class=${root.part('summary')} tabindex="-1">
    <div role="alert">
      ${general.map((message) => html`<p class=${root.part('error')}>${message}</p>`)}
      ${links.length ? html`<strong>${words.text('summary', { limit })}</strong>` : nothing}
    </div>
    ${
      links.length
        ? html`<ul>
            ${links}
          </ul>`
        : nothing
    }
  </div>`;
}
