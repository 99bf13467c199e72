import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import type { FieldView } from './field-view.js';

export type Attributes = Record<string, unknown>;

/** No attribute, but the message that makes a control match `:invalid`. */
const VALIDITY = 'customValidity';

/** Writes the attributes that differ from `last`. `false` and `undefined` leave one out. */
export function patchAttributes(
  element: Element,
  last: Attributes | undefined,
  next: Attributes,
): void {
  for (const name in last) if (!(name in next)) element.removeAttribute(name);
  for (const name in next) {
    const value = next[name];
    if (last && value === last[name]) continue;
    if (name === VALIDITY) {
      if (value || last) (element as HTMLInputElement).setCustomValidity(`${value || ''}`);
    } else if (value != null && value !== false)
      element.setAttribute(name, value === true ? '' : `${value}`);
    else if (last) element.removeAttribute(name);
  }
}

class AttributesDirective extends Directive {
  #last: Attributes | undefined;

  render(_attributes: Attributes): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [next]: [Attributes]): unknown {
    patchAttributes(element, this.#last, next);
    this.#last = next;
    return noChange;
  }
}

/** Sets many attributes through one binding. */
export const attributes = directive(AttributesDirective);

/** The native attributes that `ui:attributes` may set. None of them can run or load anything. */
const INERT = /^(title|required|pattern|min|max|step|m(in|ax)length|inputmode|spellcheck)$/;

/** The ids of all that describes a control: `own`, its prefix and suffix, and the field's notes. */
export function describedBy(view: FieldView, own?: string): string | undefined {
  const { prefix, suffix } = view.hints;
  if (!own && !prefix && !suffix) return view.describedBy;
  const ids = [prefix && `${view.id}-prefix`, suffix && `${view.id}-suffix`, own, view.describedBy];
  return ids.filter(Boolean).join(' ');
}

/** The attributes that every native control has. `part` names its classes. */
export function controlAttributes(view: FieldView, part: string, more?: Attributes): Attributes {
  const { field, hints, errors } = view;
  const invalid = errors.length > 0;
  const all: Attributes = {
    id: view.id,
    class: invalid ? `${view.part(part)} ${view.part('invalid')}` : view.part(part),
    // Takes the control out of the page's form, in which the element alone takes part.
    form: '',
    name: view.controlName,
    disabled: view.disabled,
    autocomplete: hints.autocomplete ?? (view.isFarDown && 'off'),
    'aria-required': field.required && !!field.parent && 'true',
    'aria-invalid': invalid && 'true',
    'aria-describedby': describedBy(view),
    'data-computed': !!hints.compute,
    // Screen readers announce this too, so a field that is merely unanswered waits for its error.
    [VALIDITY]: field.blocking > 0 && (errors[0] ?? (field.value !== undefined && ' ')),
  };
  Object.assign(all, more);
  for (const name in hints.attributes as Attributes) {
    if (INERT.test(name)) all[name] = (hints.attributes as Attributes)[name];
  }
  return all;
}

/** Binds `controlAttributes` in a template. */
export function control(view: FieldView, part: string, more?: Attributes): unknown {
  return attributes(controlAttributes(view, part, more));
}
