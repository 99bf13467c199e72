import { json, jsonParseLinter } from '@codemirror/lang-json';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { EditorState, Transaction, type Extension } from '@codemirror/state';
import { placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';

/** Classes rather than colours, so that the page's style sheet can follow the theme. */
const highlighting = HighlightStyle.define([
  { tag: tags.propertyName, class: 'token-key' },
  { tag: tags.string, class: 'token-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'token-literal' },
]);

const findFaults = jsonParseLinter();

/** A JSON editor. `onEdit` hears of what a person types, but not of `load` or `follow`. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: Element, words: { label: string; whenEmpty: string }, onEdit: () => void) {
    this.#extensions = [
      basicSetup,
      json(),
      syntaxHighlighting(highlighting),
      linter((view) => (view.state.doc.toString().trim() ? findFaults(view) : [])),
      placeholder(words.whenEmpty),
      EditorView.contentAttributes.of({ 'aria-label': words.label, tabindex: '0' }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.annotation(Transaction.remote)))
          onEdit();
      }),
    ];
    this.#view = new EditorView({ parent, extensions: this.#extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, with nothing to undo. */
  load(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  /** Replaces only the part that differs, so that the scroll position stays. */
  follow(next: string): void {
    const { text } = this;
    const shorter = Math.min(text.length, next.length);
    let from = 0;
    let kept = 0;
    while (from < shorter && text[from] === next[from]) from++;
    while (kept < shorter - from && text.at(-kept - 1) === next.at(-kept - 1)) kept++;
    this.#view.dispatch({
      changes: { from, to: text.length - kept, insert: next.slice(from, next.length - kept) },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  }
}
