/** Writes hints.md from the interfaces that `DeclaredHints` extends. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { code, page, table } from './markdown.mjs';

const SOURCE = fileURLToPath(new URL('../src/hints/hints.ts', import.meta.url));

const EXAMPLE = `<schema-form name="profile"></schema-form>

<script>
  const element = document.querySelector('schema-form');
  element.schema = {
    type: 'object',
    properties: {
      bio: { type: 'string' },
      name: { type: 'string' },
      links: { type: 'array', items: { type: 'string' } },
    },
  };
  element.ui = {
    'ui:order': ['name', '*'],
    bio: { 'ui:widget': 'textarea', 'ui:rows': 6 },
    links: { items: { 'ui:placeholder': 'https://' } },
  };
</script>`;

const KINDS = ['boolean', 'number', 'text', 'list', 'object', 'function'];

function kindOf(type, checker) {
  if (type.flags & ts.TypeFlags.BooleanLike) return 'boolean';
  if (type.flags & ts.TypeFlags.NumberLike) return 'number';
  if (type.flags & ts.TypeFlags.StringLike) return 'text';
  if (type.flags & ts.TypeFlags.Null) return 'null';
  if (type.getCallSignatures().length) return 'function';
  return checker.isArrayLikeType(type) ? 'list' : 'object';
}

/** What a hint takes, in words, since the names of our types would tell a reader nothing. */
function takes(hint, checker) {
  const type = checker.getTypeFromTypeNode(hint.valueDeclaration.type);
  const kinds = (type.isUnion() ? type.types : [type]).map((each) => kindOf(each, checker));
  if (kinds.includes('null')) return 'any JSON';
  return KINDS.filter((kind) => kinds.includes(kind)).join(', ');
}

/** Returns `{ title, hints }` for each group, with `{ name, takes, description }` for each hint. */
export function declaredHints() {
  const program = ts.createProgram([SOURCE], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const declared = program
    .getSourceFile(SOURCE)
    .statements.find(({ name }) => name?.text === 'DeclaredHints');
  return checker.getBaseTypes(checker.getTypeAtLocation(declared)).map((group) => ({
    title: commentOf(group.symbol).split(/\.(\s|$)/)[0],
    hints: group.getProperties().map((hint) => ({
      name: hint.name,
      takes: takes(hint, checker),
      description: commentOf(hint),
    })),
  }));
}

function section({ title, hints }) {
  const rows = hints.map((hint) => [code(`ui:${hint.name}`), hint.takes, hint.description]);
  return `## ${title}\n\n${table(['Hint', 'Takes', 'Effect'], rows)}`;
}

export function renderHints(groups = declaredHints()) {
  return page(`# Hints

A schema alone gives a working form. To change a field's words, its control or its place, give hints in \`ui\`, a tree shaped like the data.

\`\`\`html
${EXAMPLE}
\`\`\`

[Widgets](widgets.md), [Layouts](layouts.md) and [Formulas](formulas.md) show hints at work. This page lists them all.

## Where hints go

A hint may also sit inside the schema, where it follows \`$ref\`s. If both give it, \`ui\` wins.

\`\`\`json
{ "type": "string", "ui:widget": "textarea" }
\`\`\`

\`ui:options\` holds hints without their prefix, and those that only your own widgets know.

\`\`\`json
{ "bio": { "ui:options": { "widget": "textarea", "rows": 6 } } }
\`\`\`

In \`ui\`, a key without the prefix names a member. \`items\`, \`additionalProperties\`, \`oneOf\` and \`anyOf\` descend as they do in a schema.

For completion in an editor, use the type \`UiSchema\`.

\`\`\`ts
import type { UiSchema } from 'schema-form-element/core';

const ui: UiSchema = { bio: { 'ui:rows': 6 } };
\`\`\`

${groups.map(section).join('\n\n')}
`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL('hints.md', import.meta.url), await renderHints());
}
