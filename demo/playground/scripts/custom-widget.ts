import { html, type SchemaFormElement, type WidgetContext } from 'schema-form-element';

function stars(field: WidgetContext): unknown {
  const star = (count: number): unknown =>
    html`<button
      type="button"
      aria-label="${count} of 5"
      aria-pressed=${field.value === count}
      ?disabled=${field.disabled || field.readonly}
      @click=${() => field.setValue(count)}
    >
      ${count <= Number(field.value) ? '★' : '☆'}
    </button>`;
  return html`<div class="stars" role="group" id=${field.id} aria-label=${field.label}>
    ${[1, 2, 3, 4, 5].map(star)}
  </div>`;
}

export function addStars(form: SchemaFormElement): void {
  form.widgets = { stars };
}
