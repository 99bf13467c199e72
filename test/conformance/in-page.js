/** The checks on one form that run in the page. Each returns a list of faults. */
const same = (left, right) => JSON.stringify(left) === JSON.stringify(right);
const escape = (key) => key.replaceAll('~', '~0').replaceAll('/', '~1');

function leavesOf(value, path = '') {
  if (typeof value !== 'object' || value === null) return [[path, value]];
  return Object.entries(value).flatMap(([key, member]) =>
    leavesOf(member, `${path}/${escape(key)}`),
  );
}

async function open(schema, value, more) {
  const element = Object.assign(document.createElement('schema-form'), { schema, value, ...more });
  const events = [];
  for (const type of ['input', 'change', 'schema-error']) {
    element.addEventListener(type, ({ detail }) => events.push(detail.message ?? type));
  }
  const start = performance.now();
  document.body.replaceChildren(element);
  await element.updateComplete;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const fields = new Map(
    [...element.querySelectorAll('[data-path]')].map((f) => [f.dataset.path, f]),
  );
  return { element, events, fields, milliseconds: performance.now() - start };
}

const parentOf = (path) => path.replace(/\/[^/]*$/, '');

/** The tag of a branch has no field, since its object's chooser stands for it. */
function isTag(fields, path) {
  const parent = fields.get(parentOf(path));
  const choosers = [...(parent?.querySelectorAll('[data-action="branch"]') ?? [])];
  return !fields.has(path) && choosers.some((each) => each.closest('[data-path]') === parent);
}

/** Whether a control of the nearest field holds the leaf. */
function isShown(fields, path, value) {
  const field = fields.get(path);
  if (!field) return path !== '' && isShown(fields, parentOf(path), value);
  if (field.dataset.widget === 'file') return !!field.querySelector('.sf-file');
  const text = String(value).replace(/\r\n?/g, '\n');
  return [...field.querySelectorAll('input,select,textarea')].some((control) => {
    if (/date|time/.test(control.type)) return control.value !== '';
    if (control.type === 'checkbox') return control.checked && control.value === text;
    if (control.role === 'combobox')
      return field.textContent.includes(text) || control.value === text;
    // The JSON editor, or an option that is a whole array or object.
    const holdsJson = field.dataset.widget === 'json' || /^[[{]/.test(control.value);
    if (holdsJson && control.value.includes(JSON.stringify(value))) return true;
    return control.value === text || (text === '' && control.value === '""');
  });
}

/** Types into some leaves, one at a time, and expects nothing else to change. */
function checkEdits({ element, fields }, document) {
  const typed = leavesOf(document).filter(([path]) =>
    /^(text|number)$/.test(fields.get(path)?.dataset.widget),
  );
  const step = Math.ceil(typed.length / 12);
  return typed.flatMap(([path, value], index) => {
    const input = fields.get(path).querySelector('input:not([data-action])');
    if (index % step || input.readOnly || !input.isConnected || value === null) return [];
    const next = typeof value === 'number' ? Math.trunc(value) + 1 : `${value}x`;
    input.value = next;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    const expected = leavesOf(document).map(([at, leaf]) => [at, at === path ? next : leaf]);
    const faults = same(leavesOf(element.value), expected)
      ? []
      : [`editing ${path} changed something else`];
    element.undo();
    return same(element.value, document) ? faults : [...faults, `undoing ${path} left a change`];
  });
}

/** An empty document is a new one, which would get the defaults. */
const defaultsFor = (document) =>
  [{}, null, ''].some((blank) => same(document, blank)) ? 'none' : 'new';

/** Stands in for a document that a sample refers to, and that its collection lacks. */
const resolve = () => ({});

/** Opens a form with and without `compact`. Without a `value`, both must invent the same one. */
export async function checkOpens({ schema, ui, value }) {
  const faults = [];
  const outcomes = [];
  let slowest = 0;
  for (const compact of [false, true]) {
    const form = await open(schema, value, { ui, compact, resolve, defaults: defaultsFor(value) });
    const { element, events, fields, milliseconds } = form;
    const found = events.filter((event) => value !== undefined || event !== 'input');
    if (value !== undefined && !same(element.value, value)) found.push('came back changed');
    if (!fields.size) found.push('drew nothing');
    faults.push(...found.map((fault) => (compact ? `${fault}, when compact` : fault)));
    outcomes.push([element.value, element.errors]);
    slowest = Math.max(slowest, milliseconds);
  }
  if (!same(...outcomes)) faults.push('has another value or other errors when compact');
  return { milliseconds: slowest, faults };
}

export async function checkValid({ schema, value: document }) {
  const form = await open(schema, document, { extraKeys: 'show', defaults: defaultsFor(document) });
  const { element, events, fields, milliseconds } = form;
  const faults = [...events, ...element.errors.map(({ path, message }) => `${path}: ${message}`)];
  if (!same(element.value, document)) faults.push('came back changed');
  for (const [path, value] of leavesOf(document)) {
    const counts = typeof value === 'string' || typeof value === 'number';
    if (counts && !isTag(fields, path) && !isShown(fields, path, value))
      faults.push(`${path} is in no control`);
  }
  return { milliseconds, faults: [...faults, ...checkEdits(form, document)] };
}

export async function checkInvalid({ schema, value: document, compact = false }) {
  const defaults = defaultsFor(document);
  const { element, milliseconds } = await open(schema, document, { defaults, compact });
  const faults = element.reportValidity() ? ['was judged valid'] : [];
  await element.updateComplete;
  if (![...element.querySelectorAll('.sf-error')].some((error) => error.checkVisibility())) {
    faults.push('shows no error');
  }
  if (!element.contains(window.document.activeElement)) faults.push('focused nothing');
  if (!same(element.value, document)) faults.push('came back changed');
  return { milliseconds, faults };
}
