/** A description or a help text. A long one is cut to three lines, with a button for the rest. */
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { memo } from '../json/memo.js';
import { css, look, structure } from './css.js';
import type { FieldView } from './field-view.js';
import { paragraph } from './prose.js';

/** The button lies over the last line, so that nothing moves when it comes or goes. */
const styles =
  structure(css`
    .sf-clamp {
      position: relative;
    }
    @media screen {
      .sf-clamp:not([data-open]) > :first-child {
        --_paragraph-gap: 0;
        max-block-size: 3lh;
        overflow: hidden;
      }
      .sf-clamp:not([data-open]) > :has(+ :not([hidden])) {
        --_fade: to left;
        mask:
          linear-gradient(#000 2lh, #0000 0), linear-gradient(var(--_fade), #0000 4.5em, #000 8em);
        &:dir(rtl) {
          --_fade: to right;
        }
      }
    }
    .sf-more {
      display: block;
      min-block-size: 24px;
      margin-inline-start: auto;
      @media print {
        display: none;
      }
    }
    :not([data-open]) > .sf-more {
      position: absolute;
      inset-block-end: -3px;
      inset-inline-end: 0;
    }
  `) +
  look(css`
    .sf-more {
      padding: 0 0.25em;
      border: 0;
      background: none;
      color: var(--_accent);
      font: inherit;
      font-size: 0.85em;
      font-weight: 550;
      cursor: pointer;
    }
    .sf-set > .sf-clamp {
      margin-block: -0.3em 0.5em;
    }
    .sf-option ~ .sf-clamp {
      margin-block-start: -0.4em;
      padding-inline-start: 1.625rem;
    }
  `);

/** A shorter text fits in three lines at any usable width, so it is not even measured. */
const mayBeLong = (text: string): boolean => text.length > 110 || /(\n.*){3}/.test(text);

/** Learns which texts are cut off from the browser's own layout, and so never forces one. */
const observerIn = memo(
  ({ ResizeObserver }: Window & typeof globalThis) =>
    ResizeObserver &&
    new ResizeObserver((entries) => {
      const texts = entries.flatMap(({ target }) => (target.clientHeight ? target : []));
      const fits = texts.map((text) => text.scrollHeight <= text.clientHeight + 2);
      texts.forEach((text, at) => {
        const isOpen = text.parentElement?.hasAttribute('data-open');
        if (!isOpen) text.nextElementSibling?.toggleAttribute('hidden', fits[at]);
      });
    }),
);

/** The ids of the notes that show in full. */
const openNotes = (): Set<string> => new Set();

function clamped(view: FieldView, id: string, text: string, content: unknown): unknown {
  const { host } = view.stage;
  const open = view.state(openNotes);
  const isOpen = open.has(id);
  const toggle = (): void => {
    if (!open.delete(id)) open.add(id);
    view.update();
  };
  // A link that takes the focus may lie in the part that is cut off.
  const uncover = ({ target }: Event): void => {
    const link = target as HTMLElement;
    if (!isOpen && link.matches('a:focus-visible')) toggle();
  };
  const measure = (button?: Element): void => {
    const window = (host.root.ownerDocument ?? host.root).defaultView;
    // The text is put before the button in the same render.
    queueMicrotask(() => {
      const measured = button?.previousElementSibling;
      if (measured && window) observerIn(window)?.observe(measured);
    });
  };
  host.adopt(styles);
  // A new text gets new elements, which are measured afresh.
  return keyed(
    `${host.setting('markdown')} ${text}`,
    html`<div class="sf-clamp" ?data-open=${isOpen} @focusin=${uncover}>
      ${content}<button
        type="button"
        form=""
        class="sf-more"
        data-action="more"
        aria-expanded=${isOpen}
        aria-controls=${id}
        ?hidden=${text.length < 300}
        @click=${toggle}
        ${ref(measure)}
      >
        ${view.text(isOpen ? 'less' : 'more')}
      </button>
    </div>`,
  );
}

/**
 * Descriptions that come from code comments are broken at a fixed width, in mid-sentence. A line
 * that explains a term, as in `fast: …`, keeps its break.
 */
const unwrapped = (text: string): string =>
  text.replace(/\n(?<=.{50}\n)(?=\p{Ll})(?!\S+(:| - ))/gu, ' ');

/** VS Code's schemas have each description twice: plain, and in Markdown. */
function richer({ field: { shape } }: FieldView, text: string): string {
  const rich = text === shape.annotation('description') && shape.annotation('markdownDescription');
  return (typeof rich === 'string' && rich) || text;
}

/** The note has the id `id`, which is the view's unless given, with a hyphen and `part` after it. */
export function note(
  view: FieldView,
  part: 'description' | 'help' | 'deprecated',
  given: unknown,
  { id = view.id } = {},
): unknown {
  if (!given) return nothing;
  const text = view.stage.host.setting('markdown')
    ? richer(view, String(given))
    : unwrapped(String(given));
  const shown = { class: view.part(part === 'deprecated' ? 'help' : part), id: `${id}-${part}` };
  // The result of a formula may quote a value, and a value never becomes markup.
  const isLiteral = id === view.id && part in (view.field.derived.texts ?? {});
  const content = paragraph(view, text, shown, isLiteral);
  return mayBeLong(text) ? clamped(view, shown.id, text, content) : content;
}
