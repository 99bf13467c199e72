/** An author's text: plain, or Markdown if the page has asked for that. */
import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Registry } from '../registry/registry.js';
import { attributes, type Attributes } from './attributes.js';
import type { Styles } from './css.js';
import type { FieldView } from './field-view.js';

export interface TextFormat {
  styles: Styles;
  render(text: string): unknown;
}

export const textFormats = new Registry<TextFormat>('text format');

function formatted(text: string, render: TextFormat['render']): unknown {
  try {
    return render(text) ?? text;
  } catch (error) {
    console.error(error);
    return text;
  }
}

/** An element around a text. One that `isLiteral` is never read as Markdown. */
export function paragraph(
  view: FieldView,
  text: string,
  shown: Attributes,
  isLiteral = false,
): unknown {
  const { host } = view.stage;
  const isMarkdown = !isLiteral && host.setting('markdown');
  const format = isMarkdown && !host.awaits(textFormats, 'markdown') && textFormats.get('markdown');
  if (!format) return html`<p ${attributes(shown)}>${text}</p>`;
  host.adopt(format.styles);
  const render = host.setting('renderMarkdown') ?? format.render;
  return html`<div ${attributes({ ...shown, class: `${shown.class} sf-markdown` })}>
    ${guard([text, render], () => formatted(text, render))}
  </div>`;
}
