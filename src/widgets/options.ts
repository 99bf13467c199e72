/** What a choice offers, whether from the schema or from a `ui:source`. */
import { html, nothing } from 'lit';
import { rowShape } from '../model/tree/defaults.js';
import { choiceLabel } from '../model/wording/labels.js';
import { hintsOf, memberUis } from '../model/tree/field-hints.js';
import { inLanguage } from '../model/wording/worded-hints.js';
import { asList, equal, hasEqual, sameItems, type Json } from '../json/values.js';
import type { Shape } from '../schema/shape.js';
import { button } from '../view/buttons.js';
import type { FieldView } from '../view/field-view.js';
import { focusInside } from '../view/focus.js';
import type { Option } from '../view/widget.js';
import { sourceOf } from './source.js';

export function isMany({ field }: FieldView): boolean {
  return field.shape.type === 'array' && !field.shape.values;
}

/** The shape of one choice: the field's own, or that of its rows. */
export function choiceShape(view: FieldView): Shape {
  const { shape } = view.field;
  return isMany(view) ? rowShape(shape) : shape;
}

/** The values that are chosen now. */
export function chosenOf(view: FieldView): Json[] {
  const { value, field } = view;
  if (isMany(view)) return Array.isArray(value) ? value : [];
  // These stand for "no choice", unless they are on offer.
  const isBlank =
    value === null
      ? field.shape.nullable || field.loaded !== null
      : value === '' && field.hints.blankIsEmpty;
  return value === undefined ||
    (isBlank && !offeredOf(view).some((option) => option.value === value))
    ? []
    : [value];
}

const cache = (): { key: unknown[]; options?: Option[] } => ({ key: [] });

function listed(view: FieldView): Option[] {
  const shape = choiceShape(view);
  const rowUis = isMany(view) ? memberUis(view.field.uis, 0, 'row') : [];
  const rowHints = inLanguage(hintsOf(isMany(view) ? shape.nodes : [], rowUis), view.words);
  const { enumNames, enumDisabled } = { ...rowHints, ...view.hints };
  const implied = { boolean: [true, false], null: [null] }[shape.type as string] ?? [];
  return (shape.values ?? implied).map((value, index) => ({
    value,
    label: choiceLabel(value, shape, enumNames, view.words, index),
    disabled: hasEqual(asList(enumDisabled), value),
  }));
}

export function offeredOf(view: FieldView): Option[] {
  if (view.hints.source) return sourceOf(view).options;
  const key = [view.field.shape, view.hints, view.words];
  const cached = view.state(cache);
  if (!sameItems(cached.key, key)) Object.assign(cached, { key, options: listed(view) });
  return cached.options!;
}

export function optionFor(view: FieldView, value: Json): Option {
  const known = view.hints.source ? sourceOf(view).seen : offeredOf(view);
  const label = typeof value === 'string' && value ? value : JSON.stringify(value);
  return known.find((option) => equal(option.value, value)) ?? { value, label };
}

/** The options to draw. A value that is not on offer is among them, so that it stays visible. */
export function optionsOf(view: FieldView): Option[] {
  const offered = offeredOf(view);
  const strays = chosenOf(view).filter(
    (value) => !offered.some((option) => equal(option.value, value)),
  );
  return strays.length ? [...offered, ...strays.map((value) => optionFor(view, value))] : offered;
}

/** Whether there is anything to choose from. */
export function hasChoices(view: FieldView): boolean {
  const { values, type } = choiceShape(view);
  return !!(view.hints.source ?? values) || type === 'boolean' || type === 'null';
}

/** A set with one value added or removed. The others keep their order. */
export function toggled(view: FieldView, chosen: Json[], value: Json, isOn: boolean): Json[] {
  const rest = chosen.filter((other) => !equal(other, value));
  if (!isOn) return rest;
  const rank = (each: Json): number =>
    offeredOf(view).findIndex((option) => equal(option.value, each));
  const isSorted = rest.every((each, index) => !index || rank(rest[index - 1]!) <= rank(each));
  const before = isSorted ? rest.findIndex((other) => rank(other) > rank(value)) : -1;
  return rest.toSpliced(before < 0 ? rest.length : before, 0, value);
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
