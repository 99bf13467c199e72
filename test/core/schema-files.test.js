import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { fetchDefinition, loadSchema } from '../../src/schema/loader.ts';
import { matches } from '../../src/schema/match.ts';

const $ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const FILES = {
  '/v2/order.json': { properties: { qty: { $ref: 'qty.json' } } },
  '/v2/qty.json': { type: 'integer' },
  '/basket.json': { items: { $ref: 'order.json' } },
  '/api.json': {
    openapi: '3.0.3',
    components: {
      schemas: {
        'A pet': { properties: { tag: $ref('Tag'), mother: $ref('A%20pet') } },
        Tag: { type: 'string' },
      },
    },
  },
  '/pet.yaml': 'properties:\n  tag:\n    $ref: tag.yml\n',
  '/tag.yml': '{ type: string }',
};

const server = createServer(({ url }, response) => {
  if (url === '/order.json') response.writeHead(302, { location: '/v2/order.json' }).end();
  else if (!FILES[url]) response.writeHead(404).end();
  else response.end(typeof FILES[url] === 'string' ? FILES[url] : JSON.stringify(FILES[url]));
});
before(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
after(() => server.close().closeAllConnections());

async function load(path) {
  const base = `http://127.0.0.1:${server.address().port}${path}`;
  return loadSchema(await fetchDefinition(base, 'src', fetch), { base, resolve: fetch });
}

describe('a schema at a URL', () => {
  it('resolves its references against where a redirect led', async () => {
    const order = await load('/order.json');
    assert.deepEqual(
      [1, 'x'].map((qty) => matches(order, { qty })),
      [true, false],
    );
    const basket = await load('/basket.json');
    assert.deepEqual(
      [1, 'x'].map((qty) => matches(basket, [{ qty }])),
      [true, false],
    );
  });

  it('may be a part of a document, whose other parts it refers to', async () => {
    const pet = await load('/api.json#/components/schemas/A%20pet');
    assert.deepEqual(
      ['x', 1].map((tag) => matches(pet, { mother: { tag } })),
      [true, false],
    );
  });

  it('names a fragment that points to nothing', () =>
    assert.rejects(
      load('/api.json#/components/schemas/Cat'),
      /no schema at #\/components\/schemas\/Cat.*api\.json/,
    ));
});

describe('YAML without its entry', () => {
  it('is refused with the way to read it', async () => {
    assert.throws(
      () => createForm({ schema: '# A name\ntype: string' }),
      /schema-form-element\/yaml/,
    );
    await assert.rejects(load('/pet.yaml'), /schema-form-element\/yaml.*pet\.yaml/);
  });
});

describe('YAML', () => {
  before(() => import('../../src/yaml.ts'));

  it('is read from URLs and references', async () => {
    const pet = await load('/pet.yaml');
    assert.deepEqual(
      ['x', 1].map((tag) => matches(pet, { tag })),
      [true, false],
    );
  });

  it('is read from indented text, with its merges, and keeps "no" and dates as text', () => {
    const schema = `
      ---
      properties:
        country: &text { type: string, default: no }
        day: { <<: *text, default: 2030-01-02 }`;
    assert.deepEqual(createForm({ schema }).value, { country: 'no', day: '2030-01-02' });
  });

  it('takes any line ending, and a byte-order mark', () => {
    for (const end of ['\r\n', '\r']) {
      const schema = new TextEncoder().encode(`\ufefftype: integer${end}default: 3${end}`);
      assert.equal(createForm({ schema }).value, 3);
    }
  });

  it('names the place of a fault', () => {
    const refuses = (schema, message) => assert.throws(() => createForm({ schema }), message);
    refuses('type: string\ntype: number', /YAML.*unique.*line 2, column 1/);
    refuses('type: string\n---\ntype: number', /more than one document/);
    refuses('{ "type": "string", }', /trailing comma/);
  });

  it('refuses aliases that multiply or never end', () => {
    const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    assert.throws(() => createForm({ schema: ['k0: &a0 [x]', ...levels].join('\n') }), /alias/);
    assert.throws(() => createForm({ schema: 'not: &a { not: *a }' }), /deeper than the limit/);
  });
});

it('refuses a file that holds no schema', async () => {
  await assert.rejects(
    fetchDefinition('https://example.com/empty.json', 'src', () => 'null'),
    /empty\.json holds no schema/,
  );
});

it('asks for a fragment when it is given a whole API', () => {
  const api = FILES['/api.json'];
  assert.throws(() => createForm({ schema: api }), /whole API.*#\/components\/schemas/);
  assert.deepEqual(createForm({ schema: { ...api, ...$ref('Tag') }, value: 'a' }).errors, []);
});
