import type { Widget } from '../view/widget.js';
import { checkbox } from './checkbox.js';
import { checkboxes } from './checkboxes.js';
import { json } from './json.js';
import { number } from './number.js';
import { radio } from './radio.js';
import { select } from './select.js';
import { staticText } from './static.js';
import { textBox } from './text.js';
import { textarea } from './textarea.js';
import { uri } from './uri.js';

/** The widgets for text, numbers and choices. Between them they can show any value. */
export const basicWidgets: Record<string, Widget> = {
  text: textBox('text'),
  list: textBox('text'),
  password: textBox('password'),
  email: textBox('email'),
  tel: textBox('tel'),
  search: textBox('search'),
  uri,
  textarea,
  number,
  checkbox,
  select,
  radio,
  checkboxes,
  json,
  static: staticText,
  hidden: staticText,
};
