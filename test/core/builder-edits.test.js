import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addField, duplicate, separate } from '../../src/builder/core/add.ts';
import { addBox, removeBox } from '../../src/builder/core/arrange.ts';
import { RECIPES } from '../../src/builder/core/kinds.ts';
import { sharedWith } from '../../src/builder/core/mentions.ts';
import { move, spotToward } from '../../src/builder/core/move.ts';
import { dependentsOf, remove } from '../../src/builder/core/remove.ts';
import {
  design,
  entry,
  field,
  NUMBER,
  object,
  outline,
  rows,
  same,
  spot,
  TEXT,
} from '../builder/designs.js';

const abc = (ui) => design(object({ a: TEXT, b: TEXT, c: TEXT }), ui);
const nudge = (within, id, direction) =>
  move(entry(within, id), spotToward(entry(within, id), direction)).design;
const add = (within, where, id, recipe = RECIPES.text) =>
  addField(recipe, 'New one', 'field', spot(within, where, id)).design;
const box = (within, kind, where, id) =>
  addBox(kind, spot(within, where, id), (number) => `${kind} ${number}`, 'General').design;
const steps = (...panels) => ({
  'ui:layout': { type: 'steps', items: panels.map((items) => ({ items })) },
});
const place = { $ref: '#/definitions/place' };
const shared = design(
  object({ home: place, work: place }, { definitions: { place: object({ city: TEXT }) } }),
);

describe('the tree of the builder', () => {
  it('lists members through $ref, allOf and conditions, and rows as *', () => {
    const schema = {
      allOf: [
        object({ a: place }),
        { if: { properties: { tested: TEXT } }, then: object({ b: rows({ c: TEXT }) }) },
      ],
      definitions: shared.schema.definitions,
    };
    assert.deepEqual(outline(design(schema)), ['/a', '/a/city', '/b', '/b/*', '/b/*/c']);
  });

  it('leaves a recursive field closed', () => {
    const schema = object({ name: TEXT, children: { type: 'array', items: { $ref: '#' } } });
    assert.deepEqual(outline(design(schema)), ['/name', '/children', '/children/*']);
  });

  it('stays small for a schema that doubles at each level', () => {
    const level = (_, at) => [
      at,
      object({ a: { $ref: `#/$defs/${at + 1}` }, b: { $ref: `#/$defs/${at + 1}` } }),
    ];
    const wide = design({
      $ref: '#/$defs/0',
      $defs: Object.fromEntries(Array.from({ length: 40 }, level)),
    });
    assert.ok(outline(wide).length < 3100);
    assert.ok(!outline(remove(field(wide, '/a/b/a'))).includes('/b/b/a'));
  });

  it('says where else a definition is used', () => {
    const others = (path) => sharedWith(field(shared, path)).map((other) => other.path);
    assert.deepEqual(
      [others('/home'), others('/work/city'), others('/home/city')],
      [['/work'], ['/home/city'], ['/work/city']],
    );
    assert.deepEqual(sharedWith(field(separate(field(shared, '/home')), '/home')), []);
  });
});

