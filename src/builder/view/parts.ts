/** Small pieces that several views draw. `form=""` keeps each control out of the page's form. */
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { hintOf } from '../core/hints.js';
import { kindOf } from '../core/kinds.js';
import type { Entry } from '../core/outline.js';
import { icon, type IconName } from './icons.js';

interface Button {
  action: string;
  text: string;
  onClick(event: MouseEvent): void;
  icon?: IconName;
  /** A `tool` shows only its icon. */
  look?: 'tool' | 'quiet' | 'primary' | 'danger';
  /** It stays focusable, so that focus is not lost when pressing it makes it unavailable. */
  isOff?: boolean;
  isPressed?: boolean;
}

export function button({ action, text, onClick, look, isOff, ...more }: Button): TemplateResult {
  const isTool = look === 'tool';
  return html`<button
    type="button"
    form=""
    class="sfb-button"
    data-look=${look ?? nothing}
    data-action=${action}
    title=${isTool ? text : nothing}
    aria-label=${isTool ? text : nothing}
    aria-disabled=${isOff ? 'true' : nothing}
    aria-pressed=${more.isPressed ?? nothing}
    @click=${(event: MouseEvent) => isOff || onClick(event)}
  >
    ${more.icon && icon(more.icon)}${isTool ? nothing : html`<span>${text}</span>`}
  </button>`;
}

/** `options` are pairs of a value and its text. */
export function select(
  label: string,
  options: (readonly [value: string, text: string])[],
  chosen: string,
  onPick: (value: string) => void,
): TemplateResult {
  return html`<select
    form=""
    class="sfb-input"
    aria-label=${label}
    @change=${(event: Event) => onPick(textOf(event))}
  >
    ${options.map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
    )}
  </select>`;
}

export function checkbox(
  text: string,
  isTicked: boolean,
  onTick: (isTicked: boolean) => void,
): TemplateResult {
  const tick = (event: Event): void => onTick((event.target as HTMLInputElement).checked);
  return html`<label class="sfb-tick">
    <input type="checkbox" form="" .checked=${live(isTicked)} @change=${tick} />${text}
  </label>`;
}

export function alert(text: unknown, id?: string): unknown {
  return text ? html`<p class="sfb-error" role="alert" id=${id ?? nothing}>${text}</p>` : nothing;
}

export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** Enter commits a box, unless it confirms the text of an input method. */
export function isEnter(event: KeyboardEvent): boolean {
  if (event.key !== 'Enter' || event.isComposing) return false;
  event.preventDefault();
  return true;
}

export function iconOf({ box, field, parent }: Entry): IconName {
  if (box || !parent) return box?.kind ?? 'form';
  return hintOf(field, 'compute') ? 'total' : kindOf(field);
}

let ids = 0;
/** A random start keeps ids apart when a page holds two copies of the builder. */
const stem = `sfb${Math.random().toString(36).slice(2, 6)}`;
export const newId = (): string => `${stem}-${++ids}`;

/** Draws into the page's own DOM, as the form does. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    // A copy made by `cloneNode` or `innerHTML` brings dead markup along.
    this.replaceChildren();
    return this;
  }
}

/** Like `scrollIntoView`, which would also move the page. */
export function scrollWithin(box: Element | null, inner: Element): void {
  if (!box) return;
  const [outer, { top, bottom }] = [box.getBoundingClientRect(), inner.getBoundingClientRect()];
  const margin = 12;
  if (top < outer.top) box.scrollTop += top - outer.top - margin;
  else if (bottom > outer.bottom)
    box.scrollTop += Math.min(bottom - outer.bottom + margin, top - outer.top - margin);
}
