/** The values of `format` that are checked. This is the only module that knows the library. */
import { format as standard } from '@cfworker/json-schema';
import { readPattern } from './patterns/pattern.js';

type Check = (text: string) => boolean;

const BEYOND_ASCII = /[\u{a0}-\u{10ffff}]/gu;
/** Letters, marks and digits, and the signs that some scripts need between them. */
const LABEL =
  /^(?![-\p{M}])[-\p{L}\p{M}\p{Nd}\xb7\u0375\u05f3\u05f4\u0f0b\p{Join_Control}\u3007\u30fb]+(?<!-)$/u;

function hostOf(address: string): string | undefined {
  try {
    return new URL(address).hostname;
  } catch {
    return undefined;
  }
}

/** An address as a browser takes it, but with no spaces and no missing slashes to be mended. */
function url(text: string): boolean {
  return !/\s|^(https?|ftp|wss?):(?!\/\/[^/\\])/i.test(text) && hostOf(text) !== undefined;
}

/** The ASCII spelling of a host name, or `''` if it has none. */
function asciiHost(text: string): string {
  if (text.search(BEYOND_ASCII) < 0) return text;
  const isWorded =
    text.length < 256 && text.split(/[.\u3002\uff0e\uff61]/).every((label) => LABEL.test(label));
  return (isWorded && hostOf(`http://${text}`)) || '';
}

function idnEmail(text: string): boolean {
  const at = text.lastIndexOf('@') + 1;
  return standard.email!(text.slice(0, at).replace(BEYOND_ASCII, 'a') + asciiHost(text.slice(at)));
}

const CHECKS = new Map<string, Check>(
  Object.entries({
    ...standard,
    url,
    iri: (text) => standard.uri!(text.replace(BEYOND_ASCII, '%80')),
    'iri-reference': (text) => standard['uri-reference']!(text.replace(BEYOND_ASCII, '%80')),
    'idn-hostname': (text) => standard.hostname!(asciiHost(text)),
    'idn-email': idnEmail,
    regex: (text) => !!readPattern(text),
  } satisfies Record<string, Check>),
);

/** A format that is not known takes any text. */
export function hasFormat(text: string, format: string): boolean {
  try {
    return CHECKS.get(format)?.(text) ?? true;
  } catch {
    // The engine runs out of stack on the megabytes of a `data:` URL, which is no fault of the text.
    return true;
  }
}
