/** The pane of the selected entry: its settings, what only JSON can change, and its key. */
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { separable, separate } from '../core/add.js';
import type { Field } from '../core/field.js';
import { isSchema } from '../core/is-schema.js';
import { sharedWith } from '../core/mentions.js';
import { keptKeywords } from '../core/settings.js';
import type { Editor } from '../editor.js';
import { icon } from './icons.js';
import { button, iconOf } from './parts.js';

const MOST_NAMED = 8;

function sharing(editor: Editor, field: Field): unknown {
  const others = sharedWith(field);
  if (!others.length) return nothing;
  const { say } = editor;
  const onClick = (): boolean => editor.apply(() => separate(field));
  return html`<div class="sfb-note">
    ${say('shared')}
    <ul>
      ${others.slice(0, MOST_NAMED).map((other) => html`<li>${editor.fullLabelOf(other)} <code>${other.path}</code></li>`)}
      ${others.length > MOST_NAMED ? html`<li>+${others.length - MOST_NAMED}</li>` : nothing}
    </ul>
    ${separable(field) && button({ action: 'separate', text: say('separate'), onClick })}
  </div>`;
}

function kept({ say }: Editor, field: Field): unknown {
  const keywords = keptKeywords(field);
  if (!keywords.length) return nothing;
  return html`<p class="sfb-note">
    ${say('kept')} ${keywords.map((name) => html`<code>${name}</code> `)}
  </p>`;
}

export function inspector(editor: Editor, form: HTMLElement): TemplateResult {
  const { say, entry, design } = editor;
  const { box, field, isLoose } = entry;
  const isMember = isLoose && !box;
  const tool = (action: 'duplicate' | 'remove'): TemplateResult =>
    button({
      action,
      text: say(action),
      icon: action,
      look: 'tool',
      onClick: () => editor[action](),
    });
  const key = html`<sfb-key .editor=${editor} .key=${field.key} .say=${say}></sfb-key>`;
  const json = html`<sfb-json .editor=${editor} .field=${field} .say=${say}></sfb-json>`;
  const settings = isSchema(design.schema)
    ? html`${box ? nothing : sharing(editor, field)}
      ${box?.kind === 'columns' ? nothing : form}${box ? nothing : kept(editor, field)}`
    : html`<p class="sfb-note">${say('notSchema')}</p>`;
  return html`<div class="sfb-pane sfb-inspector" role="group" aria-label=${say('settings')}>
    <div class="sfb-head">
      ${icon(iconOf(entry))}
      <span class="sfb-title">${entry.parent ? editor.captionOf(entry) : say('form')}</span>
      ${isMember ? tool('duplicate') : nothing}${isLoose ? tool('remove') : nothing}
    </div>
    ${keyed(
      editor.selections,
      html`<div class="sfb-scroll">${settings}${box ? nothing : json}</div>
        ${isMember ? key : nothing}`,
    )}
  </div>`;
}
