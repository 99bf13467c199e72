/** How a stored file is shown: its name, after a thumbnail if it is a picture. */
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { display, type Json } from '../../json/values.js';

/** A longer name is the content itself, as a `binary` string may be. */
const LONGEST_NAME = 200;
const DATA_URL = /^data:([^;,]*)(?:;name=([^;,]*))?/;

/** A strict CSP refuses `data:` images, but has no say over what is drawn on a canvas. */
async function drawInstead({ target }: Event): Promise<void> {
  const image = target as HTMLImageElement;
  image.hidden = true;
  try {
    const bytes = Uint8Array.from(atob(image.src.split(',')[1]!), (byte) => byte.charCodeAt(0));
    const bitmap = await createImageBitmap(new Blob([bytes]), { resizeHeight: 192 });
    const { width, height } = bitmap;
    const canvas = Object.assign(image.ownerDocument.createElement('canvas'), { width, height });
    canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
    image.after(canvas);
  } catch {
    // Not an image after all. The name beside it still stands for the file.
  }
}

/** The name in a data URL, or else its type. Any other value is its own name. */
export function fileName(value: Json): string {
  const text = display(value);
  const [, type, name] = DATA_URL.exec(text) ?? [];
  // Unlike `decodeURIComponent`, this does not throw on a stray `%`.
  const decoded = name && new URLSearchParams(`=${name.replaceAll('+', '%2B')}`).get('');
  return decoded ?? type ?? text.slice(0, LONGEST_NAME);
}

/** A URL is loaded as a picture only where the field `isPhoto`. */
export function fileLabel(
  value: Json,
  { name = fileName(value), isPhoto }: { name?: string; isPhoto: boolean },
): unknown {
  const text = display(value);
  const isImage = text.startsWith('data:image/') || (isPhoto && /^(https?:|blob:|\/)/.test(text));
  const image = html`<span
    ><img alt="" src=${text} referrerpolicy="no-referrer" @error=${drawInstead}
  /></span>`;
  return html`${isImage ? keyed(text, image) : nothing}
    <span class="sf-file-name"><bdi>${name}</bdi></span>`;
}
