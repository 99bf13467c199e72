/** Builds the classic scripts. `tsc` builds the modules and their types. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, transformSync } from 'esbuild';
import { minify } from 'terser';
import ts from 'typescript';

const SCRIPT = 'dist/schema-form.min.js';

/** A plugin that replaces the syntax nodes for which `rewrite` returns text. */
function rewriting(name, filter, rewrite) {
  const load = ({ path }) => {
    const source = readFileSync(path, 'utf8');
    let contents = '';
    let copied = 0;
    const visit = (node) => {
      const text = rewrite(node);
      if (text === undefined) return ts.forEachChild(node, visit);
      contents += source.slice(copied, node.getStart()) + text;
      copied = node.end;
    };
    visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
    return { contents: contents + source.slice(copied), loader: 'ts' };
  };
  return { name, setup: ({ onLoad }) => onLoad({ filter }, load) };
}

const tagOf = (node) => (node && ts.isTaggedTemplateExpression(node) ? node.tag.getText() : '');

/** Minifies `css` templates, and takes the indentation out of `html` ones. */
const templates = rewriting('templates', /[\\/]src[\\/].*\.ts$/, (node) => {
  if (tagOf(node) === 'css' && ts.isNoSubstitutionTemplateLiteral(node.template)) {
    const { code } = transformSync(node.template.rawText, { loader: 'css', minify: true });
    return JSON.stringify(code.trim());
  }
  if (!ts.isTemplateLiteralToken(node)) return undefined;
  if (tagOf(ts.findAncestor(node, ts.isTemplateLiteral).parent) !== 'html') return undefined;
  return node.getText().replace(/\s*\n\s*(\/?>)?/g, (_, tagEnd) => tagEnd ?? ' ');
});

/** The keywords that src/schema/assert.ts leaves to the validator. The form applies the rest. */
const ASSERTION =
  /^(type|const|enum|format|multipleOf|(exclusiveM|m)(in|ax)imum|(min|max)(Length|Items|Properties))$/;

/** Lets the minifier drop the validator's other keywords, and all of an error but its `keyword`. */
const validator = rewriting('validator', /@cfworker[\\/].*[\\/]validate\.js$/, (node) => {
  if (ts.isParameter(node) && node.name.getText() === 'lookup') return 'lookup';
  if (ts.isObjectLiteralExpression(node)) {
    const keyword = node.properties.find(({ name }) => name?.getText() === 'keyword');
    return keyword && `{ ${keyword.getText()} }`;
  }
  const isKeywordList =
    ts.isVariableDeclaration(node) &&
    ts.isObjectBindingPattern(node.name) &&
    node.initializer?.getText() === 'schema';
  if (!isKeywordList) return undefined;
  const declarations = node.name.elements.map(({ name, propertyName = name }) => {
    const value = ASSERTION.test(propertyName.text) ? `schema.${propertyName.text}` : 'undefined';
    return `${name.text} = ${value}`;
  });
  return declarations.join();
});

function licenceOf(name) {
  const file = `node_modules/${name}/LICENSE`;
  if (existsSync(file)) return readFileSync(file, 'utf8');
  if (name !== '@cfworker/json-schema') throw new Error(`${name} is bundled without a licence.`);
  // Its repository has the MIT licence, but its package leaves the file out.
  const mit = readFileSync('LICENSE', 'utf8');
  return mit.replace(/^Copyright.*/m, 'Copyright (c) 2020 Jeremy Danyow');
}

// ASCII output reads the same in a page of any encoding.
const common = { bundle: true, minify: true, format: 'iife', target: 'es2022', charset: 'ascii' };

const { outputFiles, metafile } = await build({
  ...common,
  entryPoints: ['src/script.ts'],
  legalComments: 'none',
  plugins: [templates, validator],
  metafile: true,
  write: false,
});

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const preamble = `/*! schema-form-element ${version}, MIT. Includes Lit, (c) 2017 Google LLC, BSD-3-Clause, and @cfworker/json-schema, (c) 2020 Jeremy Danyow, MIT. See schema-form.min.js.LICENSE.txt */`;
// A pass through Terser gains about 4% after gzip. On a server, the script does nothing.
const guarded = `if (typeof document !== 'undefined') (() => {${outputFiles[0].text}})()`;
const { code } = await minify(guarded, {
  ecma: 2022,
  compress: { passes: 2 },
  format: { ascii_only: true, preamble },
});
mkdirSync('dist', { recursive: true });
writeFileSync(SCRIPT, code);

const packages = Object.keys(metafile.inputs).flatMap(
  (path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
);
const licences = [...new Set(packages)].map((name) => `${name}\n\n${licenceOf(name).trim()}\n`);
writeFileSync(`${SCRIPT}.LICENSE.txt`, licences.join('\n---\n\n'));

await build({
  ...common,
  entryPoints: readdirSync('src/locales').map((file) => `src/locales/${file}`),
  outdir: 'dist/locales',
  entryNames: '[name].min',
});
