/** What a choice offers, whether from the schema or from a `ui:source`. */
import { html, nothing } from 'lit';
import { memo } from '../../json/memo.js';
import { equal, NONE, sameItems, type Json } from '../../json/values.js';
import { rowShape } from '../../model/tree/defaults.js';
import { hintsOf, memberUis } from '../../model/tree/field-hints.js';
import { optionDescription, optionLabel } from '../../model/wording/options.js';
import { distinct, indexIn, isAmong } from '../../schema/equality.js';
import type { Shape } from '../../schema/shape.js';
import { button } from '../../view/buttons.js';
import type { FieldView } from '../../view/field-view.js';
import { focusInside } from '../../view/focus.js';
import type { Option } from '../../view/widget-context.js';
import { sourceOf } from './source.js';
import { formattedOf } from './typing.js';

export function isMany({ field }: FieldView): boolean {
  return field.shape.type === 'array' && !field.shape.values;
}

/** The shape of one choice: the field's own, or that of its rows. */
export function choiceShape(view: FieldView): Shape {
  const { shape } = view.field;
  return isMany(view) ? rowShape(shape) : shape;
}

/** Whether there is anything to choose from. */
export function hasChoices(view: FieldView): boolean {
  const { values, type } = choiceShape(view);
  return !!(view.hints.source ?? values) || type === 'boolean' || type === 'null';
}

export const isChoiceOfOne = (view: FieldView): boolean => hasChoices(view) && !isMany(view);

export const isChoiceOfMany = (view: FieldView): boolean =>
  hasChoices(view) && isMany(view) && Array.isArray(view.value ?? []);

const valuesOf = memo((options: Option[]) => options.map(({ value }) => value));

/** The place of a value among some options, or -1. */
export function placeIn(options: Option[], value: Json): number {
  return indexIn(valuesOf(options), value);
}

/** The values that are chosen now. The list must not be changed. */
export function chosenOf(view: FieldView): Json[] {
  const { value, field } = view;
  if (isMany(view)) return Array.isArray(value) ? value : [];
  // These stand for "no choice", unless they are on offer.
  const isBlank = value === null || (value === '' && field.hints.blankIsEmpty);
  return value === undefined || (isBlank && placeIn(offeredOf(view), value) < 0) ? [] : [value];
}

interface Listing {
  options: Option[];
  notes: Map<Option, string>;
}

const cache = (): { key: unknown[]; listing?: Listing } => ({ key: [] });

function list(view: FieldView): Listing {
  const { field, hints, words } = view;
  const shape = choiceShape(view);
  const rowHints = isMany(view) ? hintsOf(shape.nodes, memberUis(field.uis, 0, 'row')) : hints;
  const barred = hints.enumDisabled ?? rowHints.enumDisabled ?? NONE;
  const implied = { boolean: [true, false], null: [null] }[shape.type as string] ?? [];
  const notes: Listing['notes'] = new Map();
  const options = (shape.values ?? implied).map((value) => {
    const name = optionLabel(field, value, words);
    const label = hints.numberFormat && name === `${value}` ? formattedOf(view, value) : name;
    const option = { value, label, disabled: isAmong(barred, value) };
    const note = optionDescription(field, value, words);
    if (note) notes.set(option, note);
    return option;
  });
  return { options, notes };
}

function listingOf(view: FieldView): Listing {
  const key = [view.field.shape, view.hints, view.words];
  const cached = view.state(cache);
  if (!sameItems(cached.key, key)) Object.assign(cached, { key, listing: list(view) });
  return cached.listing!;
}

export function offeredOf(view: FieldView): Option[] {
  return view.hints.source ? sourceOf(view).options : listingOf(view).options;
}

/** The description of each option that has one. */
export function notesOf(view: FieldView): Listing['notes'] {
  return listingOf(view).notes;
}

export function optionFor(view: FieldView, value: Json): Option {
  const known = view.hints.source ? sourceOf(view).seen : offeredOf(view);
  const isText = (typeof value === 'string' && value) || typeof value === 'number';
  return (
    known[placeIn(known, value)] ?? {
      value,
      label: isText ? formattedOf(view, value) : JSON.stringify(value),
    }
  );
}

/** The options to draw. A value that is not on offer is among them, so that it stays visible. */
export function optionsOf(view: FieldView): Option[] {
  const offered = offeredOf(view);
  const strays = chosenOf(view).filter((value) => placeIn(offered, value) < 0);
  if (!strays.length) return offered;
  return [...offered, ...distinct(strays).map((value) => optionFor(view, value))];
}

/** The chosen values and some more: in the order of the options, if that is how they are now. */
export function withChoices(view: FieldView, chosen: Json[], added: Json[]): Json[] {
  const offered = offeredOf(view);
  const ranked = [...chosen, ...added.filter((value) => !isAmong(chosen, value))].map((value) => ({
    value,
    rank: placeIn(offered, value),
  }));
  const isSorted = chosen.every((_, at) => !at || ranked[at - 1]!.rank <= ranked[at]!.rank);
  if (isSorted) ranked.sort((left, right) => left.rank - right.rank);
  return ranked.map(({ value }) => value);
}

/** Adds a value to the chosen ones, or removes it. */
export function toggle(view: FieldView, value: Json, isOn: boolean): void {
  const chosen = chosenOf(view);
  view.enter(
    isOn ? withChoices(view, chosen, [value]) : chosen.filter((other) => !equal(other, value)),
  );
}

/** Says that options are loading, that there are none, or that they could not be loaded. */
export function sourceStatus(view: FieldView, isEmpty: boolean): unknown {
  const source = view.hints.source ? sourceOf(view) : undefined;
  const key = source?.status ?? (isEmpty && 'noOptions');
  const onClick = (): void => {
    source!.load();
    focusInside(view);
  };
  const retry =
    key === 'optionsFailed'
      ? button(view, { action: 'retry', text: view.text('retry'), onClick })
      : nothing;
  return key
    ? html`<p class=${view.part('status')} role="status">${view.text(key)} ${retry}</p>`
    : nothing;
}

/** The same for a control that shows all its options at once. */
export function listStatus(view: FieldView, options: Option[]): unknown {
  return view.hints.source ? sourceStatus(view, !options.length) : nothing;
}
