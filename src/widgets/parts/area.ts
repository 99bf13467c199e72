import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { isSecret } from '../../hints/secret.js';
import { control, type Attributes } from '../../view/attributes.js';
import { always, css } from '../../view/css.js';
import { isWebKit } from '../../view/engine.js';
import type { FieldView } from '../../view/field-view.js';
import { affixed } from './affixes.js';
import { enterText, placeholderOf, type Reading, type TextControl } from './typing.js';

/** Every engine has this property, under this name. */
const mask = always(css`
  textarea[data-secret] {
    -webkit-text-security: disc;
  }
`);

/** WebKit doubles the last line break of what is pasted under a mask, but not of inserted text. */
function pasteAsText(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text');
  const { ownerDocument } = event.target as Element;
  if (text && ownerDocument.execCommand('insertText', false, text)) event.preventDefault();
}

/** A `<textarea>` that shows `text` until it is typed in, and is about as high as that. */
export function area(
  view: FieldView,
  text: string,
  read: (text: string) => Reading,
  more?: Attributes,
): unknown {
  const isMasked = isSecret(view.field);
  if (isMasked) view.stage.host.adopt(mask);
  const shown = control(view, 'input', {
    rows: view.hints.rows ?? Math.max(text.split('\n', isMasked ? 5 : 12).length, 3),
    readonly: view.readonly,
    placeholder: placeholderOf(view),
    // A browser would keep the text for Back, and may send it away to check its spelling.
    ...(isMasked && { autocomplete: 'off', spellcheck: 'false', 'data-secret': true }),
    ...more,
  });
  const type = ({ target }: Event): void => {
    const { value } = target as TextControl;
    enterText(view, value, read(value));
  };
  const current = view.field.screen.draft?.text ?? text.replace(/\r\n?/g, '\n');
  const paste = isMasked && isWebKit() ? pasteAsText : undefined;
  return affixed(
    view,
    html`<textarea ${shown} .value=${live(current)} @input=${type} @paste=${paste}></textarea>`,
  );
}
