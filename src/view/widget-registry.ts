import { Registry } from '../registry/registry.js';
import type { Widget } from './widget.js';

/** Every widget that `ui:widget` can name. */
export const widgets = new Registry<Widget>('widget');
