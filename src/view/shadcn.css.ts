import { css } from './css.js';

/**
 * The default look in the variables of shadcn/ui, and the sizes of its controls. A Tailwind page
 * that has none of them gets its neutral palette.
 */
export const shadcn = css`
  :where(schema-form:not([unstyled]) > .sf-root[data-theme='shadcn']) {
    --_accent: var(--sf-accent, var(--primary, light-dark(#171717, #e5e5e5)));
    --_on-accent: var(--sf-on-accent, var(--primary-foreground, light-dark(#fafafa, #171717)));
    --_error: var(--sf-error, var(--destructive, light-dark(#e7000b, #ff6467)));
    --_muted: var(--sf-muted, var(--muted-foreground, light-dark(#737373, #a1a1a1)));
    --_border: var(--sf-border, var(--input, light-dark(#d4d4d4, #ffffff26)));
    --_line: var(--sf-line, var(--border, light-dark(#e5e5e5, #ffffff1a)));
    --_control: var(--sf-background, var(--background, light-dark(#fff, #0a0a0a)));
    --_surface: var(--sf-surface, var(--muted, light-dark(#f5f5f5, #262626)));
    --_ink: var(--sf-text, var(--foreground, light-dark(#0a0a0a, #fafafa)));
    --_radius: var(--sf-radius, max(0px, var(--radius, 0.625rem) - 2px));
    --_height: var(--sf-control-height, 2.25rem);
    --_weight: var(--sf-label-weight, 500);
    --_ring: var(--ring, light-dark(#a1a1a1, #737373));

    /* A phone zooms in on a control whose text is smaller than this. */
    @media (width >= 48rem) {
      font-size: var(--text-sm, 0.875rem);
    }
    /* Its dark theme is a class, which native pickers and scroll bars do not see. */
    .dark & {
      color-scheme: dark;
    }
    /* A small box needs a stronger edge than a large one. */
    .sf-check {
      --_border: var(--sf-border, var(--_ring));
    }
    .sf-label {
      margin-block-end: 0.45em;
      font-size: 1em;
    }
    :is(.sf-description, .sf-help, .sf-error, .sf-status) {
      font-size: max(0.85em, 0.8125rem);
    }
    :is(.sf-input, .sf-select, .sf-chips, .sf-button) {
      box-shadow: var(--shadow-xs, 0 1px 2px #0000000d);
    }
    :is(.sf-button, .sf-primary) {
      font-size: 1em;
      font-weight: 500;
    }
    :where(.sf-input, .sf-select):focus-visible:is(.sf-root *) {
      border-color: var(--_ring);
      outline: 3px solid color-mix(in srgb, var(--_ring) 50%, transparent);
      outline-offset: 0;
      &[aria-invalid] {
        --_ring: var(--_error);
      }
    }
    /* Its red is too light for text on a tint. */
    .sf-summary {
      background: var(--_control);
    }
  }
`;
