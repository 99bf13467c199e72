import { html, nothing, type TemplateResult } from 'lit';
import { isSchema } from '../core/is-schema.js';
import { hasOwnLayout } from '../core/hints.js';
import { labelFor } from '../core/names.js';
import type { Editor } from '../editor.js';
import type { Tool } from '../tools.js';
import type { TextKey } from '../texts/english.js';
import type { Drag } from './drag.js';
import { icon } from './icons.js';

const FIELDS: Tool[] = [
  'text',
  'longText',
  'number',
  'money',
  'choice',
  'choices',
  'yesNo',
  'date',
  'email',
  'file',
  'total',
];
const GROUPS: Tool[] = ['group', 'list', 'table'];
const BOXES: Tool[] = ['step', 'tab', 'section', 'columns', 'note'];

/** What can be added. A click adds at the selection, and a drag adds where it ends. */
export function palette(editor: Editor, drag: Drag): TemplateResult {
  const { say, design } = editor;
  const widgets = editor.widgets.map((widget) => ({ widget, title: labelFor(widget) }));
  const tile = (tool: Tool): TemplateResult => {
    const isWidget = typeof tool === 'object';
    const name = isWidget ? tool.title : say(tool);
    return html`<button
      type="button"
      form=""
      class="sfb-tile"
      data-action="add"
      data-kind=${isWidget ? tool.widget : tool}
      ?disabled=${!isSchema(design.schema)}
      @click=${() => editor.add(tool)}
      @pointerdown=${(event: PointerEvent) => drag.start(event, { tool }, name)}
    >
      ${icon(isWidget ? 'widget' : tool)}<span>${name}</span>
    </button>`;
  };
  const shelf = (title: TextKey, tools: Tool[]): unknown =>
    tools.length
      ? html`<div class="sfb-shelf" role="group" aria-label=${say(title)}>
          <span class="sfb-caption" aria-hidden="true">${say(title)}</span>
          <div>${tools.map(tile)}</div>
        </div>`
      : nothing;
  return html`<div class="sfb-palette">
    ${shelf('addField', FIELDS)} ${shelf('addGroup', GROUPS)}
    ${shelf('addLayout', hasOwnLayout(design) ? [] : BOXES)} ${shelf('addWidget', widgets)}
  </div>`;
}
