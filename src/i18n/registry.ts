import type { Messages } from './english.js';

interface Registry {
  catalogs: Map<string, Messages>;
  listeners: Set<() => void>;
}

/** Global, so that a language in its own script reaches a bundle that it shares no module with. */
export const locales: Registry = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('schema-form.locales')
] ??= { catalogs: new Map(), listeners: new Set() });

export function registerLocale(language: string, messages: Messages): Messages {
  locales.catalogs.set(language, messages);
  for (const listener of locales.listeners) listener();
  return messages;
}
