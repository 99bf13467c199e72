import type { Widget } from '../view/widget.js';
import { checkbox, checkboxes, multiselect, radio, select } from './choice.js';
import { combobox } from './combobox.js';
import { file } from './file.js';
import { color, range } from './gauge.js';
import { gps } from './gps.js';
import { moment } from './date-time.js';
import { tags } from './tags.js';
import { line, number, staticText } from './text.js';
import { json, textarea } from './textarea.js';

const NO_EDGE_SPACE = /^(?!\s)[^]*(?<!\s)$/;

/** The widgets that come with the package, by the name that `ui:widget` gives. */
export const builtInWidgets: Record<string, Widget> = {
  text: line('text'),
  list: line('text'),
  password: line('password'),
  email: line('email', NO_EDGE_SPACE),
  uri: line('url', NO_EDGE_SPACE),
  tel: line('tel'),
  search: line('search'),
  week: line('week', /^(\d{4}-W\d\d)?$/),
  month: line('month', /^(\d{4}-\d\d)?$/),
  date: moment('date'),
  time: moment('time'),
  'date-time': moment('date-time'),
  checkbox: checkbox(),
  switch: checkbox('switch'),
  static: staticText,
  hidden: staticText,
  photo: file,
  textarea,
  number,
  range,
  select,
  radio,
  combobox,
  checkboxes,
  multiselect,
  tags,
  color,
  file,
  gps,
  json,
};
