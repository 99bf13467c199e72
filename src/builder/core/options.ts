/** The options of a choice: an `enum` with its names, or a union of constants with their titles. */
import {
  asList,
  childOf,
  display,
  equal,
  hasEqual,
  isObject,
  type Json,
  type Value,
} from '../../json/values.js';
import { readCondition, writeCondition } from './conditions.js';
import { mapMembers, read, withKey, write, type Design } from './design.js';
import { everyField, fieldAt, type Field } from './field.js';
import { allHints, hintOf, setHint, setKeyword } from './hints.js';
import { kindOf, optionsKeyword } from './kinds.js';
import { resolve } from './names.js';

export type Option = {
  value: Json;
  label?: string;
  /** Its position before the edit. A new option has none. */
  was?: number;
};

const listerOf = (field: Field): Field => (kindOf(field) === 'choices' ? field.row! : field);

/** A set of choices may have the names itself, or leave them to its rows. */
const namerOf = (field: Field): Field => (hintOf(field, 'enumNames') ? field : listerOf(field));

export function optionsOf(field: Field): Option[] {
  const lister = listerOf(field);
  const keyword = optionsKeyword(lister);
  const names = hintOf(namerOf(field), 'enumNames') ?? lister.keyword('enumNames');
  return asList(keyword && lister.keyword(keyword)).map((item, was) => {
    const value = keyword === 'enum' ? item : childOf(item, 'const')!;
    const named = childOf(names, Array.isArray(names) ? was : display(value));
    const label = named ?? (keyword === 'enum' ? undefined : childOf(item, 'title'));
    return typeof label === 'string' ? { value, label, was } : { value, was };
  });
}

/** Conditions that compare the field with an option follow that option's new value. */
function followInConditions(design: Design, path: string, follow: (value: Json) => Value): Design {
  let next = design;
  for (const owner of everyField(design)) {
    for (const [name, at] of allHints(owner)) {
      const picked = name.endsWith('If') && readCondition(read(design, at), owner);
      if (!picked) continue;
      const clauses = picked.clauses.map((clause) => {
        const isAbout = resolve(owner, { start: 'name', keys: clause.keys }).at(-1)?.path === path;
        const value = isAbout && clause.value !== undefined ? follow(clause.value) : undefined;
        return value === undefined ? clause : { ...clause, value };
      });
      if (
        !equal(
          clauses.map(({ value }) => value),
          picked.clauses.map(({ value }) => value),
        )
      ) {
        next = write(next, at, writeCondition({ ...picked, clauses }));
      }
    }
  }
  return next;
}

export function setOptions(field: Field, given: Option[]): Design {
  const options = given.filter(
    ({ value }, at) => given.findIndex((each) => equal(each.value, value)) === at,
  );
  const before = optionsOf(field);
  const values = options.map(({ value }) => value);
  const follow = (value: Json): Value =>
    options.find(({ was }) => was !== undefined && equal(before[was]?.value, value))?.value ??
    (hasEqual(values, value) || !before.some((old) => equal(old.value, value)) ? value : undefined);
  /** Texts for the options, as a list in their order or as a map from their values. */
  const followTexts = (texts: Value): Value => {
    if (Array.isArray(texts))
      return options.map(({ was, value }) => texts[was ?? -1] ?? display(value));
    if (!isObject(texts)) return texts;
    const entries = options.map(({ was, value }) => [
      display(value),
      childOf(texts, display(before[was ?? -1]?.value)),
    ]);
    return Object.fromEntries(entries.filter(([, text]) => text !== undefined)) as Json;
  };

  let { design } = field;
  if (!options.length) return design;
  const now = (like: Field): Field => fieldAt(design, like.path)!;
  const [lister, namer] = [listerOf(field), namerOf(field)];
  const keyword = optionsKeyword(lister)!;
  const names = hintOf(namer, 'enumNames');
  const labels = options.map(({ label, value }) => label ?? display(value));
  const branches = asList(lister.keyword(keyword));
  const branchOf = ({ value, label, was }: Option): Json => {
    const branch = withKey(branches[was ?? -1], 'const', value);
    return names ? branch : withKey(branch, 'title', label);
  };
  design = setKeyword(lister, keyword, keyword === 'enum' ? values : options.map(branchOf));
  if (!names && Array.isArray(lister.keyword('enumNames')))
    design = setKeyword(now(lister), 'enumNames', labels);
  else if (names ?? keyword === 'enum') {
    const named = options.flatMap(({ value, label }) =>
      label === undefined ? [] : [[display(value), label]],
    );
    const next = Array.isArray(names) ? labels : (Object.fromEntries(named) as Json);
    design = setHint(now(namer), 'enumNames', named.length ? next : undefined);
  }
  for (const name of [
    'enumDescriptions',
    'markdownEnumDescriptions',
    'x-enumNames',
    'x-enum-varnames',
  ]) {
    if (lister.keyword(name))
      design = setKeyword(now(lister), name, followTexts(lister.keyword(name)));
  }
  const followAll = (list: Value): Value =>
    Array.isArray(list) ? list.flatMap((each) => follow(each) ?? []) : list;
  const inLanguage = (hints: Json): Json =>
    isObject(hints) ? withKey(hints, 'enumNames', followTexts(hints.enumNames)) : hints;
  const translations = hintOf(field, 'translations');
  if (isObject(translations))
    design = setHint(now(field), 'translations', mapMembers(translations, inLanguage));
  design = setHint(now(field), 'enumDescriptions', followTexts(hintOf(field, 'enumDescriptions')));
  design = setHint(now(field), 'enumDisabled', followAll(hintOf(field, 'enumDisabled')));
  const initial = field.keyword('default');
  if (initial !== undefined) {
    design = setKeyword(
      now(field),
      'default',
      lister === field ? follow(initial) : followAll(initial),
    );
  }
  return followInConditions(design, field.path, follow);
}
