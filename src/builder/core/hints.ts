/** Reads and writes a field's hints and keywords, in the place where its author keeps them. */
import { childOf, isEmptyObject, isObject, type Value } from '../../json/values.js';
import { read, write, type Address, type Design } from './design.js';
import type { Field } from './field.js';
import { indexOf } from './links.js';

export function isJsonForms({ ui }: Design): boolean {
  return typeof childOf(ui, 'type') === 'string';
}

/** Whether `ui` is another product's layout, which has no place for hints or for our boxes. */
export function hasOwnLayout(design: Design): boolean {
  return isJsonForms(design) || Array.isArray(design.ui);
}

/** Where the hint that counts is written. */
export function hintAt(field: Field, name: string): Address | undefined {
  const holders = [
    ...field.uis,
    ...field.parts.filter(({ role }) => role === 'always').map(({ at }) => at),
  ];
  for (const at of holders) {
    const holder = read(field.design, at);
    if (childOf(holder, `ui:${name}`) !== undefined) return [...at, `ui:${name}`];
    if (childOf(childOf(holder, 'ui:options'), name) !== undefined) {
      return [...at, 'ui:options', name];
    }
  }
  return undefined;
}

export function hintOf(field: Field, name: string): Value {
  const at = hintAt(field, name);
  return at && read(field.design, at);
}

/** Every hint that is written for a field, also those that others outweigh. */
export function allHints(field: Field): [name: string, at: Address][] {
  return [...field.uis, ...field.parts.map(({ at }) => at)].flatMap((at) => {
    const holder = read(field.design, at);
    const options = childOf(holder, 'ui:options');
    return [
      ...Object.keys(holder as object)
        .filter((key) => key.startsWith('ui:'))
        .map((key): [string, Address] => [key.slice(3), [...at, key]]),
      ...Object.keys(isObject(options) ? options : {}).map((name): [string, Address] => [
        name,
        [...at, 'ui:options', name],
      ]),
    ];
  });
}

/** New hints go to `ui`, unless it cannot hold them, or the author keeps them all in the schema. */
function hintsGoInSchema({ design, trail, uiAt }: Field): boolean {
  return (
    hasOwnLayout(design) ||
    (isEmptyObject(design.ui) && indexOf(design).hasHints) ||
    trail.some(({ key }) => key.startsWith('ui:')) ||
    uiAt.some((_, depth) => !isObject(read(design, uiAt.slice(0, depth + 1)) ?? {}))
  );
}

export function setHint(field: Field, name: string, value: Value): Design {
  const holder = hintsGoInSchema(field) ? field.home : field.uiAt;
  return write(field.design, hintAt(field, name) ?? [...holder, `ui:${name}`], value);
}

/** These say something of one use of a definition, so a change leaves the other uses alone. */
const ANNOTATIONS = /^(title|description)$/;

export function setKeyword(field: Field, keyword: string, value: Value): Design {
  const { design, home, parts } = field;
  // The form might take a lone `title` for a field of that name.
  if (
    !field.parent &&
    value !== undefined &&
    (design.schema === true || isEmptyObject(design.schema))
  )
    return write(design, home, { type: 'object', [keyword]: value });
  const holder = field.partWith(keyword);
  if (ANNOTATIONS.test(keyword)) {
    const isInherited = holder && holder !== parts[0];
    const isOwn = !isInherited || parts.some(({ isLinked }) => isLinked);
    const at = isOwn && field.parent ? home : (holder?.at ?? home);
    return write(design, [...at, keyword], value ?? (isInherited && at === home ? '' : undefined));
  }
  // Before draft 2019-09, a validator ignores whatever stands beside a `$ref`.
  const plain = parts.find(({ node, role }) => role === 'always' && node.$ref === undefined);
  const at = (holder ?? field.partWith('type') ?? plain)?.at ?? home;
  return write(design, [...at, keyword], value);
}

const requiredIn = (list: Value): Value[] => (Array.isArray(list) ? list : []);

export function isRequired(field: Field): boolean {
  if (field.relation !== 'member') return false;
  return field.keyword('required') === true || listsRequiring(field).length > 0;
}

function listsRequiring({ parent, key, home }: Field): Address[] {
  const holder = home.slice(0, -2).join();
  return parent!.parts
    .filter(({ role, at }) => role === 'always' || at.join() === holder)
    .filter(({ node }) => requiredIn(node.required).includes(key))
    .map(({ at }) => [...at, 'required']);
}

/** Draft 4 does not allow an empty list, so the last name takes the keyword with it. */
export function withoutName(list: Value, name: string): Value {
  if (!Array.isArray(list) || !list.includes(name)) return list;
  const rest = list.filter((each) => each !== name);
  return rest.length ? rest : undefined;
}

export function setRequired(field: Field, required: boolean): Design {
  const { design, key, home } = field;
  if (required === isRequired(field)) return design;
  const at = [...home.slice(0, -2), 'required'];
  const list = read(design, at);
  const isFlag = typeof field.keyword('required') === 'boolean' || typeof list === 'boolean';
  if (required && !isFlag) return write(design, at, [...(requiredIn(list) as string[]), key]);
  return listsRequiring(field).reduce(
    (next, each) => write(next, each, withoutName(read(next, each), key)),
    isFlag ? setKeyword(field, 'required', required) : design,
  );
}
