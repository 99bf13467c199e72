/** Fields as a document to read: answers under their labels, in sections. */
import { html, nothing } from 'lit';
import { isSecret } from '../hints/secret.js';
import { isObject } from '../json/values.js';
import type { Field } from '../model/tree/field.js';
import { branchLabels } from '../model/wording/branches.js';
import { titleOf } from '../model/wording/labels.js';
import type { SchemaNode } from '../schema/node.js';
import { readUnion, typesOf } from '../schema/union.js';
import type { FieldView } from '../view/field-view.js';
import { paragraph } from '../view/prose.js';
import type { Widget } from '../view/widget.js';
import { answer, isAnswer } from './answer.js';
import { outlineOf, type Entry } from './outline.js';
import { Reader } from './reader.js';
import { readingStyles } from './reading.css.js';
import { columnsOf, table } from './table.js';

const isObjectBranch = (branch: SchemaNode): boolean => typesOf(branch).includes('object');

/** One draw. Each method gives a list of blocks, which is empty where there is nothing to read. */
class Typesetter {
  readonly #reader: Reader;
  /** The fields that a layout further up has placed. */
  readonly #taken = new Set<Field>();
  /** The level of the outermost headings. */
  readonly #level: number;

  constructor(reader: Reader, level: number) {
    this.#reader = reader;
    this.#level = level;
  }

  /** A review also lists what was left open, so that the user can go back to it. */
  #isWorthReading(field: Field): boolean {
    if (field.outOfSight || field.isBranchTag) return false;
    if (this.#reader.isReview || field.value !== undefined) return true;
    const isAsked = field.required && field.parent?.value != null;
    return isAsked || field.hints.text !== undefined;
  }

  #line(label: string, content: unknown, field?: Field): unknown {
    const reader = this.#reader;
    const { view } = reader;
    const change = field ? reader.changeButton(field, label) : nothing;
    const pair = html`<dt class=${view.part('term')}>${label}</dt>
      <dd>
        <div class=${view.part('value')}>${content}</div>
        ${change}
      </dd>`;
    return field
      ? html`<div ${reader.marks(field, 'answer')}>${pair}</div>`
      : html`<div class=${view.part('answer')}>${pair}</div>`;
  }

  #section(title: string, blocks: unknown[], depth: number, field?: Field): unknown {
    const reader = this.#reader;
    const { view } = reader;
    const summary = field && !isSecret(field) && reader.viewOf(field).hints.summary;
    const level = Math.min(this.#level + depth, 6);
    const inside = html`<div class=${view.part('heading')} role="heading" aria-level=${level}>
        ${title}${summary ? html` <span class="sf-aside">${summary}</span>` : nothing}
      </div>
      ${blocks}`;
    const indent = `--_depth:${depth + 1}`;
    return field
      ? html`<section ${reader.marks(field, 'chapter')} .style=${indent}>${inside}</section>`
      : html`<section class=${view.part('chapter')} .style=${indent}>${inside}</section>`;
  }

  /** `lines` are answers that come first. Neighbouring answers share one list. */
  entries(entries: readonly Entry[], depth: number, lines: unknown[] = []): unknown[] {
    const reader = this.#reader;
    const blocks: unknown[] = [];
    const endList = (): void => {
      if (lines.length) blocks.push(html`<dl>${lines.splice(0)}</dl>`);
    };
    const add = (block: unknown): void => {
      endList();
      blocks.push(block);
    };
    for (const entry of entries) {
      if ('text' in entry)
        add(paragraph(reader.view, entry.text, { class: reader.view.part('text') }));
      else if ('title' in entry) {
        const inner = this.entries(entry.entries, depth + 1);
        if (inner.length) add(this.#section(entry.title, inner, depth));
      } else if (this.#isWorthReading(entry.field)) {
        const { field, label = reader.viewOf(field).label } = entry;
        if (isAnswer(field)) lines.push(this.#line(label, answer(reader, field), field));
        else this.#group(field, label, depth).forEach(add);
      }
    }
    endList();
    return blocks;
  }

  #group(field: Field, label: string, depth: number): unknown[] {
    const [only, other] = field.children.filter((child) => this.#isWorthReading(child));
    // Groups that hold nothing but each other share a heading, which spares an indent.
    const isShell = !field.hints.layout && !field.choosers.length && !other;
    if (isShell && only && !isAnswer(only) && !this.#taken.has(only))
      return this.#group(only, `${label} › ${this.#reader.viewOf(only).label}`, depth);
    const inner = this.members(field, depth + 1);
    return inner.length ? [this.#section(label, inner, depth, field)] : [];
  }

  members(group: Field, depth: number): unknown[] {
    const { view } = this.#reader;
    const columns = columnsOf(group);
    if (columns) return [table(this.#reader, group, columns, (cell) => this.members(cell, depth))];
    // Which of several kinds of object this is may be said nowhere but in its chooser.
    const kinds = (isObject(group.value) ? group.choosers : [])
      .filter(({ union }) => readUnion(union).real.filter(isObjectBranch).length > 1)
      .map(({ union, index }) => branchLabels(union, view.words, group)[index]);
    const lines = kinds.length ? [this.#line(view.text('kind'), kinds.join(', '))] : [];
    return this.entries(outlineOf(group, view.form, this.#taken), depth, lines);
  }
}

const newReader = (view: FieldView): Reader => new Reader(view);

function readerFor(view: FieldView, isReview: boolean): Reader {
  const reader = Object.assign(view.state(newReader), { isReview });
  view.stage.host.adopt(readingStyles);
  view.stage.watchers.add(reader);
  return reader;
}

/**
 * Draws some fields inside `view`, which is then redrawn at the next change to the form. If they
 * are `changeable`, each answer has a button that leads to its field. With a `title` they are a
 * section.
 */
export function readFields(
  view: FieldView,
  fields: readonly Field[],
  { changeable = false, title = '' } = {},
): unknown {
  const reader = readerFor(view, changeable);
  // A group that fills a section by itself needs no second heading.
  const [only] = fields.length === 1 && title && !isAnswer(fields[0]!) ? fields : [];
  const entries = only ? [{ field: only, label: title }] : fields.map((field) => ({ field }));
  const outline = title && !only ? [{ title, entries }] : entries;
  return html`<div class=${view.part('reading')}>
    ${new Typesetter(reader, 2).entries(outline, 0)}
  </div>`;
}

/** A field and all that is in it, for reading. With `mode="view"`, the root has this widget. */
export const reading: Widget = {
  frame: 'bare',
  hasMembers: true,
  render(view) {
    const { field, description } = view;
    const reader = readerFor(view, false);
    const title = field.parent ? view.label : titleOf(field, view.words);
    const typesetter = new Typesetter(reader, title ? 3 : 2);
    const blocks = isAnswer(field) ? [] : typesetter.members(field, 0);
    const shown = isAnswer(field) ? field : undefined;
    return html`<div class=${view.part('reading')}>
      ${title ? html`<div class="${view.part('heading')} sf-title" role="heading" aria-level="2">${title}</div>` : nothing}
      ${title && description ? paragraph(view, description, { class: view.part('description') }) : nothing}
      ${blocks.length ? blocks : html`<div class=${view.part('value')}>${answer(reader, shown)}</div>`}
    </div>`;
  },
};
