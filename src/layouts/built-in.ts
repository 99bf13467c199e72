import { markdown } from '../view/markdown.js';
import { textFormats } from '../view/prose.js';
import { compact } from './compact/compact.js';
import { groupBox } from './group-box.js';
import { layouts } from './registry.js';
import { review } from './review.js';
import { row } from './row.js';
import { sections } from './sections.js';
import { steps } from './steps.js';
import { table } from './table.js';
import { tabs } from './tabs.js';
import { text } from './text.js';
import { tree } from './tree.js';

/** Registers the layouts that come with the package. Other code reaches them only by name. */
export function provideLayouts(): void {
  layouts.provide({
    row,
    group: groupBox,
    tabs,
    steps,
    review,
    table,
    text,
    tree,
    sections,
    compact,
  });
  textFormats.provide({ markdown });
}
