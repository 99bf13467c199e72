import { JSONEditor } from '@json-editor/json-editor';

globalThis.mountForm = (host, { schema, value }, onChange) => {
  const form = host.appendChild(document.createElement('form'));
  const editor = new JSONEditor(form, { schema, startval: value, show_errors: 'interaction' });
  editor.on('change', () => onChange(editor.getValue()));
  // It reads a field only on `change`, and has no option to validate while typing.
  form.addEventListener('input', ({ target }) => target?.dispatchEvent(new Event('change')));
  return new Promise((resolve) => editor.on('ready', resolve));
};
