/** Writes api.md from the built manifest. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { code, page, table } from './markdown.mjs';

const PAGE = new URL('api.md', import.meta.url);
const MANIFEST = new URL('../dist/custom-elements.json', import.meta.url);

const typeOf = ({ type }) => type?.text.replace(/ \| (null|undefined)(?=$| \|)/g, '');

const membersOf = ({ members }, wanted) => members.filter(({ kind }) => kind === wanted);
const nameOf = ({ name, readonly }) => code(name) + (readonly ? ' (read-only)' : '');

function signatureOf({ name, parameters = [], return: result }) {
  const list = parameters.map((each) => `${each.name}${each.optional ? '?' : ''}: ${typeOf(each)}`);
  return code(`${name}(${list.join(', ')}): ${result?.type.text ?? 'void'}`);
}

function methodTable(declaration, describe = ({ description }) => description) {
  const methods = membersOf(declaration, 'method');
  const rows = methods.map((method) => [signatureOf(method), describe(method)]);
  return rows.length ? table(['Method', 'Description'], rows) : '';
}

function propertyTable(element) {
  const properties = membersOf(element, 'field').map((field) => [
    nameOf(field),
    code(field.attribute),
    code(typeOf(field)),
    field.description,
  ]);
  const attributes = (element.attributes ?? [])
    .filter(({ fieldName }) => !fieldName)
    .map(({ name, description }) => ['', code(name), code('string'), description]);
  return table(['Property', 'Attribute', 'Type', 'Description'], [...properties, ...attributes]);
}

function eventTable({ events = [] }) {
  const rows = events.map((event) => [code(event.name), code(typeOf(event)), event.description]);
  return table(['Event', 'Type', 'When'], rows);
}

const ENTRIES = [
  [
    'schema-form-element',
    "Defines the tag. `SchemaFormElement`, `registerWidget`, Lit's `html`, and all of `./core`",
  ],
  [
    'schema-form-element/lazy',
    'The same tag and exports, with rarer parts [loaded on demand](performance.md#load-less-at-first)',
  ],
  [
    'schema-form-element/core',
    '`createForm`, `SchemaError`, [`registerDialect`](dialects.md), and [`check` and `decodeFields`](server.md), without a DOM',
  ],
  ['schema-form-element/vue', '`SchemaForm` and `SchemaField` for [Vue 3 and 2.7](frameworks.md)'],
  ['schema-form-element/vuex', 'Form state in a [Vuex 3 or 4 store](vuex.md)'],
  [
    'schema-form-element/react',
    '`SchemaForm` and `SchemaField` for [React 18 and 19](frameworks.md)',
  ],
  [
    'schema-form-element/builder',
    'Defines the tag of the [form builder](builder.md), and that of the form. `SchemaFormBuilderElement`',
  ],
  [
    'schema-form-element/yaml',
    'Lets the form read [schemas in YAML](schemas.md). Install `yaml` beside it',
  ],
  ['schema-form-element/locales/de', 'Registers a [language](languages.md), here German'],
  [
    'dist/schema-form.min.js',
    "A classic script. Defines the tag. The global `SchemaForm` has the main entry's exports, but for `check` and `decodeFields`",
  ],
  [
    'dist/lazy/schema-form.js',
    '`./lazy` for a `<script type="module">`. Serve the whole folder, since it loads the files beside it',
  ],
  [
    'dist/schema-form-builder.min.js',
    'The builder as a classic script. It works alone, or after the main script',
  ],
  ['dist/yaml.min.js', 'YAML as a classic script, with its parser'],
  ['dist/locales/de.min.js', 'A language as a classic script'],
];

export function renderApi() {
  const { modules } = JSON.parse(readFileSync(MANIFEST, 'utf8'));
  const classes = modules.flatMap(({ declarations }) => declarations);
  const [element, store, builder] = [
    'SchemaFormElement',
    'FormStore',
    'SchemaFormBuilderElement',
  ].map((wanted) => classes.find(({ name }) => name === wanted));
  // A member of the store that has no comment of its own works as on the element.
  const describe = ({ name, description }) =>
    description ??
    (element.members.some((member) => member.name === name) ? 'As on the element.' : '');
  const storeProperties = membersOf(store, 'field').map((field) => [
    nameOf(field),
    code(typeOf(field)),
    describe(field),
  ]);

  return page(`# API reference

This page lists what a page can import, set, call and listen to. What goes in \`ui\` is under [Hints](hints.md).

## Entries

${table(
  ['Import', 'Gives'],
  ENTRIES.map(([entry, gives]) => [code(entry), gives]),
)}

## \`<${element.tagName}>\`

${element.description}

### Properties and attributes

${propertyTable(element)}

### Methods

${methodTable(element)}

### Events

Each bubbles, is composed and has the element as its \`target\`. Its \`detail\` has the document as \`value\`, the JSON Pointer of the edit as \`path\`, and \`"user"\` or \`"form"\` as \`source\`. That of \`schema-error\` also has \`error\` and \`message\`.

${eventTable(element)}

## \`${store.name}\`

${store.description} \`createForm(options)\` makes one, with options that are named like the element's properties. An element's own is its \`store\`.

${table(['Property', 'Type', 'Description'], storeProperties)}

${methodTable(store, describe)}

## \`<${builder.tagName}>\`

${builder.description}

${propertyTable(builder)}

${methodTable(builder)}

${eventTable(builder)}
`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, await renderApi());
