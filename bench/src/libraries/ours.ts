globalThis.mountForm = async (host, { schema, value }, onChange) => {
  const element = document.createElement('schema-form');
  element.setAttribute('name', 'document');
  element.setAttribute('validate-on', 'input');
  element.schema = schema;
  element.value = value;
  element.addEventListener('input', () => onChange(element.value));
  const form = document.createElement('form');
  form.append(element);
  host.append(form);
  await element.updateComplete;
};
