// The browser's own cost: one labelled, natively validated input per value, and no schema.

type Branch = Record<string, unknown>;

function field(parent: Branch, key: string): HTMLElement {
  const isNumber = typeof parent[key] === 'number';
  const input = document.createElement('input');
  input.type = isNumber ? 'number' : 'text';
  input.required = true;
  input.value = String(parent[key]);
  const message = document.createElement('small');
  input.addEventListener('input', () => {
    parent[key] = isNumber ? input.valueAsNumber : input.value;
    message.textContent = input.validationMessage;
  });
  const label = document.createElement('label');
  label.style.display = 'block';
  label.append(key, input, message);
  return label;
}

function group(branch: Branch): HTMLElement {
  const fieldset = document.createElement('fieldset');
  for (const [key, child] of Object.entries(branch)) {
    fieldset.append(typeof child === 'object' ? group(child as Branch) : field(branch, key));
  }
  return fieldset;
}

globalThis.mountForm = (host, { value }, onChange) => {
  const form = document.createElement('form');
  form.append(group(value));
  form.addEventListener('input', () => onChange(value));
  host.append(form);
};
