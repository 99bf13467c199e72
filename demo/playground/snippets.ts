/** Writes a form as code for a page or a framework. */
import type { SchemaFormElement } from 'schema-form-element';
import { formatJson } from './format.js';
import { optionsSchema } from './state.js';

export interface Snapshot {
  schema: unknown;
  ui: unknown;
  value: unknown;
  /** Property → text, or `true` for a flag. Only those that differ from their default. */
  settings: [string, string | true][];
  language: string;
  hasScript: boolean;
}

const SCRIPT_NOTE = 'The code under Script in the playground is not included.';

const parse = (text: unknown): unknown => (text ? JSON.parse(String(text).trim()) : undefined);

/** Taken from the live form, so that a half-typed editor is never copied. */
export function snapshotOf(
  form: SchemaFormElement,
  language: string,
  hasScript: boolean,
): Snapshot {
  const settings: Snapshot['settings'] = [];
  for (const [name, option] of Object.entries(optionsSchema.properties)) {
    const given = Reflect.get(form, name) as string;
    if (given !== option.default) settings.push([name, given]);
  }
  if (language !== 'en') settings.push(['locale', language]);
  if (language === 'ar') settings.push(['dir', 'rtl']);
  if (form.mode === 'view') settings.push(['mode', 'view']);
  for (const flag of ['readonly', 'compact', 'markdown'] as const) {
    if (form[flag]) settings.push([flag, true]);
  }
  return {
    schema: parse(form.schema),
    ui: parse(form.ui),
    value: form.value,
    settings,
    language,
    hasScript,
  };
}

/** JavaScript for a JSON value. It cannot close a `<script>`, and `__proto__` stays a key. */
function literal(value: unknown): string {
  return formatJson(value ?? null)
    .replaceAll('<', '\\u003c')
    .replace(/(?<!\\)"__proto__":/g, '["__proto__"]:');
}

function attributes({ settings }: Snapshot, rename = (name: string): string => name): string {
  return settings
    .map(([name, text]) => ` ${rename(name)}${text === true ? '' : `="${text}"`}`)
    .join('');
}

const hyphenated = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
const lines = (...parts: unknown[]): string =>
  `${parts.filter((part) => typeof part === 'string').join('\n')}\n`;

function declarations({ schema, ui, language, hasScript }: Snapshot): string {
  return lines(
    language !== 'en' && `import 'schema-form-element/locales/${language}';`,
    '',
    hasScript && `// ${SCRIPT_NOTE}`,
    `const schema = ${literal(schema)};`,
    !!ui && `const ui = ${literal(ui)};`,
  );
}

export function asHtml(snapshot: Snapshot): string {
  const { schema, ui, value, language, hasScript } = snapshot;
  return lines(
    '<meta charset="utf-8">',
    '<script src="node_modules/schema-form-element/dist/schema-form.min.js"></script>',
    language !== 'en' &&
      `<script src="node_modules/schema-form-element/dist/locales/${language}.min.js"></script>`,
    '',
    '<form method="post">',
    `  <schema-form name="data"${attributes(snapshot, hyphenated)}></schema-form>`,
    '  <button>Submit</button>',
    '</form>',
    '',
    '<script>',
    hasScript && `// ${SCRIPT_NOTE}`,
    "const element = document.querySelector('schema-form');",
    `element.schema = ${literal(schema)};`,
    !!ui && `element.ui = ${literal(ui)};`,
    `element.value = ${literal(value)};`,
    '</script>',
  );
}

export function asVue(snapshot: Snapshot): string {
  const ui = snapshot.ui ? ' :ui="ui"' : '';
  return lines(
    '<script setup>',
    "import { ref } from 'vue';",
    "import { SchemaForm } from 'schema-form-element/vue';",
    declarations(snapshot),
    `const value = ref(${literal(snapshot.value)});`,
    'const save = () => console.log(value.value);',
    '</script>',
    '',
    '<template>',
    '  <form @submit.prevent="save">',
    `    <SchemaForm v-model="value" :schema="schema"${ui}${attributes(snapshot, hyphenated)} />`,
    '    <button>Submit</button>',
    '  </form>',
    '</template>',
  );
}

export function asReact(snapshot: Snapshot): string {
  const ui = snapshot.ui ? ' ui={ui}' : '';
  return lines(
    "import { useState } from 'react';",
    "import { SchemaForm } from 'schema-form-element/react';",
    declarations(snapshot),
    `const initialValue = ${literal(snapshot.value)};`,
    '',
    'export default function Form() {',
    '  const [value, setValue] = useState(initialValue);',
    '  const save = (event) => {',
    '    event.preventDefault();',
    '    console.log(value);',
    '  };',
    '  return (',
    '    <form onSubmit={save}>',
    '      <SchemaForm',
    `        schema={schema}${ui}${attributes(snapshot)}`,
    '        value={value}',
    '        onInput={(event) => setValue(event.target.value)}',
    '      />',
    '      <button>Submit</button>',
    '    </form>',
    '  );',
    '}',
  );
}
