/** Turns a field into one of another kind. */
import { childOf, hasType, type Json, type JsonType } from '../../json/values.js';
import { withHints } from './add.js';
import { mapMembers, write, type Design } from './design.js';
import { fieldAt, type Field } from './field.js';
import { hintOf, setHint } from './hints.js';
import { isNumeric, kindOf, RECIPES, type Kind, type Recipe } from './kinds.js';
import { linksIn } from './links.js';
import { optionsOf, setOptions } from './options.js';

/** The keywords that make up a kind, and those that only make sense for one type. */
const OF_KIND = /^(type|format|enum|enumNames|oneOf|anyOf|items|uniqueItems|examples)$/;
const OF_TYPE = /^((min|max)(Length|Items|imum)|exclusiveM(in|ax)imum|multipleOf|pattern)$/;

/** The kinds that a field can become without losing members or breaking a `$ref`. */
export function otherKinds(field: Field): Kind[] {
  const kind = kindOf(field);
  if (/^(list|table)$/.test(kind) && field.row?.type === 'object') return ['list', 'table'];
  const isPlain =
    field.declarations.filter(({ role }) => role !== 'test').length === 1 &&
    !!field.parent &&
    !/^(group|list|table)$/.test(kind) &&
    !field.members.size &&
    !linksIn(field.design, field.home).length &&
    !linksIn(field.design, []).some(({ target }) =>
      target?.join().startsWith(`${field.home.join()},`),
    ) &&
    !Array.isArray(field.keyword('type')) &&
    field.parts.every(({ node }, index) => !index || 'const' in node);
  if (!isPlain) return [];
  const kinds = Object.keys(RECIPES) as Kind[];
  return kinds.filter(
    (each) => !/^(list|table)$/.test(each) && (each !== 'group' || field.relation === 'row'),
  );
}

export function changeKind(field: Field, kind: Kind, { schema, hints }: Recipe): Design {
  const before = kindOf(field);
  if (kind === before) return field.design;
  if (/^(list|table)$/.test(kind)) return setHint(field, 'layout', hints?.layout);
  const keepsType = schema.type === field.type || (isNumeric(before) && isNumeric(kind));
  const keepsDefault = (value: Json): boolean =>
    keepsType &&
    hasType(value, schema.type as JsonType) &&
    (isNumeric(kind) || /^(text|longText)$/.test(kind));
  const kept = mapMembers(field.parts[0]?.node ?? {}, (value, keyword) => {
    if (keyword === 'default') return keepsDefault(value) ? value : undefined;
    if (keyword === 'const' && before === 'yesNo') return undefined;
    if (OF_KIND.test(keyword)) return childOf(schema, keyword);
    return OF_TYPE.test(keyword) && !keepsType ? undefined : value;
  });
  const options = optionsOf(field);
  let design = field.design;
  const now = (): Field => fieldAt(design, field.path)!;
  if (field.row && hintOf(field.row, 'enumNames'))
    design = setHint(field.row, 'enumNames', undefined);
  design = write(design, field.home, { ...kept, ...schema });
  for (const name of ['widget', 'numberFormat', 'enumNames'])
    design = setHint(now(), name, undefined);
  design = withHints(design, field.path, hints);
  const isCarried =
    options.length &&
    /^choices?$/.test(kind) &&
    options.every(({ value }) => typeof value === 'string');
  return isCarried
    ? setOptions(
        now(),
        options.map(({ value, label }) => ({ value, label })),
      )
    : design;
}
