import type { Upload } from '../hints/control-hints.js';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { asList, display, type Json } from '../json/values.js';
import { messageOf } from '../json/schema-error.js';
import { control } from '../view/attributes.js';
import { button } from '../view/buttons.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside } from '../view/focus.js';
import type { Watcher } from '../view/stage.js';
import type { Widget } from '../view/widget.js';
import { choiceShape, isMany } from './options.js';

function readAsDataUrl(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function acceptOf(view: FieldView): string | undefined {
  const accept = view.hints.accept ?? choiceShape(view).annotation('contentMediaType');
  return accept ? String(accept) : view.widgetName === 'photo' ? 'image/*' : undefined;
}

function refusal(view: FieldView, { name, type, size }: File): string | undefined {
  const accept = acceptOf(view);
  const allows = (rule: string): boolean =>
    rule.startsWith('.')
      ? name.toLowerCase().endsWith(rule)
      : rule.endsWith('*')
        ? type.startsWith(rule.replace(/\*.*/, ''))
        : type === rule;
  if (
    accept &&
    !accept
      .toLowerCase()
      .split(/\s*,\s*/)
      .some(allows)
  )
    return view.text('fileType', { name, accept });
  const limit = Number(view.hints.maxSize ?? Infinity);
  if (size <= limit) return undefined;
  const [unit, bytes] =
    limit < 1e3 ? ['byte', 1] : limit < 1e6 ? ['kilobyte', 1e3] : ['megabyte', 1e6];
  const most = (limit / bytes).toLocaleString(view.words.locale, {
    style: 'unit',
    unit,
    maximumFractionDigits: 1,
  });
  return view.text('fileSize', { name, size: most });
}

/** Takes chosen files into the value. Until all of them are in, the value stays as it was. */
class Intake implements Watcher {
  readonly view: FieldView;
  /** Stored value → the name of the file that it came from. */
  readonly names = new Map<Json, string>();
  progress = 0;
  request: AbortController | undefined;
  #startedFrom: unknown;

  constructor(view: FieldView) {
    this.view = view;
    view.stage.watchers.add(this);
  }

  /** Neither a file nor its refusal belongs to a document that was loaded after it was chosen. */
  check(): void {
    const { view } = this;
    if (view.form.history === this.#startedFrom) return;
    if (view.notice) view.update();
    view.notice = undefined;
    this.stop();
  }

  stop(): void {
    const { view, request } = this;
    if (!request) return;
    request.abort();
    this.#finish();
    view.form.publish();
  }

  #finish(): void {
    this.request = undefined;
    this.view.form.tasks.delete(this);
    this.view.update();
  }

  async take(files: File[]): Promise<void> {
    const { view } = this;
    const { form, hints } = view;
    this.stop();
    this.#startedFrom = form.history;
    view.notice = files.map((file) => refusal(view, file)).find(Boolean);
    view.update();
    if (view.notice || !files.length) return;
    const upload = (hints.upload ?? view.stage.host.setting('upload')) as Upload | undefined;
    const { signal } = (this.request = new AbortController());
    const stored: Json[] = [];
    this.progress = 0;
    form.tasks.add(this);
    form.publish();
    const onProgress = (fraction: number): void => {
      this.progress = (stored.length + fraction) / files.length;
      view.update();
    };
    for (const file of files) {
      try {
        const value =
          hints.store === 'name'
            ? file.name
            : await (upload ?? readAsDataUrl)(file, { signal, onProgress });
        if (signal.aborted) return;
        if (typeof value !== 'string') throw new TypeError('upload() returned no URL');
        stored.push(value);
        this.names.set(value, file.name);
      } catch (error) {
        if (!signal.aborted)
          view.notice = view.text('fileFailed', { name: file.name, reason: messageOf(error) });
        return signal.aborted ? undefined : this.stop();
      }
    }
    this.#finish();
    const earlier = hints.multiple === false ? [] : asList(view.value);
    view.enter(isMany(view) ? [...earlier, ...stored] : stored[0]);
    form.publish();
  }
}

const create = (view: FieldView): Intake => new Intake(view);

/** A strict CSP refuses `data:` images, but has no say over what is drawn on a canvas. */
async function drawInstead({ target }: Event): Promise<void> {
  const image = target as HTMLImageElement;
  image.hidden = true;
  try {
    const bytes = Uint8Array.from(atob(image.src.split(',')[1]!), (byte) => byte.charCodeAt(0));
    const bitmap = await createImageBitmap(new Blob([bytes]), { resizeHeight: 192 });
    const { width, height } = bitmap;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
    image.after(canvas);
  } catch {
    // Not an image after all. The name beside it still stands for the file.
  }
}

function fileRow(view: FieldView, value: Json, onRemove: () => void): unknown {
  const text = display(value);
  const [, type, ownName] = /^data:([^;,]*)(?:;name=([^;,]*))?/.exec(text) ?? [];
  // Unlike `decodeURIComponent`, this does not throw on a stray `%`.
  const decoded = ownName && new URLSearchParams(`=${ownName.replaceAll('+', '%2B')}`).get('');
  const name = view.state(create).names.get(value) ?? decoded ?? type ?? text;
  const isImage = type
    ? type.startsWith('image/')
    : view.widgetName === 'photo' && /^(https?:|blob:|\/)/.test(text);
  return html`<li>
    ${isImage ? keyed(text, html`<span><img alt="" src=${text} referrerpolicy="no-referrer" @error=${drawInstead} /></span>`) : nothing}
    <span class="sf-file-name"><bdi>${name}</bdi></span>
    ${view.readonly ? nothing : button(view, { action: 'remove', name: `${view.text('remove')}: ${name}`, onClick: onRemove })}
  </li>`;
}

export const file: Widget = {
  frame: 'control',
  suits: (view) => choiceShape(view).type === 'string',
  render(view) {
    const { hints } = view;
    const intake = view.state(create);
    const values = asList(view.value).filter((value) => value !== '');
    const choose = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      void intake.take([...input.files!]);
      // So that choosing the same file again is a change.
      input.value = '';
    };
    const remove = (index: number): void => {
      view.enter(isMany(view) ? values.toSpliced(index, 1) : undefined);
      focusInside(view);
    };
    const shown = control(view, 'file', {
      type: 'file',
      accept: acceptOf(view),
      multiple: isMany(view) && hints.multiple !== false,
      capture: view.widgetName === 'photo' && (hints.capture ?? 'environment'),
      disabled: !view.editable,
      'aria-required': false,
    });
    const caption =
      hints.buttonText ?? view.text(view.widgetName === 'photo' ? 'choosePhoto' : 'chooseFile');
    return html`${
        values.length
          ? html`<ul class="sf-files">
              ${values.map((value, index) => fileRow(view, value, () => remove(index)))}
            </ul>`
          : nothing
      }
      <span class="sf-picker"
        ><input ${shown} @change=${choose} /><span class=${view.part('button')} aria-hidden="true"
          >${caption}</span
        ></span
      >
      ${intake.request ? html`<progress aria-label=${view.text('loading')} value=${intake.progress || nothing}></progress>` : nothing}`;
  },
};
