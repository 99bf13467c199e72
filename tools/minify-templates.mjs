/** An esbuild plugin that minifies our `css` templates, and unindents our `html` ones. */
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const tagOf = (node) => (node && ts.isTaggedTemplateExpression(node) ? node.tag.getText() : '');

/** The text that takes the place of a syntax node, if any does. */
function minified(node) {
  if (tagOf(node) === 'css' && ts.isNoSubstitutionTemplateLiteral(node.template)) {
    const { code } = transformSync(node.template.rawText, { loader: 'css', minify: true });
    return JSON.stringify(code.trim());
  }
  if (!ts.isTemplateLiteralToken(node)) return undefined;
  const tag = tagOf(ts.findAncestor(node, ts.isTemplateLiteral).parent);
  const text = node.getText();
  if (tag === 'html' || tag === 'svg') {
    return text.replace(/\s*\n\s*(\/?>)?/g, (_, tagEnd) => tagEnd ?? ' ');
  }
  // The pieces between substitutions are not CSS that a parser would take.
  if (tag === 'css') return text.replace(/\/\*.*?\*\//gs, '').replace(/\s*\n\s*/g, ' ');
  return undefined;
}

function load({ path }) {
  const source = readFileSync(path, 'utf8');
  let contents = '';
  let copied = 0;
  const visit = (node) => {
    const text = minified(node);
    if (text === undefined) return ts.forEachChild(node, visit);
    contents += source.slice(copied, node.getStart()) + text;
    copied = node.end;
  };
  visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
  return { contents: contents + source.slice(copied), loader: 'ts' };
}

export const minifyTemplates = {
  name: 'minify-templates',
  setup: ({ onLoad }) => onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, load),
};
