/** The entry through which a user reaches each file's class. */
const ENTRIES = {
  'src/element/schema-form.ts': 'dist/index.js',
  'src/model/store.ts': 'dist/core.js',
  'src/builder/element.ts': 'dist/builder.js',
};

/** Classes that no entry exports. Their members are listed as those of the class that extends them. */
const BASES = ['src/element/properties.ts'];

const isPublic = ({ static: isStatic, privacy = 'public' }) => !isStatic && privacy === 'public';

function publicModule(module) {
  const main = module.declarations.find(({ kind }) => kind === 'class');
  const inheritedFirst = (list = []) => [
    ...list.filter(({ inheritedFrom }) => inheritedFrom),
    ...list.filter(({ inheritedFrom }) => !inheritedFrom),
  ];
  main.members = inheritedFirst(main.members).filter(isPublic);
  for (const each of [...main.members, ...(main.attributes ?? [])]) delete each.inheritedFrom;
  if (main.tagName) main.superclass = { name: 'LitElement', package: 'lit' };
  const path = ENTRIES[module.path];
  const declaration = { name: main.name, module: path };
  const exports = [
    { kind: 'js', name: main.name, declaration },
    { kind: 'custom-element-definition', name: main.tagName, declaration },
  ];
  return { ...module, path, declarations: [main], exports: main.tagName ? exports : [] };
}

const publicApi = {
  name: 'public-api',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = Object.keys(ENTRIES).map((file) =>
      publicModule(manifest.modules.find(({ path }) => path === file)),
    );
  },
};

export default {
  globs: [...Object.keys(ENTRIES), ...BASES],
  outdir: 'dist',
  packagejson: false,
  quiet: true,
  plugins: [publicApi],
};
