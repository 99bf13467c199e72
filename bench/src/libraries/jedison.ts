import Jedison from 'jedison';

globalThis.mountForm = async (host, { schema, value }, onChange) => {
  // It follows a `$ref` only with a parser, which a form without one need not pay for.
  const refParser = schema.definitions || schema.$defs ? new Jedison.RefParser() : undefined;
  if (refParser) await refParser.dereference(schema);
  const editor = new Jedison.Create({
    container: host.appendChild(document.createElement('form')),
    theme: new Jedison.Theme(),
    refParser,
    schema,
    data: value,
    showErrors: 'input',
  });
  editor.on('change', () => onChange(editor.getValue()));
};
