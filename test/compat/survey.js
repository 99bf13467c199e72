/** Lists the public names of a built checkout. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const names = (list) => list.map(({ name }) => name).sort();

/** The exports of each declaration file, which include the types. */
function declaredNames(files) {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(file));
  return files.map((file) => names(checker.getExportsOfModule(moduleOf(file))));
}

/** The members that the manifest lists, as the running class has them. */
function membersOf({ members }, instance) {
  const descriptor = (holder, name) =>
    holder &&
    (Object.getOwnPropertyDescriptor(holder, name) ??
      descriptor(Object.getPrototypeOf(holder), name));
  const having = (test) => names(members).filter((name) => test(descriptor(instance, name) ?? {}));
  const isMethod = ({ value }) => typeof value === 'function';
  return {
    readable: having((found) => found.get || ('value' in found && !isMethod(found))),
    writable: having((found) => found.set || (found.writable && !isMethod(found))),
    methods: having(isMethod),
  };
}

/** Returns a flat map, from the name of a list to the list. */
export async function survey(root) {
  const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
  const { exports, typesVersions, ...manifest } = read('package.json');
  const load = (entry) => import(pathToFileURL(join(root, exports[entry].default)));
  const modules = Object.keys(exports).filter((key) => exports[key].types && !key.includes('*'));
  const declared = declaredNames(modules.map((entry) => join(root, exports[entry].types)));
  const lists = {
    entries: Object.keys(exports),
    'entries for old module resolution': Object.keys(typesVersions['*']),
    'package fields': ['main', 'types', 'unpkg', 'jsdelivr', 'customElements'].map(
      (field) => `${field}: ${manifest[field]}`,
    ),
    'locale files': readdirSync(join(root, 'dist/locales')),
  };
  for (const [index, entry] of modules.entries()) {
    lists[`exports of ${entry}`] = Object.keys(await load(entry));
    lists[`declarations of ${entry}`] = declared[index];
  }

  const { SchemaFormElement, createForm } = await load('.');
  // Lit defines its properties when this is first read.
  const attributes = SchemaFormElement.observedAttributes;
  const classes = read(manifest.customElements).modules.flatMap((each) => each.declarations);
  const element = classes.find(({ tagName }) => tagName === 'schema-form');
  const store = classes.find(({ name }) => name === 'FormStore');
  const owners = {
    element: membersOf(element, SchemaFormElement.prototype),
    store: membersOf(store, createForm({ schema: {} })),
  };
  for (const [owner, kinds] of Object.entries(owners)) {
    for (const [kind, list] of Object.entries(kinds)) lists[`${kind} of the ${owner}`] = list;
  }

  const { SchemaForm } = await load('./vue');
  const { ActionTypes, GetterTypes } = await load('./vuex');
  const { default: german } = await import(pathToFileURL(join(root, 'dist/locales/de.js')));
  const keysOf = (list) => (Array.isArray(list) ? list : Object.keys(list));
  return {
    ...lists,
    attributes,
    events: names(element.events),
    'props of the Vue component': keysOf(SchemaForm.props),
    'events of the Vue component': keysOf(SchemaForm.emits),
    'names for Vuex': [ActionTypes, GetterTypes].flatMap((map) =>
      Object.entries(map).map((entry) => entry.join(': ')),
    ),
    'message keys': Object.keys(german),
  };
}
