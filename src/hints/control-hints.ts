import { isContainer, type Json, type Loose } from '../json/values.js';
import {
  callback,
  flag,
  json,
  jsonList,
  nameOrCallback,
  number,
  record,
  text,
  truthy,
  type Checks,
} from './checks.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a page's function knows its own data */

/** Returns options as plain values, or as `{ value, label, disabled }`. */
export type OptionSource = (request: {
  /** What the user has typed into a combobox. */
  query: string;
  /** The whole document. The source is asked again when a part that it has read changes. */
  root: any;
  signal: AbortSignal;
}) => readonly unknown[] | PromiseLike<readonly unknown[]>;

/** Returns anything that Lit can render. */
type Draw = (given: any) => unknown;

/* eslint-enable @typescript-eslint/no-explicit-any */

/** Stores a file somewhere, and returns its URL. `onProgress` takes a number from 0 to 1. */
export type Upload = (
  file: File,
  options: { signal: AbortSignal; onProgress(fraction: number): void },
) => string | PromiseLike<string>;

/** A text for each option: a list in the order of the options, or a map from their values. */
export type OptionTexts = Json[] | Record<string, Json>;

const optionTexts = (given: unknown): OptionTexts | undefined =>
  isContainer(given) ? given : undefined;

/** Hints for the control of a field. */
export interface ControlHints {
  /** The name of a widget, the tag of a custom element, or a render function. */
  widget?: string | Draw;
  /** Text in an empty control. */
  placeholder?: string;
  /** The native `autocomplete`. */
  autocomplete?: string;
  /** The native `type` of a text box. */
  inputType?: string;
  /** Masks the text, also in a `textarea`, and keeps it out of summaries and of what Back restores. `format: "password"` and `writeOnly` imply it. */
  secret?: boolean;
  /** The height of a `textarea`, in lines. */
  rows?: number;
  /** Native attributes for the control: `title`, `required`, `pattern`, `min`, `max`, `step`, `minlength`, `maxlength`, `inputmode` and `spellcheck`. */
  attributes?: Loose;
  /** Values that a text box suggests, in place of the schema's `examples`. */
  suggestions?: Json[];
  /** Text before a box, such as `$`. */
  prefix?: string;
  /** Text after a box, such as `kg`. */
  suffix?: string;
  /** Options of `Intl.NumberFormat`, for money, percent and units. */
  numberFormat?: Intl.NumberFormatOptions;
  /** The step of a `range`, and of the arrow keys in a number. */
  step?: number;
  /** What a `static` widget shows while it has no value. */
  text?: Json;
  /** The texts beside a ticked and an unticked checkbox, as `[on, off]`. The current one shows. */
  stateTexts?: Json[];
  /** Values that are offered like an `enum`, but not enforced. It counts only inside the schema. */
  choices?: Json[];
  /** Option labels, as a list in the order of the options or a map by value. */
  enumNames?: OptionTexts;
  /** A note for each option, in the same forms as `enumNames`. */
  enumDescriptions?: OptionTexts;
  /** Values that cannot be picked. */
  enumDisabled?: Json[];
  /** Puts radios or checkboxes on one line. */
  inline?: boolean;
  /** A function that returns the options, or its name in the element's `sources`. */
  source?: string | OptionSource;
  /** Draws each option: a string with `{{ option.label }}` slots, a `<template>`, its `#id`, or a function. */
  optionTemplate?: string | Draw | object;
  /** The types of file to take, as in the native `accept`. */
  accept?: string;
  /** The largest file to take, in bytes. */
  maxSize?: number;
  /** `false` keeps a list of files to one. */
  multiple?: boolean;
  /** The camera of a `photo`: `environment` or `user`. `false` also offers stored pictures. */
  capture?: string | boolean;
  /** `name` stores a file's name instead of its content. */
  store?: string;
  /** Like the element's `upload`, for this field. */
  upload?: Upload;
  /** The text of the button of a `file`, `photo` or `gps`. */
  buttonText?: string;
}

export const controlChecks: Checks<ControlHints> = {
  // Other names are looked up when the field is drawn, but the engine must know what is hidden.
  widget: (given) => (given === 'HiddenWidget' ? 'hidden' : nameOrCallback<Draw>(given)),
  placeholder: text,
  autocomplete: text,
  inputType: text,
  secret: flag,
  rows: number,
  attributes: record,
  suggestions: jsonList,
  prefix: text,
  suffix: text,
  numberFormat: record,
  step: number,
  text: json,
  stateTexts: jsonList,
  choices: jsonList,
  enumNames: optionTexts,
  enumDescriptions: optionTexts,
  enumDisabled: jsonList,
  inline: truthy,
  source: nameOrCallback,
  optionTemplate: (given) => nameOrCallback<Draw>(given) ?? record(given),
  accept: (given) => text(Array.isArray(given) ? given.join() : given),
  maxSize: number,
  multiple: flag,
  capture: (given) => flag(given) ?? text(given),
  store: text,
  upload: callback,
  buttonText: text,
};
