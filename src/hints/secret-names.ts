/** Helm charts, Homebridge plugins and many APIs mark a secret by nothing but its name. */
import type { Key } from '../json/values.js';
import type { Shape } from '../schema/shape.js';

/**
 * Keys without their separators. Most that end in "secret", "token" or "key" only name or count
 * one, as `existingSecret`, `pageToken` and `sortKey` do, so those need the right word before them.
 */
const SECRET_KEYS = [
  /pass(word|wd|phrase)$|^(pass|pwd|secret|token|cv[cv])$/i,
  /(client|api|app|key|webhook|shared|signing|consumer|jwt|hmac)secret$/i,
  /(access|refresh|api|auth|bearer|session|security|issue|personal|private|bot|sas|^id)token$/i,
  /(api|private|^secret|secretaccess|signing|encryption|master|license)key$/i,
];

/** Rules out most keys in one step. */
const LAST_WORD = /(pass|word|wd|phrase|secret|token|key|cv[cv])$/i;

const SECRET_TITLE = /\bpass(word|phrase)(<\/\w+>)?$/i;

function isSecretKey(key: string): boolean {
  if (!LAST_WORD.test(key)) return false;
  const letters = key.replace(/[\W_]/g, '');
  return SECRET_KEYS.some((pattern) => pattern.test(letters));
}

/** Whether a field of free text has the key or the title of a password, a token or a private key. */
export function hasSecretName(key: Key, shape: Shape): boolean {
  if (shape.type !== 'string' || shape.values) return false;
  const title = shape.annotation('title');
  const isNamed = isSecretKey(`${key}`) || (typeof title === 'string' && SECRET_TITLE.test(title));
  return isNamed && !shape.annotation('format');
}
