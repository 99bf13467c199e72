/** Keeps the editors and the live form in step. */
import { createForm, SchemaFormElement, type SchemaFormEvent } from 'schema-form-element';
import { find } from '../site/find.js';
import { Editor } from './editor.js';
import { exampleById } from './examples/index.js';
import { formatJson } from './format.js';
import { clearEvents, logEvent, showErrors } from './inspector.js';
import { optionsSchema, type Draft, type Options } from './state.js';
import { tabsIn } from './tabs.js';

/** The text of each file in `scripts/`, which the build supplies. */
declare const SCRIPT_SOURCES: Record<string, string>;

const selectTab = tabsIn(find('#definition'));
const schemaEditor = new Editor(
  find('#schema'),
  { label: 'Schema', whenEmpty: 'A JSON Schema, or an older definition' },
  applyDefinition,
);
const uiEditor = new Editor(
  find('#ui'),
  { label: 'Hints', whenEmpty: 'No hints. Try { "name": { "ui:widget": "textarea" } }' },
  applyDefinition,
);
const valueEditor = new Editor(
  find('#value'),
  { label: 'Value', whenEmpty: 'A new document' },
  applyValue,
);
const optionsForm = find<SchemaFormElement<Options>>('#options schema-form');
Object.assign(optionsForm, {
  defaults: 'fill',
  schema: { ...optionsSchema, required: Object.keys(optionsSchema.properties) },
});
optionsForm.addEventListener('input', () => Object.assign(form, optionsForm.value));

/** The live form. Each draft gets a new one, so that nothing of an example's script stays behind. */
export let form = new SchemaFormElement();
let example: string | undefined;
/** The form's value when the editor last agreed with it. */
let shownValue: unknown;
let isApplyingValue = false;
let latestAttempt = 0;

/** Says why an editor's text is not in use. Without an `error`, clears that. */
function report(name: 'definition' | 'value', error?: unknown): void {
  const note = form.schema ? ' The form shows the last version that worked.' : '';
  const message = error instanceof Error ? error.message.replace(/\.?$/, `.${note}`) : '';
  find(`#${name}-problem`).textContent = message;
}

/** Tries the definition on a form without a DOM first, so that a half-typed one changes nothing. */
async function applyDefinition(): Promise<void> {
  const attempt = ++latestAttempt;
  const definition = {
    schema: schemaEditor.text,
    ui: uiEditor.text.trim() ? uiEditor.text : undefined,
  };
  let failure: unknown;
  try {
    if (!definition.schema.trim()) throw new Error('The schema is empty');
    await createForm({ ...definition, schemas: form.schemas }).ready;
  } catch (error) {
    failure = error;
  }
  if (attempt !== latestAttempt) return;
  if (!failure) Object.assign(form, definition);
  report('definition', failure);
}

function applyValue(): void {
  const { text } = valueEditor;
  isApplyingValue = true;
  try {
    form.value = text.trim() ? JSON.parse(text) : undefined;
    report('value');
  } catch (error) {
    report('value', error);
  }
  isApplyingValue = false;
}

function followForm(): void {
  showErrors(form.errors);
  if (form.value === shownValue) return;
  shownValue = form.value;
  if (isApplyingValue) return;
  valueEditor.follow(formatJson(shownValue));
  report('value');
}

function logEdit({ type, detail, target }: SchemaFormEvent): void {
  const text = JSON.stringify(target.getValue(detail.path)) ?? 'removed';
  logEvent(type, detail.path, detail.source === 'form' ? `by the form: ${text}` : text);
}

export function currentDraft(): Draft {
  return {
    example,
    schema: schemaEditor.text,
    ui: uiEditor.text,
    value: valueEditor.text,
    options: optionsForm.value,
  };
}

let stopFollowing: (() => void) | undefined;

export async function openDraft(draft: Draft): Promise<void> {
  const known = exampleById(draft.example);
  example = known?.id;
  schemaEditor.load(draft.schema);
  uiEditor.load(draft.ui);
  valueEditor.load(draft.value);
  optionsForm.value = draft.options;
  find('#script pre').textContent = known?.script ? SCRIPT_SOURCES[known.id]! : '';
  find('[aria-controls=script]').hidden = !known?.script;
  selectTab('schema');
  clearEvents();

  stopFollowing?.();
  // A `null` schema is one that is on its way. Without it, the form would infer one from the value.
  form = Object.assign(new SchemaFormElement(), optionsForm.value, { name: 'data', schema: null });
  shownValue = undefined;
  stopFollowing = form.store.subscribe(followForm);
  form.addEventListener('input', logEdit);
  form.addEventListener('change', logEdit);
  form.addEventListener('schema-error', ({ detail }) =>
    logEvent('schema-error', '', detail.message),
  );
  find('#stage').replaceChildren(form);
  find('#stage').scrollTo(0, 0);
  applyValue();
  known?.script?.(form);
  await applyDefinition();
}
