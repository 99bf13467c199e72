import type { Widget } from '../view/widget.js';
import { color } from './color.js';
import { combobox } from './combobox.js';
import { pickers } from './date-time.js';
import { file } from './file.js';
import { gps } from './gps.js';
import { multiselect } from './multiselect.js';
import { range } from './range.js';
import { switchBox } from './switch.js';
import { tags } from './tags.js';

/** The widgets beyond the basic ones, by the name that `ui:widget` gives. They can load late. */
export const builtInWidgets: Record<string, Widget> = {
  ...pickers,
  range,
  color,
  switch: switchBox,
  combobox,
  multiselect,
  tags,
  file,
  photo: file,
  gps,
};