describe('adding a field in the builder', () => {
  it('puts it at its spot, with a free key from its label', () => {
    const after = add(add(abc(), 'after', '/a'), 'before', '/a');
    assert.deepEqual(Object.keys(after.schema.properties), ['newOne2', 'a', 'newOne', 'b', 'c']);
    same(after.ui, {});
  });

  it('names it in an order that names the others', () =>
    same(add(abc({ 'ui:order': ['c', 'b', 'a'] }), 'after', '/c').ui, {
      'ui:order': ['c', 'newOne', 'b', 'a'],
    }));

  it('adds to the definition that a root $ref leads to', () => {
    const after = add(design({ ...place, definitions: shared.schema.definitions }), 'inside', '');
    assert.deepEqual(Object.keys(after.schema.definitions.place.properties), ['city', 'newOne']);
  });

  it('keeps hints in the schema if that is where the others are', () => {
    const after = add(
      design(object({ a: { ...TEXT, 'ui:help': 'x' } })),
      'inside',
      '',
      RECIPES.longText,
    );
    same([after.schema.properties.newOne['ui:widget'], after.ui], ['textarea', {}]);
  });

  it('gives it a control in a JSON Forms UI schema, which then moves and goes with it', () => {
    const controls = (...keys) => ({
      type: 'Group',
      elements: keys.map((key) => ({ type: 'Control', scope: `#/properties/${key}` })),
    });
    const after = add(abc(controls('c', 'a', 'b')), 'after', '/c');
    same(after.ui, controls('c', 'newOne', 'a', 'b'));
    same(nudge(after, '/newOne', 'down').ui, controls('c', 'a', 'newOne', 'b'));
    same(remove(field(after, '/newOne')), abc(controls('c', 'a', 'b')));
  });

  it('refuses to write into a definition that is no JSON Schema', () =>
    assert.throws(() => add(design([{ key: 'a' }]), 'inside', ''), { reason: 'notSchema' }));

  it('duplicates with hints and required, but without ids', () => {
    const before = design(object({ a: { $id: '#a', ...TEXT }, b: TEXT }, { required: ['a'] }), {
      a: { 'ui:rows': 3 },
    });
    same(
      duplicate(entry(before, '/a'), 'Copy').design,
      design(
        object(
          { a: { $id: '#a', ...TEXT }, a2: { ...TEXT, title: 'Copy' }, b: TEXT },
          { required: ['a', 'a2'] },
        ),
        { a: { 'ui:rows': 3 }, a2: { 'ui:rows': 3 } },
      ),
    );
  });
});

describe('removing a field in the builder', () => {
  const dependents = (within, path) =>
    dependentsOf(field(within, path)).map((each) => `${each.field.path} ${each.by}`);

  it('takes its name out of every list, and leaves no empty required', () => {
    const before = design(
      object({ a: TEXT, b: TEXT }, { required: ['a'], dependencies: { a: ['b'], b: ['a'] } }),
      {
        'ui:order': ['a', 'b'],
        'ui:layout': [{ type: 'row', items: ['a', 'b'] }],
        a: { 'ui:help': 'x' },
      },
    );
    same(
      remove(field(before, '/a')),
      design(object({ b: TEXT }, { dependencies: {} }), {
        'ui:order': ['b'],
        'ui:layout': [{ type: 'row', items: ['b'] }],
      }),
    );
  });

  it('says what depends on it, and drops only the hints that read it', () => {
    const rule = { if: { required: ['a'] }, then: { required: ['d'] } };
    const before = design(object({ a: NUMBER, b: NUMBER, c: TEXT, d: TEXT }, rule), {
      b: { 'ui:compute': 'a * 2' },
      c: { 'ui:showIf': 'a > 1', 'ui:rules': [{ test: 'a > 2' }, { test: 'b > 2' }] },
    });
    assert.deepEqual(dependents(before, '/a'), ['/b byCompute', '/c byHint', '/d byRule']);
    assert.deepEqual(dependents(before, '/c'), []);
    same(remove(field(before, '/a')).ui, { c: { 'ui:rules': [{ test: 'b > 2' }] } });
  });

  it('keeps its definition for the fields that refer to it', () => {
    const before = design(
      object({ a: object({ x: TEXT }), b: { $ref: '#/properties/a/properties/x' } }),
    );
    assert.deepEqual(dependents(before, '/a'), ['/b byLink']);
    same(
      remove(field(before, '/a')).schema,
      object(
        { b: { $ref: '#/definitions/a/properties/x' } },
        { definitions: { a: object({ x: TEXT }) } },
      ),
    );
  });

  it('warns that a shared definition loses it everywhere', () =>
    assert.deepEqual(dependents(shared, '/home/city'), ['/work bySharing']));
});

