/** Takes chosen files into the value: checks them, then reads or uploads them. */
import { messageOf } from '../../json/schema-error.js';
import { asList, childOf, type Json } from '../../json/values.js';
import { enter } from '../../model/edits/enter.js';
import type { FieldView } from '../../view/field-view.js';
import { onOtherDocument } from './document-watch.js';
import { choiceShape, isMany } from './options.js';

function readAsDataUrl({ element }: FieldView, file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new (element.ownerDocument.defaultView ?? globalThis).FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** A media type without parameters such as `; charset=utf-8`. */
const bare = (types: string): string => types.replace(/\s*;("[^"]*"|[^,])*/g, '');

/**
 * Systems disagree on the type of these files, or know of none: Windows calls a CSV file a
 * spreadsheet. So their names count too.
 */
const ENDINGS: Record<string, string> = {
  csv: '.csv',
  gzip: '.gz',
  javascript: '.js',
  markdown: '.md',
  'pem-file': '.pem',
  sql: '.sql',
  toml: '.toml',
  xml: '.xml',
  yaml: '.yaml,.yml',
  zip: '.zip',
};

function withEndings(accept: string): string {
  const subtypes = [...accept.toLowerCase().matchAll(/\/(?:x-)?([\w-]+)\s*(?=,|$)/g)];
  return [accept, ...subtypes.flatMap(([, name]) => childOf(ENDINGS, name!) ?? [])].join();
}

/** The types of file to take, as in the native `accept`. */
export function acceptOf(view: FieldView): string | undefined {
  const accept = bare(
    `${view.hints.accept ?? choiceShape(view).annotation('contentMediaType') ?? ''}`,
  );
  // That type says that the content can be anything.
  if (accept && accept !== 'application/octet-stream') return withEndings(accept);
  return view.widgetName === 'photo' ? 'image/*' : undefined;
}

export const takesSeveral = (view: FieldView): boolean =>
  isMany(view) && view.hints.multiple !== false;

function refusal(view: FieldView, { name, type, size }: File): string | undefined {
  const accept = acceptOf(view);
  const allows = (rule: string): boolean => {
    if (rule.startsWith('.')) return name.toLowerCase().endsWith(rule);
    return rule.endsWith('*') ? type.startsWith(rule.replace(/\*.*/, '')) : bare(type) === rule;
  };
  const rules = accept?.toLowerCase().split(',');
  if (rules?.every((rule) => !allows(rule.trim()))) return view.text('fileType', { name, accept });
  const limit = view.hints.maxSize ?? Infinity;
  if (size <= limit) return undefined;
  const [unit, bytes] =
    limit < 1e3 ? ['byte', 1] : limit < 1e6 ? ['kilobyte', 1e3] : ['megabyte', 1e6];
  const format = { style: 'unit', unit, maximumFractionDigits: 1 } as const;
  const most = (limit / bytes).toLocaleString(view.words.locale, format);
  return view.text('fileSize', { name, size: most });
}

export class Intake {
  /** Stored value → the name of the file that it came from. */
  readonly names = new Map<Json, string>();
  /** Each file that is on its way, with the part of it that has arrived. */
  readonly #underway = new Set<{ fraction: number }>();
  #request = new AbortController();
  /** Settles once the files that were chosen so far are in the value. */
  #queue: Promise<unknown> | undefined;
  readonly #view: FieldView;

  constructor(view: FieldView) {
    this.#view = view;
    onOtherDocument(view, () => {
      if (view.notice) view.update();
      view.notice = undefined;
      if (this.#underway.size) this.#abort();
    });
  }

  /** From 0 to 1, while any file is on its way. */
  get progress(): number | undefined {
    const parts = [...this.#underway];
    if (!parts.length) return undefined;
    return parts.reduce((sum, { fraction }) => sum + fraction, 0) / parts.length;
  }

  #abort(): void {
    this.#request.abort();
    this.#request = new AbortController();
    this.#queue = undefined;
    this.#underway.clear();
    this.#announce();
  }

  /** The form is `pending` while any file is on its way. */
  #announce(): void {
    const view = this.#view;
    view.form.tasks[this.#underway.size ? 'add' : 'delete'](this);
    view.update();
    view.form.publish();
  }

  #report(message: string): void {
    const view = this.#view;
    view.notice = view.notice ? `${view.notice}\n${message}` : message;
    view.update();
  }

  /** What to store for a file: nothing, if it fails. */
  async #fetch(file: File, signal: AbortSignal, part: { fraction: number }): Promise<string[]> {
    const view = this.#view;
    const upload = view.hints.upload ?? view.stage.host.setting('upload');
    const onProgress = (fraction: number): void => {
      part.fraction = fraction || 0;
      view.update();
    };
    try {
      const value =
        view.hints.store === 'name'
          ? file.name
          : await (upload ? upload(file, { signal, onProgress }) : readAsDataUrl(view, file));
      if (typeof value !== 'string') throw new TypeError('upload() returned no URL');
      this.names.set(value, file.name);
      return [value];
    } catch (error) {
      const reason = messageOf(error);
      if (!signal.aborted) this.#report(view.text('fileFailed', { name: file.name, reason }));
      return [];
    } finally {
      onProgress(1);
    }
  }

  /** Stores every file that it can, in the order of choosing, and names each one that it cannot. */
  take(chosen: File[]): void {
    const view = this.#view;
    if (!chosen.length) return;
    if (!this.#underway.size) view.notice = undefined;
    const files = chosen.filter((file) => {
      const reason = refusal(view, file);
      if (reason) this.#report(reason);
      return !reason;
    });
    if (!files.length) return;
    if (!takesSeveral(view)) this.#abort();
    const { signal } = this.#request;
    const parts = files.map(() => ({ fraction: 0 }));
    for (const part of parts) this.#underway.add(part);
    this.#announce();
    const fetched = Promise.all(files.map((file, at) => this.#fetch(file, signal, parts[at]!)));
    this.#queue = Promise.all([fetched, this.#queue]).then(([values]) => {
      if (signal.aborted) return;
      for (const part of parts) this.#underway.delete(part);
      // Whoever hears of the edit, or of the end of `pending`, finds the other done too.
      if (!this.#underway.size) view.form.tasks.delete(this);
      this.#store(values.flat());
      this.#announce();
    });
  }

  /** Not through the view, which would drop the files if the field has been locked meanwhile. */
  #store(values: string[]): void {
    const view = this.#view;
    if (!values.length) return;
    const earlier = takesSeveral(view) ? asList(view.value) : [];
    const value = isMany(view) ? [...earlier, ...values] : values[0];
    view.stage.host.edit(view.field, (form) => enter(form, view.field, value));
  }
}
