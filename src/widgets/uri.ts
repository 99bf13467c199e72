/** A web address. A browser shows `/wiki/Köln`, which a `uri` must have as `/wiki/K%C3%B6ln`. */
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import { lineInput } from './parts/line.js';
import { accepts, enterText, isComposing } from './parts/typing.js';
import { textBox } from './text.js';

const PARTS = /^((?:[a-z][a-z\d+.-]*:)?\/\/(?:[^/?#@]*@)?)([^/?#]*)|^/i;
/** Only the first `#` starts the fragment. */
const UNSAFE = /[^\w.~:/?#@!$&'()*+,;=%-]|%(?![\da-f]{2})|(?<=#.*)#/giu;

function escaped(text: string): string {
  const [origin, start = '', host = ''] = PARTS.exec(text)!;
  const ascii = /[^!-~]/.test(host) ? new URL(`http://${host}`).host : host;
  return start + ascii + text.slice(origin.length).replace(UNSAFE, encodeURIComponent);
}

/** Escapes what was typed, if that is all that keeps the schema from taking it. */
function finish(view: FieldView, { value }: HTMLInputElement): void {
  if (!view.field.screen.draft || !value || accepts(view, value)) return;
  try {
    const text = escaped(value.trim());
    if (accepts(view, text)) enterText(view, text, [text]);
  } catch {
    // It is no address, escaped or not, and its error says so.
  }
}

const draw = lineInput({
  change: finish,
  keydown(view, input, event) {
    if (event.key === 'Enter' && !isComposing(event)) finish(view, input);
  },
});

const absolute = textBox('url', draw);
const relative = textBox('text', draw);

export const uri: Widget = {
  ...absolute,
  render: (view) =>
    (view.field.shape.annotation('format') === 'uri-reference' ? relative : absolute).render(view),
};
