/** The value of a field that has no fields inside it, as it is read. */
import { html } from 'lit';
import { isSecret } from '../hints/secret.js';
import { formatNumber } from '../i18n/numbers.js';
import { display, isContainer, type Json, type Value } from '../json/values.js';
import type { Field } from '../model/tree/field.js';
import type { FieldView } from '../view/field-view.js';
import { ALIASES } from '../widgets/defaults.js';
import { withAffixText } from '../widgets/parts/affixes.js';
import { fileLabel } from '../widgets/parts/file-label.js';
import { hasChoices, isMany, optionFor } from '../widgets/parts/options.js';
import { momentText } from './moments.js';
import type { Reader } from './reader.js';

/** A list with an item longer than this, or with a comma of its own, gets a line for each. */
const SHORT_ITEM = 24;
const DATA_URL = /^data:[\w.+-]+\/[^,]*,/;
const EVERY_DIGIT = { maximumFractionDigits: 20 };

export const isNothing = (value: Value): boolean =>
  value == null || value === '' || (isContainer(value) && !Object.keys(value).length);

/** Whether a field is read as one answer, rather than as a group of them. */
export function isAnswer(field: Field): boolean {
  const { children, value, shape, hints } = field;
  if (!children.length || shape.values || hints.mapGet || hints.source || isSecret(field))
    return true;
  const isPlainRow = (row: Field): boolean =>
    row.slot.role === 'row' && (!isContainer(row.value) || !!row.shape.values);
  return Array.isArray(value) && children.every(isPlainRow);
}

/** A whole number may be a year, a port or a code, so only `ui:numberFormat` groups its digits. */
function numberText({ hints, words, field }: FieldView, value: number): string {
  if (hints.numberFormat) return formatNumber(value, words.locale, hints.numberFormat);
  const isBare = field.shape.type !== 'number' || /^\d{4}$|e/.test(`${value}`);
  return isBare ? `${value}` : formatNumber(value, words.locale, EVERY_DIGIT);
}

function stringText({ hints, field, words }: FieldView, value: string): unknown {
  const isPhoto = hints.widget === 'photo';
  if (isPhoto || DATA_URL.test(value)) return fileLabel(value, { isPhoto });
  const named = [hints.widget, hints.inputType, field.shape.annotation('format')];
  for (const given of named.filter((each) => typeof each === 'string')) {
    const kind = given === 'datetime-local' ? 'date-time' : (ALIASES.get(given) ?? given);
    const moment = momentText(kind, value, words);
    if (moment) return html`<time datetime=${value}>${moment}</time>`;
    if (kind === 'color' && /^#[\da-f]{3,8}$/i.test(value))
      return html`<span class="sf-swatch" .style=${`background:${value}`}></span
        ><bdi>${value}</bdi>`;
  }
  return undefined;
}

function single(view: FieldView, value: Json): unknown {
  const { stateTexts } = view.hints;
  const state = typeof value === 'boolean' ? stateTexts?.[value ? 0 : 1] : undefined;
  if (state != null) return display(state);
  const isChoice = hasChoices(view) && (view.hints.source || !isMany(view));
  if (isChoice) return html`<bdi>${optionFor(view, value).label}</bdi>`;
  if (typeof value === 'boolean') return view.text(value ? 'yes' : 'no');
  if (isContainer(value)) return html`<pre dir="ltr">${JSON.stringify(value, null, 2)}</pre>`;
  const special = typeof value === 'string' && stringText(view, value);
  if (special) return special;
  const text = typeof value === 'number' ? numberText(view, value) : display(value);
  return html`<bdi>${withAffixText(view, text)}</bdi>`;
}

function list(reader: Reader, view: FieldView, values: Json[]): unknown {
  const { children } = view.field;
  const items = values.flatMap((value, index) => {
    const row = view.hints.mapGet ? undefined : children[index];
    if (row?.hidden) return [];
    if (hasChoices(view)) return [html`<bdi>${optionFor(view, value).label}</bdi>`];
    return [row ? answer(reader, row) : single(view, value)];
  });
  const isLong = (value: Json): boolean =>
    /[,\n]/.test(display(value)) || display(value).length > SHORT_ITEM;
  return values.some(isLong)
    ? html`<ul class="sf-values">
        ${items.map((item) => html`<li>${item}</li>`)}
      </ul>`
    : items.flatMap((item, index) => (index ? [', ', item] : [item]));
}

/** A sign for the eye, and words for the ear. */
const sign = (shown: string, spoken: string): unknown =>
  html`<span class="sf-sign" role="img" aria-label=${spoken}>${shown}</span>`;

export function answer(reader: Reader, field: Field | undefined): unknown {
  const view = field && reader.viewOf(field);
  const value = view?.value === undefined ? view?.hints.text : view.value;
  const isOption = value !== undefined && field?.shape.values?.includes(value);
  if (!view || (isNothing(value) && !isOption)) return sign('—', reader.view.text('unanswered'));
  if (isSecret(field)) return sign('••••••••', view.text('masked'));
  return Array.isArray(value) && !field.shape.values
    ? list(reader, view, value)
    : single(view, value!);
}
