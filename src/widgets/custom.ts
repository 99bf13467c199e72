/** Turns a page's render function or custom element into a widget. */
import { clone, importValue } from '../json/copy.js';
import { equal, type Loose } from '../json/values.js';
import type { FieldView } from '../view/field-view.js';
import type { MatchField, RenderWidget } from '../view/widget-context.js';
import type { Widget } from '../view/widget.js';
import { contextOf, infoOf } from './custom/context.js';
import { offeredOf } from './parts/options.js';
import { readNumeric, textOf } from './parts/typing.js';

type Control = HTMLElement & Loose;

/** The property that holds the value. Checkboxes and switches keep theirs beside `value`. */
function valueProperty(view: FieldView, element: Control): string {
  const flag = ['checked', 'selected'].find((name) => name in element);
  return (view.field.shape.type === 'boolean' && flag) || 'value';
}

function tagWidget(tag: string): Widget['render'] {
  const isDefined = (): unknown => !tag.includes('-') || customElements.get(tag);
  const create = (view: FieldView): Control => {
    const element = document.createElement(tag) as Control;
    if (element instanceof HTMLUnknownElement) throw new TypeError(`"${tag}" is no widget or tag`);
    const read = ({ type }: Event): void => {
      const given = element[valueProperty(view, element)];
      const text = typeof given === 'string' ? given : '';
      const isNumeric = text && /number|integer/.test(view.field.shape.type);
      const [value, problem] = isNumeric
        ? readNumeric(view, text)
        : [given === '' ? undefined : importValue(given)];
      view.enter(value, { text, problem });
      if (type === 'change') view.stage.host.endTyping();
    };
    element.addEventListener('input', read);
    element.addEventListener('change', read);
    element.id = view.id;
    element.setAttribute('form', '');
    element.dataset.control = '';
    if (!isDefined()) void customElements.whenDefined(tag).then(() => view.update());
    return element;
  };
  return (view) => {
    const element = view.state(create);
    const { value, field, errors } = view;
    const property = valueProperty(view, element);
    const holdsText =
      typeof element.value === 'string' && /string|number|integer/.test(field.shape.type);
    const shown = property !== 'value' ? value === true : holdsText ? textOf(view, value) : value;
    // A property set before the element is defined would hide its accessor.
    if (isDefined() && !field.screen.draft && !equal(element[property], shown))
      element[property] = clone(shown);
    if ('options' in element && !(element instanceof HTMLSelectElement) && field.shape.values) {
      Reflect.set(element, 'options', offeredOf(view));
    }
    const canBeReadOnly = 'readOnly' in element || 'readonly' in element;
    element.toggleAttribute('disabled', view.disabled || (view.readonly && !canBeReadOnly));
    element.toggleAttribute('readonly', view.readonly);
    const aria = {
      label: view.label,
      invalid: errors.length > 0 && 'true',
      describedby: view.describedBy,
    };
    for (const [name, text] of Object.entries(aria)) {
      if (text) element.setAttribute(`aria-${name}`, text);
      else element.removeAttribute(`aria-${name}`);
    }
    return element;
  };
}

export function customWidget(given: string | RenderWidget, match?: MatchField): Widget {
  return {
    frame: 'control',
    render: typeof given === 'string' ? tagWidget(given) : (view) => given(contextOf(view)),
    match: match && ((view) => match(infoOf(view))),
  };
}
