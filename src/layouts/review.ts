/** The answers so far, as text, each with a way back to its field. */
import { html } from 'lit';
import { readFields } from '../reading/read-fields.js';
import { fieldsIn, type Box } from './box.js';
import type { Layout } from './registry.js';

export const review: Layout = {
  draw(view, { reviewed }) {
    // Outside steps, it reviews the whole object.
    const whole: Box = { type: '', id: '', items: view.field.children };
    const parts = (reviewed ?? [whole]).map((part) =>
      readFields(view, fieldsIn(part), { changeable: !view.readonly, title: part.title }),
    );
    return html`<div class="sf-stack">${parts}</div>`;
  },
};
