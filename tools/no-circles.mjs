/** An ESLint rule against circles of imports. `import-x/no-cycle` overlooks imports of types. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const cache = new Map();

/** The source files that `text` imports, each with the place of its import. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({
      target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')),
      position: pos,
    }))
    .filter(({ target }) => existsSync(target));
}

function targetsOf(file) {
  const { mtimeMs } = statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    const imports = importsIn(file, readFileSync(file, 'utf8'));
    cache.set(file, { mtimeMs, targets: imports.map(({ target }) => target) });
  }
  return cache.get(file).targets;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, files] of chains) {
    if (file === to) return files;
    for (const next of targetsOf(file)) if (!chains.has(next)) chains.set(next, [...files, next]);
  }
  return undefined;
}

export const noCircles = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{files}}' } },
  create: ({ filename, cwd, sourceCode, report }) => ({
    Program() {
      for (const { target, position } of importsIn(filename, sourceCode.text)) {
        const circle = chain(target, filename);
        if (!circle) continue;
        const files = circle.map((file) => relative(cwd, file)).join(' → ');
        report({ loc: sourceCode.getLocFromIndex(position), messageId: 'circle', data: { files } });
      }
    },
  }),
};
