import { html, type TemplateResult } from 'lit';
import { outlineOf } from '../core/outline.js';
import type { Editor } from '../editor.js';
import { icon } from './icons.js';
import { button } from './parts.js';

/** The name of the form, which leads to its settings, and what concerns the whole design. */
export function toolbar(editor: Editor): TemplateResult {
  const { say, history, design } = editor;
  const travel = (action: 'undo' | 'redo', isOn: boolean): TemplateResult =>
    button({
      action,
      text: say(action),
      icon: action,
      look: 'tool',
      isOff: !isOn,
      onClick: () => editor.travel(action),
    });
  const dialog = (action: 'import' | 'export'): TemplateResult =>
    button({
      action,
      text: say(action),
      icon: action,
      onClick: () => editor.set({ dialog: action }),
    });
  const selectForm = (): void => {
    editor.select('');
    editor.set({ focus: 'label' });
  };
  return html`<div class="sfb-bar">
    <button
      type="button"
      form=""
      class="sfb-button sfb-form-name"
      data-action="form"
      title=${say('form')}
      @click=${selectForm}
    >
      <span>${editor.captionOf(outlineOf(design))}</span>${icon('form')}
    </button>
    ${travel('undo', history.canUndo)}${travel('redo', history.canRedo)}
    ${dialog('import')}${dialog('export')}
  </div>`;
}
