/** Sums up values in one line. It never gives away a secret, or what is hidden. */
import { isSecret } from '../../hints/secret.js';
import { formatNumber } from '../../i18n/numbers.js';
import type { Translator } from '../../i18n/translator.js';
import { isContainer, isObject, unique } from '../../json/values.js';
import type { Field } from '../../model/tree/field.js';
import { labelOf } from '../../model/wording/labels.js';
import { isChoiceSet } from '../../model/wording/messages.js';
import { optionLabel } from '../../model/wording/options.js';
import { wordedHints } from '../../model/wording/worded-hints.js';

/** More than this fits on no line. */
const LONGEST = 160;

/** The keys whose value usually says which thing an object is. */
const NAMING = /^(name|title|label|id|key)$/i;

/** Many schemas do not mark their secrets. A line that is always in sight leaves these out too. */
const SENSITIVE = /(passw(or)?d|passphrase|secret|token|(api|private|secret).?key)$/i;

function isPrivate(field: Field): boolean {
  const soundsSecret = typeof field.value === 'string' && SENSITIVE.test(`${field.key}`);
  return (
    field.hidden || soundsSecret || isSecret(field) || (!!field.parent && isPrivate(field.parent))
  );
}

/** A plain value as its control shows it. A file has no text. */
export function valueText(field: Field, words: Translator): string {
  const { value, shape, hints, parent } = field;
  if (value == null || isContainer(value)) return '';
  if (parent && isChoiceSet(parent)) return optionLabel(parent, value, words);
  if (shape.values || typeof value === 'boolean') return optionLabel(field, value, words);
  if (typeof value === 'string') return value.startsWith('data:') ? '' : value;
  return hints.numberFormat ? formatNumber(value, words.locale, hints.numberFormat) : `${value}`;
}

/** Joins what `say` has for each field, and stops asking once the line is full. */
function line(fields: readonly Field[], separator: string, say: (field: Field) => string): string {
  let text = '';
  for (const field of fields) {
    const part = field.value === undefined || isPrivate(field) ? '' : say(field);
    if (part) text += text ? separator + part : part;
    if (text.length > LONGEST) return `${text.slice(0, LONGEST)}…`;
  }
  return text;
}

const nameAmong = (members: readonly Field[]): Field | undefined =>
  members.find(
    (member) =>
      NAMING.test(`${member.key}`) && typeof member.value === 'string' && !isPrivate(member),
  );

/** A member in few words: its value, its name, or the names of what it holds. */
function brief(field: Field, words: Translator): string {
  if (!isContainer(field.value)) return valueText(field, words);
  const { children, byKey } = field;
  const name = byKey && nameAmong(children);
  if (name) return valueText(name, words);
  if (byKey) return line(children, ', ', (member) => labelOf(member, words));
  const isNameless = children.some((row) => isContainer(row.value) && !nameAmong(row.children));
  if (isNameless) return words.text('rowCount', { limit: children.length });
  return line(children, ', ', (row) => brief(row, words));
}

export function digestOfMembers(members: readonly Field[], words: Translator): string {
  if (members.every(({ value }) => value === undefined)) return words.text('notSet');
  const name = nameAmong(members);
  // Whether a part is switched on matters more than how it is set.
  const leading = [name ?? [], members.filter(({ key }) => key === 'enabled')].flat();
  return line(unique([...leading, ...members]), ' · ', (member) => {
    const text = brief(member, words);
    return text && member !== name ? `${labelOf(member, words)}: ${text}` : text;
  });
}

/** The line that stands for a closed group. */
export function digestOf(group: Field, words: Translator): string {
  const { children, byKey, value } = group;
  if (value == null) return words.text('notSet');
  if (!Object.keys(value).length) return words.text('empty');
  if (children.every((member) => member.value === undefined)) return '';
  const isIndex = children.every((each) => each.slot.role === 'entry' && isObject(each.value));
  if (isIndex) return line(children, ', ', (entry) => labelOf(entry, words));
  if (byKey) return digestOfMembers(children, words);
  const rows = line(children, ', ', (row) => wordedHints(row, words).summary ?? brief(row, words));
  if (!children.some((row) => isContainer(row.value))) return rows;
  const count = words.text('rowCount', { limit: children.length });
  const areNamed = children.every((row) => nameAmong(row.children) ?? row.derived.texts?.summary);
  return areNamed ? `${count}: ${rows}` : count;
}
