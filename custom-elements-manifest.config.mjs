/** The entry through which a user reaches each file's class. */
const ENTRIES = {
  'src/element/schema-form.ts': 'dist/index.js',
  'src/model/store.ts': 'dist/core.js',
};

const isPublic = ({ static: isStatic, privacy = 'public' }) => !isStatic && privacy === 'public';

const publicApi = {
  name: 'public-api',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const module of modules) {
      const main = module.declarations.find(({ kind }) => kind === 'class');
      main.members = main.members.filter(isPublic);
      module.path = ENTRIES[module.path];
      module.declarations = [main];
      const declaration = { name: main.name, module: module.path };
      module.exports = main.tagName
        ? [
            { kind: 'js', name: main.name, declaration },
            { kind: 'custom-element-definition', name: main.tagName, declaration },
          ]
        : [];
    }
  },
};

export default {
  globs: Object.keys(ENTRIES),
  outdir: 'dist',
  packagejson: false,
  quiet: true,
  plugins: [publicApi],
};
