/** Where an element's schema comes from, when it is not the `schema` property. */
import type { Settings } from '../model/document/options.js';
import { fetchDefinition, type Resolve } from '../schema/loader.js';

/** Fetches from the page's or the schema's own origin. Anything else is for the page to resolve. */
export function resolver(base: string, resolve: Resolve | undefined): Resolve {
  return async (reference) => {
    const url = new URL(reference, base);
    const isOwn =
      url.origin !== 'null' && [location.origin, new URL(base).origin].includes(url.origin);
    return (await resolve?.(url.href)) ?? (isOwn ? fetch(url) : undefined);
  };
}

export function fromUrl(src: string, signal: AbortSignal): Settings {
  const base = URL.canParse(src, document.baseURI)
    ? new URL(src, document.baseURI).href
    : document.baseURI;
  const schema = fetchDefinition(src, 'src', () => fetch(src, { signal }));
  // The form reports a failure, unless a newer schema has taken this one's place by then.
  schema.catch(() => {});
  return { schema, base };
}

export function childScript(element: Element): string | undefined {
  return (
    [...element.children].find((child) =>
      child.matches('script[type$="json"],script[type$="yaml"]'),
    )?.textContent ?? undefined
  );
}
