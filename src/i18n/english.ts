import type { Message } from '../hints/field-hints.js';
import { controls } from './english/controls.js';
import { errors } from './english/errors.js';
import { labels } from './english/labels.js';
import { layouts } from './english/layouts.js';

export type { Message };

export const english = {
  ...errors,
  ...labels,
  ...layouts,
  ...controls,
} satisfies Record<string, Message>;

export type MessageKey = keyof typeof english;
/** Every built-in text of one language. */
export type Messages = Record<MessageKey, Message>;
