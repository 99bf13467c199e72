/** Helm charts, Homebridge plugins and many APIs mark a secret by nothing but its name. */
import { alongside, type SchemaNode } from '../schema/node.js';

const LAST_WORD = /(pass(word|wd|phrase)?|pwd|secret|token|key|cv[cv])$/i;

/**
 * A key without its separators. Most keys that end in "secret", "token" or "key" only name or count
 * one, as `existingSecret`, `pageToken` and `sortKey` do, so those need the right word before them.
 */
const SECRET_KEY =
  /pass(word|wd|phrase)$|^(pass|pwd|secret|token|cv[cv])$|(client|api|app|key|webhook|shared|signing|consumer|jwt|hmac)secret$|(access|refresh|api|auth|bearer|session|security|issue|personal|private|bot|sas|^id)token$|(api|private|^secret|secretaccess|signing|encryption|master|license)key$/i;

const SECRET_TITLE = /\bpass(word|phrase)(<\/\w+>)?$/i;

function isFreeText(node: SchemaNode): boolean {
  if (node.values || node.source.format) return false;
  return node.types ? node.types.includes('string') : alongside(node).some(isTextBranch);
}

const isTextBranch = (branch: SchemaNode): boolean => !!branch.types && isFreeText(branch);

export function isNamedLikeSecret(node: SchemaNode): boolean {
  const { at, source } = node;
  const key = LAST_WORD.test(at) ? at.slice(at.lastIndexOf('/') + 1).replace(/[\W_]/g, '') : '';
  const isNamed =
    (key && SECRET_KEY.test(key)) ||
    (typeof source.title === 'string' && SECRET_TITLE.test(source.title));
  return isNamed && isFreeText(node);
}
