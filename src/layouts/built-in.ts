import { groupBox } from './group-box.js';
import type { Layout } from './registry.js';
import { review } from './review.js';
import { row } from './row.js';
import { steps } from './steps.js';
import { table } from './table.js';
import { tabs } from './tabs.js';
import { text } from './text.js';
import { tree } from './tree.js';

/** The layouts that hints can name. Other code reaches them only by name, so they can load late. */
export const builtInLayouts: Record<string, Layout> = {
  row,
  group: groupBox,
  tabs,
  steps,
  review,
  table,
  text,
  tree,
};
