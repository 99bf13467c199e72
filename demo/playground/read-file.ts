import { formatJson } from './format.js';

/** The text of a JSON file in UTF-8 or UTF-16. A minified file is spread over lines. */
export async function readFile(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    return text.trim().includes('\n') ? text : formatJson(JSON.parse(text));
  } catch {
    // The editor shows what is wrong with it, and where.
    return text;
  }
}