describe('moving a field in the builder', () => {
  it('changes the order of the properties, or of the hint that decides it', () => {
    same(nudge(abc(), '/c', 'up'), design(object({ a: TEXT, c: TEXT, b: TEXT })));
    same(
      nudge(abc({ 'ui:order': ['b', 'a', '*'] }), '/a', 'up'),
      abc({ 'ui:order': ['a', 'b', '*'] }),
    );
    assert.deepEqual(outline(nudge(abc({ 'ui:order': ['b', '*'] }), '/a', 'up')), [
      '/a',
      '/b',
      '/c',
    ]);
  });

  it('uses a hint where the properties cannot say it', () => {
    for (const schema of [
      { allOf: [object({ 1: TEXT }), object({ 2: TEXT })] },
      object({ 1: TEXT, 2: TEXT }),
    ]) {
      same(nudge(design(schema), '/2', 'up'), design(schema, { 'ui:order': ['2', '1'] }));
    }
  });

  it('goes on into the next step, and stops at the ends', () => {
    const before = abc(steps(['a'], ['b', 'c']));
    same(nudge(before, '/a', 'down'), abc(steps([], ['a', 'b', 'c'])));
    same(nudge(before, '/b', 'up'), abc(steps(['a', 'b'], ['c'])));
    assert.deepEqual(
      [spotToward(entry(before, '/a'), 'up'), spotToward(entry(before, '/c'), 'down')],
      [undefined, undefined],
    );
  });

  it('takes required, hints, formulas and $refs along into a group and out again', () => {
    const before = design(
      object({ g: object({}), a: NUMBER, b: { $ref: '#/properties/a' } }, { required: ['a'] }),
      {
        a: { 'ui:help': 'x' },
        b: { 'ui:compute': 'a + 1', 'ui:showIf': { path: '/a' } },
      },
    );
    const inside = nudge(before, '/a', 'in');
    assert.deepEqual(inside, {
      schema: object({
        g: object({ a: NUMBER }, { required: ['a'] }),
        b: { $ref: '#/properties/g/properties/a' },
      }),
      ui: {
        g: { a: { 'ui:help': 'x' } },
        b: { 'ui:compute': 'g.a + 1', 'ui:showIf': { path: '/g/a' } },
      },
    });
    assert.deepEqual(nudge(inside, '/g/a', 'out'), before);
  });

  it('refuses what would break a rule, take a key or put a group inside itself', () => {
    const before = design(
      object({ g: object({ b: TEXT }), a: TEXT, b: TEXT }, { dependencies: { a: ['g'] } }),
    );
    const drop = (id, target) => () => move(entry(before, id), spot(before, 'inside', target));
    assert.throws(drop('/a', '/g'), { reason: 'tied' });
    assert.throws(drop('/b', '/g'), { reason: 'taken' });
    assert.throws(drop('/g', '/g'), { reason: 'noPlace' });
  });
});

describe('steps, tabs and sections in the builder', () => {
  it('puts what there is into the first step, and new fields into the last', () => {
    const after = add(box(box(abc(), 'step', 'inside', ''), 'step', 'inside', ''), 'inside', '');
    same(after.ui['ui:layout'], {
      type: 'steps',
      items: [
        { title: 'step 1', items: ['a', 'b', 'c'] },
        { title: 'step 2', items: ['newOne'] },
      ],
    });
  });

  it('keeps the fields of a removed step, and leaves no layout after the last', () => {
    const one = removeBox(entry(abc(steps(['a'], ['b', 'c'])), '1'));
    same(one, abc(steps(['a', 'b', 'c'])));
    same(removeBox(entry(one, '0')), abc());
  });

  it('puts a section between fields, and takes a field into it', () => {
    const after = nudge(box(abc(), 'section', 'after', '/a'), '/b', 'in');
    assert.deepEqual(outline(after), ['/a', 'section', '/b', '/c']);
    same(after.ui['ui:layout'], ['a', { type: 'group', title: 'section 1', items: ['b'] }, 'c']);
  });

  it('keeps what it does not know of a layout', () => {
    const layout = (items) => ({ 'ui:layout': { rest: false, x: 1, items } });
    same(
      nudge(abc(layout(['a', 'gone', 'b', 'deep/er'])), '/b', 'up'),
      abc(layout(['b', 'a', 'gone', 'deep/er'])),
    );
  });

  it('keeps the steps that the parts of an allOf make', () => {
    const before = design(
      { allOf: [object({ a: TEXT }, { title: 'One' }), object({ b: TEXT }, { title: 'Two' })] },
      { 'ui:layout': 'steps' },
    );
    assert.deepEqual(outline(box(before, 'step', 'inside', '')), [
      'step',
      '/a',
      'step',
      '/b',
      'step',
    ]);
  });

  it('writes out "steps" before it adds one', () => {
    const before = design(object({ a: TEXT, g: object({}) }), { 'ui:layout': 'steps' });
    same(box(before, 'step', 'inside', '').ui['ui:layout'].items, [
      { title: 'General', items: ['a'] },
      'g',
      { title: 'step 3', items: [] },
    ]);
  });
});
