/** Makes seeded random edits to a design, and checks each against Ajv and the form itself. */
import assert from 'node:assert/strict';
import Ajv from 'ajv';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import { createForm } from '../../src/core.ts';
import { addField, duplicate, separable, separate } from '../../src/builder/core/add.ts';
import { addBox, removeBox } from '../../src/builder/core/arrange.ts';
import { changeKind, otherKinds } from '../../src/builder/core/change-kind.ts';
import { Refusal } from '../../src/builder/core/design.ts';
import { faultIn, namesFor } from '../../src/builder/core/formulas.ts';
import { History } from '../../src/builder/core/history.ts';
import { isSchema } from '../../src/builder/core/is-schema.ts';
import { recipeFor, RECIPES } from '../../src/builder/core/kinds.ts';
import { move, spotAt, spotToward } from '../../src/builder/core/move.ts';
import { spell } from '../../src/builder/core/names.ts';
import { optionsOf } from '../../src/builder/core/options.ts';
import { entryOf, outlineOf, shownEntries } from '../../src/builder/core/outline.ts';
import { remove } from '../../src/builder/core/remove.ts';
import { rename } from '../../src/builder/core/rename.ts';
import { SETTINGS, settingsFor } from '../../src/builder/core/settings.ts';
import { detect } from '../../src/dialects/detect.ts';

const ODD_KEYS = ['unit price', 'a/b', 'x~y', '50%', 'true', '7', 'é', '__proto__', 'items', 'a.b'];
const words = { option: (number) => `Option ${number}`, currency: 'EUR' };

function seeded(seed) {
  return (items) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((seed / 2 ** 32) * items.length)];
  };
}

export function deepFreeze(value) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value)) return value;
  Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

const validators = new Map();

/** Why Ajv refuses a schema, by the rules of its own draft. */
function ajvFault(schema) {
  const draft = /draft-04|2019|2020/.exec(schema.$schema)?.[0];
  const Class = { 'draft-04': Ajv04, 2019: Ajv2019, 2020: Ajv2020 }[draft] ?? Ajv;
  const options = {
    strict: false,
    validateFormats: false,
    unicodeRegExp: false,
    inlineRefs: false,
  };
  if (!validators.has(Class))
    validators.set(Class, new Class({ ...options, code: { optimize: false } }));
  const ajv = validators.get(Class);
  const copy = JSON.parse(JSON.stringify(schema));
  delete copy.$schema;
  try {
    ajv.compile(copy);
  } catch (error) {
    return error.message;
  } finally {
    ajv.removeSchema();
  }
}

function formFault({ schema, ui }) {
  try {
    createForm({ schema, ui, resolve: () => ({}) }).ready.catch(() => {});
  } catch (error) {
    return error.message;
  }
}

function changeSetting({ field }, pick) {
  const name = pick(settingsFor(field));
  const named = () => spell(pick([...namesFor(field).values()]) ?? ['none']);
  const formula = (text) => (faultIn(text, field, [], name === 'compute') ? undefined : text);
  const value = {
    required: () => pick([true, false]),
    options: () => [{ value: 'new', label: 'New' }, ...optionsOf(field).slice(1)],
    title: () => pick(['Words', undefined]),
    help: () => 'Words',
    span: () => 6,
    maximum: () => 9,
    maxLength: () => 9,
    minItems: () => 1,
    compute: () => formula(`count(${named()}) + 1`),
    showIf: () => formula(`present(${named()})`),
    requiredIf: () => formula(`${named()} == 1 || ${named()} == 2`),
  }[name];
  return value ? SETTINGS[name].write(field, value()) : field.design;
}

const isMember = (entry) => entry.isLoose && !entry.box;

/** Each takes an entry, a way to pick and all entries. It returns a design, an outcome or nothing. */
const EDITS = {
  add: (entry, pick) =>
    addField(recipeFor(pick(Object.keys(RECIPES)), words), 'New', 'field', spotAt(entry)),
  box: (entry, pick) =>
    addBox(pick(['step', 'tab', 'section', 'columns', 'note']), spotAt(entry), String, 'General'),
  rename: (entry, pick) =>
    isMember(entry) && rename(entry.field, pick([pick(ODD_KEYS), `${entry.field.key}X`])),
  remove: (entry) => entry.isLoose && (entry.box ? removeBox(entry) : remove(entry.field)),
  duplicate: (entry) => isMember(entry) && duplicate(entry, 'Copy'),
  nudge(entry, pick) {
    const spot = spotToward(entry, pick(['up', 'down', 'in', 'out']));
    return spot && move(entry, spot);
  },
  drop: (entry, pick, all) =>
    move(entry, { entry: pick(all), where: pick(['before', 'after', 'inside']) }),
  separate: ({ field }) => separable(field) && separate(field),
  kind({ field }, pick) {
    const kind = pick(otherKinds(field));
    return kind && changeKind(field, kind, recipeFor(kind, words));
  },
  setting: changeSetting,
  another: changeSetting,
  third: changeSetting,
};

/** Returns how many edits changed the design. Throws at the first that damages it. */
export function editAtRandom(original, seed, count) {
  const pick = seeded(seed);
  const text = JSON.stringify(original);
  const history = new History(deepFreeze(original));
  const isValid = !ajvFault(original.schema);
  const opens = !formFault(original);
  const log = [];
  for (let tries = 0; tries < count * 4 && log.length < count; tries++) {
    const all = [outlineOf(history.design), ...shownEntries(history.design).entries];
    const [name, entry] = [pick(Object.keys(EDITS)), pick(all)];
    const step = `${name} "${entry.id}"`;
    try {
      const result = EDITS[name](entry, pick, all);
      const { design, select } = result?.design ? result : { design: result };
      if (!design || design === history.design) continue;
      history.push(deepFreeze(design));
      log.push(step);
      if (select) assert.ok(entryOf(design, select), `nothing is at ${select}`);
      if (isValid) assert.equal(ajvFault(design.schema), undefined);
      if (opens) assert.equal(formFault(design), undefined);
      assert.deepEqual([detect(design.schema), isSchema(design.schema)], ['json-schema', true]);
      assert.equal(design.schema.$schema, original.schema.$schema);
    } catch (error) {
      if (error instanceof Refusal) continue;
      throw new Error(`${step}, after ${log.join(', ')}: ${error.message}`, { cause: error });
    }
  }
  while (history.travel('undo'));
  assert.equal(JSON.stringify(history.design), text);
  return log.length;
}

/** Renames fields and gives them their names back, which must leave no trace. */
export function renameAndBack(original, seed, count) {
  const pick = seeded(seed);
  const members = shownEntries(original).entries.filter(isMember);
  for (let done = 0; done < Math.min(count, members.length); done++) {
    const { field } = pick(members);
    if (!field.key.trim() || /^\d+$|^ui:/.test(field.key)) continue;
    const renamed = rename(field, 'renamedForNow');
    // In a recursive schema, the way to the field may have been renamed too.
    const again = shownEntries(renamed).entries.find(
      (entry) => !entry.box && entry.field.key === 'renamedForNow',
    );
    const back = rename(again.field, field.key);
    assert.ok(
      JSON.stringify(back) === JSON.stringify(original),
      `renaming ${field.path} left a trace`,
    );
  }
}
