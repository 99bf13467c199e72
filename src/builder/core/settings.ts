/** What the settings panel can change about a field, each as a way to read it and to write it. */
import { childOf, isObject, type Json, type JsonObject, type Value } from '../../json/values.js';
import { mapMembers, withKey, type Design } from './design.js';
import { fieldAt, type Field } from './field.js';
import { hintAt, hintOf, isRequired, setHint, setKeyword, setRequired } from './hints.js';
import { isSchema } from './is-schema.js';
import { isNumeric, kindOf, optionsKeyword } from './kinds.js';
import { deckKind, descendants, parseLayout } from './layout.js';
import { labelFor } from './names.js';
import { optionsOf, setOptions, type Option } from './options.js';

export interface Setting {
  read(field: Field): Value;
  write(field: Field, value: Value): Design;
}

const keyword = (name: string): Setting => ({
  read: (field) => field.keyword(name),
  write: (field, value) => setKeyword(field, name, value),
});

const hint = (name: string): Setting => ({
  read: (field) => hintOf(field, name),
  write: (field, value) => setHint(field, name, value),
});

/** A keyword that a hint of the same name outweighs. */
function worded(name: string): Setting {
  const source = (field: Field): Setting => (hintAt(field, name) ? hint : keyword)(name);
  return {
    read: (field) => source(field).read(field),
    write: (field, value) => source(field).write(field, value),
  };
}

const flag = (setting: Setting): Setting => ({
  read: (field) => setting.read(field) === true,
  write: (field, value) => setting.write(field, value || undefined),
});

/** As a list, with each language in its row. Rows that have no language yet are left out. */
const translations: Setting = {
  read: (field) =>
    Object.entries(hintOf(field, 'translations') ?? {}).map(([language, texts]) => ({
      language,
      ...(texts as JsonObject),
    })),
  write(field, rows) {
    const entries = ((rows ?? []) as JsonObject[])
      .filter(({ language }) => language)
      .map(({ language, ...texts }) => [language, texts]);
    return setHint(
      field,
      'translations',
      entries.length ? (Object.fromEntries(entries) as Json) : undefined,
    );
  },
};

const rules: Setting = {
  read: (field) =>
    [hintOf(field, 'rules') ?? []].flat().map((rule) => (isObject(rule) ? rule : { test: rule })),
  write(field, rows) {
    const complete = ((rows ?? []) as JsonObject[]).filter(({ test }) => test);
    return setHint(field, 'rules', complete.length ? complete : undefined);
  },
};

/** To JSON Schema, `false` answers a required box. A consent also needs `const`. */
const mustTick: Setting = {
  read: (field) => field.keyword('const') === true,
  write(field, isOn) {
    const design = setKeyword(field, 'const', isOn ? true : undefined);
    return isOn ? setRequired(fieldAt(design, field.path)!, true) : design;
  },
};

export const SETTINGS = {
  title: worded('title'),
  description: worded('description'),
  required: { read: isRequired, write: (field, value) => setRequired(field, !!value) },
  mustTick,
  options: {
    read: optionsOf,
    write: (field, options) => setOptions(field, (options ?? []) as Option[]),
  },
  currency: {
    read: (field) => childOf(hintOf(field, 'numberFormat'), 'currency'),
    write: (field, code) =>
      code
        ? setHint(field, 'numberFormat', withKey(hintOf(field, 'numberFormat'), 'currency', code))
        : field.design,
  },
  default: keyword('default'),
  minimum: keyword('minimum'),
  maximum: keyword('maximum'),
  multipleOf: keyword('multipleOf'),
  minLength: keyword('minLength'),
  maxLength: keyword('maxLength'),
  pattern: keyword('pattern'),
  minItems: keyword('minItems'),
  maxItems: keyword('maxItems'),
  accept: hint('accept'),
  help: hint('help'),
  placeholder: hint('placeholder'),
  prefix: hint('prefix'),
  suffix: hint('suffix'),
  widget: hint('widget'),
  span: hint('span'),
  layout: hint('layout'),
  collapsed: flag(hint('collapsed')),
  readonly: flag(hint('readonly')),
  review: flag(hint('review')),
  compute: hint('compute'),
  showIf: hint('showIf'),
  requiredIf: hint('requiredIf'),
  rules,
  translations,
} satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;

/** The field's label, as the form would show it. */
export function labelOf(field: Field): string {
  const title = SETTINGS.title.read(field);
  return typeof title === 'string' && title ? title : labelFor(field.key);
}

function hasSteps(group: Field): boolean {
  const layout = hintOf(group, 'layout');
  return (
    layout === 'steps' ||
    descendants(parseLayout(layout, [])).some((item) => deckKind(item) === 'step')
  );
}

/** The settings that make sense for a field. */
export function settingsFor(field: Field): SettingName[] {
  if (!isSchema(field.design.schema)) return [];
  const kind = kindOf(field);
  const isMember = field.relation === 'member';
  const isTyped = /^(text|longText|email|phone|link)$/.test(kind);
  const isNumber = isNumeric(kind);
  const isValue = !/^(group|list|table|files?|other)$/.test(kind);
  const when = (holds: unknown, ...names: SettingName[]): SettingName[] => (holds ? names : []);
  return [
    ...when(true, 'title', 'description', 'rules', 'translations'),
    ...when(isMember, 'required', 'span', 'showIf', 'requiredIf'),
    ...when(isMember && kind === 'yesNo' && field.keyword('const') !== false, 'mustTick'),
    ...when(field.parent, 'help', 'readonly', 'widget'),
    ...when(kind.startsWith('choice'), 'options'),
    ...when(kind === 'money', 'currency'),
    ...when(kind === 'group' && hasSteps(field), 'review'),
    ...when(isValue, 'default'),
    ...when(isMember && (isNumber || /^(text|longText|date|yesNo)$/.test(kind)), 'compute'),
    ...when(isNumber, 'minimum', 'maximum', 'multipleOf'),
    ...when(isTyped, 'minLength', 'maxLength', 'pattern'),
    ...when(isTyped || isNumber, 'placeholder'),
    ...when(/^(text|number|integer)$/.test(kind), 'prefix', 'suffix'),
    ...when(field.type === 'array', 'minItems', 'maxItems'),
    ...when(kind.startsWith('file'), 'accept'),
    ...when(kind === 'group' && typeof hintOf(field, 'layout') === 'string', 'layout'),
    ...when(isMember && /^(group|list|table)$/.test(kind), 'collapsed'),
  ];
}

const UNDERSTOOD =
  /^(\$schema|\$ref|\$defs|definitions|type|properties|required|enumNames|uniqueItems|ui:.*)$/;

/** The keywords of a field that no setting shows. They are kept, and can be edited as JSON. */
export function keptKeywords(field: Field): string[] {
  const shown: unknown[] = [...settingsFor(field), optionsKeyword(field), field.row && 'items'];
  if (shown.includes('mustTick')) shown.push('const');
  if (!/^(text|longText|other)$/.test(kindOf(field))) shown.push('format');
  const nodes = field.parts.filter(({ role }) => role === 'always').map(({ node }) => node);
  const kept = nodes.flatMap((node) =>
    Object.keys(
      mapMembers(node, (value, name) =>
        UNDERSTOOD.test(name) || shown.includes(name) ? undefined : value,
      ),
    ),
  );
  return [...new Set(kept)];
}
