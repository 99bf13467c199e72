/** A fieldset that a layout makes, and that stands for nothing in the value. */
import { html, nothing } from 'lit';
import { note } from '../view/note.js';
import { fieldsIn } from './box.js';
import { contents } from './draw.js';
import type { Layout } from './registry.js';
import { section } from './section.js';

export const groupBox: Layout = {
  draw(view, box) {
    const { title, description, fold } = box;
    const id = view.id + box.id;
    const fieldset = (groupClass: string, legendClass: string): unknown =>
      html`<fieldset
        form=""
        class=${groupClass}
        aria-describedby=${description ? `${id}-description` : nothing}
      >
        ${title ? html`<legend class=${legendClass}>${title}</legend>` : nothing}
        ${note(view, 'description', description, { id })}${contents(view, box)}
      </fieldset>`;
    if (!fold || !title) return fieldset(view.part('group'), view.part('legend'));
    return section(view, {
      id,
      fold,
      heading: html`<span class=${view.part('legend')}>${title}</span>`,
      fields: fieldsIn(box),
      body: () => fieldset(`${view.part('group')} sf-plain`, 'sf-hidden'),
    });
  },
};
