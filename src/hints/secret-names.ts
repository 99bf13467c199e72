/** Helm charts, Homebridge plugins and many APIs mark a secret by nothing but its name. */
import type { Key } from '../json/values.js';
import { alongside, type SchemaNode } from '../schema/node.js';
import type { Shape } from '../schema/shape.js';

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

/** Whether a field of free text has the key or the title of a password, a token or a private key. */
export function hasSecretName(key: Key, shape: Shape): boolean {
  if (shape.type !== 'string' || shape.values) return false;
  const isNamed =
    (LAST_WORD.test(`${key}`) && SECRET_KEY.test(`${key}`.replace(/[\W_]/g, ''))) ||
    SECRET_TITLE.test(`${shape.annotation('title')}`);
  return isNamed && !shape.annotation('format');
}
