import type { SchemaFormElement } from 'schema-form-element';

export function applyTheme(form: SchemaFormElement): void {
  form.style.cssText = `
    --sf-accent: light-dark(#1d6b45, #86d9a8);
    --sf-background: light-dark(#f4f9f2, #16211a);
    --sf-radius: 1.25em;
    --sf-control-height: 2.9em;
    font-family: Georgia, serif;
  `;
}
