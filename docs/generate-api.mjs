/** Writes api.md from the built manifest. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';

const PAGE = new URL('api.md', import.meta.url);
const MANIFEST = new URL('../dist/custom-elements.json', import.meta.url);

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const typeOf = ({ type }) => type?.text.replace(/ \| (null|undefined)(?=$| \|)/g, '');

function table(heads, rows) {
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
}

const membersOf = ({ members }, wanted) => members.filter(({ kind }) => kind === wanted);
const nameOf = ({ name, readonly }) => code(name) + (readonly ? ' (read-only)' : '');

function signatureOf({ name, parameters = [], return: result }) {
  const list = parameters.map((each) => `${each.name}${each.optional ? '?' : ''}: ${typeOf(each)}`);
  return code(`${name}(${list.join(', ')}): ${result.type.text}`);
}

function methodTable(declaration, describe) {
  const methods = membersOf(declaration, 'method');
  return table(
    ['Method', 'Description'],
    methods.map((method) => [signatureOf(method), describe(method)]),
  );
}

export function renderApi() {
  const { modules } = JSON.parse(readFileSync(MANIFEST, 'utf8'));
  const classes = modules.flatMap(({ declarations }) => declarations);
  const element = classes.find(({ tagName }) => tagName);
  const store = classes.find(({ name }) => name === 'FormStore');
  // A member of the store that has no comment of its own works as on the element.
  const describe = ({ name, description }) =>
    description ??
    (element.members.some((member) => member.name === name) ? 'As on the element.' : '');

  const properties = membersOf(element, 'field').map((field) => [
    nameOf(field),
    code(field.attribute),
    code(typeOf(field)),
    field.description,
  ]);
  const attributes = element.attributes
    .filter(({ fieldName }) => !fieldName)
    .map(({ name, description }) => ['', code(name), code('string'), description]);
  const events = element.events.map((event) => [
    code(event.name),
    code(typeOf(event)),
    event.description,
  ]);
  const storeProperties = membersOf(store, 'field').map((field) => [
    nameOf(field),
    code(typeOf(field)),
    describe(field),
  ]);

  const text = `<!-- Generated from the JSDoc by \`npm run docs:api\`. -->

# API reference

## Entries

| Import | Gives |
| --- | --- |
| \`schema-form-element\` | Defines the tag. \`SchemaFormElement\`, \`registerWidget\`, Lit's \`html\`, and all of \`./core\` |
| \`schema-form-element/core\` | \`createForm\` and \`SchemaError\`, without a DOM |
| \`schema-form-element/vue\` | The \`SchemaForm\` component for [Vue 3 and 2.7](frameworks.md#with-the-component) |
| \`schema-form-element/vuex\` | Form state in a [Vuex 3 or 4 store](vuex.md) |
| \`schema-form-element/react\` | The \`SchemaForm\` component for [React 18 and 19](frameworks.md#react-18) |
| \`schema-form-element/locales/de\` | Registers a language, here German |
| \`dist/schema-form.min.js\` | A classic script. Defines the tag, and has the main entry's exports in the global \`SchemaForm\` |
| \`dist/locales/de.min.js\` | A language as a classic script |

## \`<${element.tagName}>\`

${element.description}

### Properties and attributes

${table(['Property', 'Attribute', 'Type', 'Description'], [...properties, ...attributes])}

### Methods

${methodTable(element, describe)}

### Events

Each bubbles, is composed and has the element as its \`target\`. Its \`detail\` has the document as \`value\`, the JSON Pointer of the edit as \`path\`, and \`"user"\` or \`"form"\` as \`source\`. That of \`schema-error\` also has \`error\` and \`message\`.

${table(['Event', 'Type', 'When'], events)}

## \`${store.name}\`

${store.description} \`createForm(options)\` makes one, with options that are named like the element's properties. An element's own is its \`store\`.

${table(['Property', 'Type', 'Description'], storeProperties)}

${methodTable(store, describe)}
`;
  return format(text, { parser: 'markdown' });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, await renderApi());
