import Jedison from 'jedison';

globalThis.mountForm = (host, { schema, value }, onChange) => {
  const editor = new Jedison.Create({
    container: host.appendChild(document.createElement('form')),
    theme: new Jedison.Theme(),
    schema,
    data: value,
    showErrors: 'input',
  });
  editor.on('change', () => onChange(editor.getValue()));
};
