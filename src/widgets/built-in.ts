import type { Widget } from '../view/widget.js';
import { checkbox } from './checkbox.js';
import { checkboxes } from './checkboxes.js';
import { color } from './color.js';
import { combobox } from './combobox.js';
import { picker } from './date-time.js';
import { file } from './file.js';
import { gps } from './gps.js';
import { json } from './json.js';
import { multiselect } from './multiselect.js';
import { number } from './number.js';
import { radio } from './radio.js';
import { range } from './range.js';
import { select } from './select.js';
import { staticText } from './static.js';
import { switchBox } from './switch.js';
import { tags } from './tags.js';
import { textBox } from './text.js';
import { textarea } from './textarea.js';
import { uri } from './uri.js';

/** The widgets that come with the package, by the name that `ui:widget` gives. */
export const builtInWidgets: Record<string, Widget> = {
  text: textBox('text'),
  list: textBox('text'),
  password: textBox('password'),
  email: textBox('email'),
  tel: textBox('tel'),
  search: textBox('search'),
  uri,
  textarea,
  number,
  range,
  date: picker('date'),
  time: picker('time'),
  'date-time': picker('date-time'),
  week: picker('week'),
  month: picker('month'),
  color,
  checkbox,
  switch: switchBox,
  select,
  radio,
  combobox,
  checkboxes,
  multiselect,
  tags,
  file,
  photo: file,
  gps,
  json,
  static: staticText,
  hidden: staticText,
};
