import { find } from '../site/find.js';

let timer: number | undefined;

export function toast(message: string): void {
  find('#toast').textContent = message;
  clearTimeout(timer);
  timer = window.setTimeout(() => find('#toast').replaceChildren(), 4000);
}

/** A browser may refuse the clipboard, and has none on a page that is served without TLS. */
export async function copyText(
  text: string,
  words: { done: string; refused: string },
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(words.done);
  } catch {
    toast(words.refused);
  }
}
