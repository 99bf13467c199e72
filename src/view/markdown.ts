/**
 * The Markdown that descriptions use: code, emphasis, links, lists and paragraphs. It makes
 * templates and never parses HTML, so everything else stays text.
 */
import { html } from 'lit';
import { always, css, look } from './css.js';
import type { TextFormat } from './prose.js';

const styles =
  always(css`
    .sf-markdown.sf-markdown {
      white-space: normal;
    }
  `) +
  look(css`
    .sf-markdown :is(p, ul, ol, pre) {
      margin: 0;
    }
    .sf-markdown > * + :is(p, ul, ol, pre) {
      margin-block-start: var(--_paragraph-gap, 0.5em);
    }
    .sf-markdown :is(ul, ol) {
      padding-inline-start: 1.5em;
      list-style: revert;
    }
    .sf-markdown pre {
      font: inherit;
      white-space: pre-wrap;
    }
    .sf-markdown code {
      font:
        0.925em/1 ui-monospace,
        monospace;
    }
    .sf-markdown :not(pre) > code {
      padding: 0.05em 0.3em;
      border-radius: 0.25em;
      background: var(--_surface);
    }
    .sf-markdown a {
      color: var(--_accent);
      text-decoration: underline;
    }
  `);

/** Each span has a longest length, so that marks which never close cannot make this quadratic. */
const SPAN = new RegExp(
  [
    /\\(?<escaped>[!-/:-@[-`{-~])/,
    /(?<!`)(?<ticks>`{1,3})(?<code>[^`][^]{0,999}?)\k<ticks>(?!`)/,
    /!?\[(?<label>[^[\]]{1,300})\]\((?<target>(?:[^\s()]|\([^\s()]*\)){1,2000})(?: "[^"]{0,300}")?\)/,
    /<(?<bracketed>(?:https?|mailto):[^\s<>]+)>/,
    /(?<tag><\/?[a-z][^<>]*>)/,
    /(?<![\w"'=])(?<bare>https?:\/\/(?:[^\s<>()`"]|\([^\s()]*\))+)(?<![.,:;!?'*\]])/,
    /(?<![\w*])(?<mark>\*{1,3}|_{1,3})(?<stressed>(?![.,;:)]\s)[^\s*_](?:[^]{0,300}?[^\s\\])??)\k<mark>(?![\w*])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

/** It opens a new tab, since leaving the page would lose what has been entered. */
const link = (href: string, content: unknown): unknown =>
  html`<a href=${href} target="_blank" rel="noopener noreferrer">${content}</a>`;

function span(match: RegExpExecArray, mayLink: boolean): unknown {
  const { escaped, code, label, target, bracketed, bare, mark, stressed } = match.groups!;
  if (code) return html`<code>${code}</code>`;
  if (label) {
    const content = inline(label, false);
    return mayLink && /^(https?:\/\/|mailto:)/i.test(target!) ? link(target!, content) : content;
  }
  if (mark) {
    const content = inline(stressed!, mayLink);
    const inner = mark.length === 2 ? content : html`<em>${content}</em>`;
    return mark.length > 1 ? html`<strong>${inner}</strong>` : inner;
  }
  const address = bracketed ?? bare;
  return address && mayLink ? link(address, address) : (escaped ?? match[0]);
}

function inline(text: string, mayLink = true): unknown[] {
  const parts: unknown[] = [];
  let done = 0;
  for (const match of text.matchAll(SPAN)) {
    parts.push(text.slice(done, match.index), span(match, mayLink));
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done)];
}

/** The texts are the items of a list, the lines of code, or else the one text of the block. */
interface Block {
  kind: 'paragraph' | 'heading' | 'code' | 'bullets' | 'numbers';
  texts: string[];
}

function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  /** The block that a following line continues. */
  let open: Block | undefined;
  const start = (kind: Block['kind'], ...texts: string[]): Block =>
    blocks[blocks.push({ kind, texts }) - 1]!;
  for (const written of text.split(/\r?\n/)) {
    // A quotation is drawn as ordinary text.
    const line = open?.kind === 'code' ? written : written.replace(/^ ?> ?/, '');
    const [prefix = '', bullet, digits, hashes] =
      /^\s*(?:([-*+])|(\d{1,3})[.)]|(#{1,6}))\s+/.exec(line) ?? [];
    const rest = line.slice(prefix.length);
    if (/^\s*```[^`]*$/.test(line)) open = open?.kind === 'code' ? undefined : start('code');
    else if (open?.kind === 'code') open.texts.push(line);
    else if (!line.trim()) open = undefined;
    else if (hashes) open = void start('heading', rest);
    else if (bullet ?? digits) {
      const kind = bullet ? 'bullets' : 'numbers';
      open = blocks.at(-1)?.kind === kind ? blocks.at(-1)! : start(kind);
      open.texts.push(rest);
    } else if (open) open.texts.push(`${open.texts.pop()}\n${line}`);
    else open = start('paragraph', line);
  }
  return blocks;
}

function block({ kind, texts }: Block): unknown {
  if (kind === 'code') return html`<pre><code>${texts.join('\n')}</code></pre>`;
  const contents = texts.map((text) => inline(text));
  if (kind === 'paragraph') return html`<p>${contents}</p>`;
  // A real heading would have no right level in the page around it.
  if (kind === 'heading') return html`<p><strong>${contents}</strong></p>`;
  const items = contents.map((content) => html`<li>${content}</li>`);
  // prettier-ignore
  return kind === 'bullets' ? html`<ul>${items}</ul>` : html`<ol>${items}</ol>`;
}

export const markdown: TextFormat = { styles, render: (text) => blocksOf(text).map(block) };
