/** A part of the form that opens and closes. */
import { html, nothing } from 'lit';
import type { Field } from '../model/tree/field.js';
import type { FieldView } from '../view/field-view.js';
import type { Fold } from './box.js';

/** How many errors these fields show, if any. */
export function errorBadge(view: FieldView, fields: readonly Field[]): unknown {
  const limit = fields.reduce((sum, field) => sum + field.showing, 0);
  return limit
    ? html`<span class=${view.part('count')} role="img" aria-label=${view.text('errors', { limit })}
        >${limit}</span
      >`
    : nothing;
}

export function digestLine(text: string | undefined): unknown {
  return text ? html`<span class="sf-digest">${text}</span>` : nothing;
}

interface Section {
  id: string;
  fold: Fold;
  heading: unknown;
  /** The fields whose errors it counts. */
  fields: readonly Field[];
  /** Shown beside the heading, also while it is open. */
  summary?: string;
  moreClasses?: string;
  /** Called once the section has been open. */
  body(): unknown;
}

export function section(view: FieldView, given: Section): unknown {
  const { id, fold, heading, fields, summary, moreClasses = '', body } = given;
  const toggle = ({ target }: Event): void => {
    const { open } = target as HTMLDetailsElement;
    if (open === fold.open) return;
    Object.assign(fold, { open, chosen: true });
    view.update();
  };
  // The `toggle` event comes a task after the click, which would show an empty section for a frame.
  const build = (): void => {
    fold.built = true;
    view.update();
  };
  fold.built ||= fold.open;
  const digest = summary || (fold.open ? undefined : fold.digest?.());
  return html`<details
    class=${view.part('section') + moreClasses}
    .open=${fold.open}
    @toggle=${toggle}
  >
    <summary id="${id}-summary" @click=${build}>
      ${heading} ${digestLine(digest)} ${errorBadge(view, fields)}
    </summary>
    ${fold.built ? body() : nothing}
  </details>`;
}
