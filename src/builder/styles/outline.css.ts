import { css } from './css.js';

/** The tree, and what a drag shows in it. */
export const outline = css`
  .sfb-outline {
    > .sfb-scroll {
      padding: 0.4em 0.4em 1.5em;
      @container sfb (width < 40em) {
        max-block-size: 17em;
      }
      &[data-drop] {
        background: var(--_tint);
      }
    }
    > .sfb-error {
      margin: 0.5em 1.15em;
    }
  }
  .sfb-row {
    --_indent: calc(min(var(--_level), 8) * 1em);
    position: relative;
    display: flex;
    align-items: center;
    block-size: 2.3em;
    padding-inline-start: var(--_indent);
    border-radius: var(--_radius);
    font-size: 0.925em;
    cursor: default;
    user-select: none;
    content-visibility: auto;
    @media (pointer: coarse) {
      block-size: 2.9em;
    }
    > .sfb-icon {
      margin-inline-end: 0.5em;
      color: var(--_muted);
    }
    &:hover {
      background: var(--_hover);
    }
    &:is([data-box='step'], [data-box='tab'], [data-box='section']) {
      font-weight: 600;
    }
    &[aria-selected='true'] {
      background: var(--_tint);
      &,
      > .sfb-icon {
        color: var(--_accent);
      }
      @media (forced-colors: active) {
        outline: 1px solid;
        outline-offset: -1px;
      }
    }
    &[aria-expanded='true'] .sfb-twist {
      rotate: 90deg;
      &:dir(rtl) {
        rotate: -90deg;
      }
    }
    &[data-dragged] {
      opacity: 0.4;
    }
    &[data-drop='inside'] {
      background: var(--_tint);
      box-shadow: inset 0 0 0 2px var(--_accent);
    }
    &:is([data-drop='before'], [data-drop='after']) {
      border-radius: 0;
      &::after {
        content: '';
        position: absolute;
        inset: 0 0 auto;
        margin-inline-start: calc(var(--_indent) + 1.4em);
        border-block-start: 2px solid var(--_accent);
      }
    }
    &[data-drop='after']::after {
      inset-block: auto 0;
    }
  }
  .sfb-twist {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.5em;
    block-size: 100%;
    color: var(--_muted);
  }
  .sfb-name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sfb-star {
    margin-inline-start: 0.3em;
    color: var(--_error);
    &::after {
      content: '*' / '';
    }
    &[data-kind='sometimesRequired']::after {
      content: '(*)' / '';
    }
  }
  .sfb-badge {
    display: flex;
    margin-inline-start: 0.5em;
    color: var(--_muted);
    font-size: 0.85em;
    [data-shape='faulty'] {
      color: var(--_error);
      font-size: 1.15em;
    }
  }
  .sfb-grip {
    flex: none;
    inline-size: 2em;
    block-size: 100%;
    margin-inline-start: auto;
    background: radial-gradient(circle, var(--_muted) 1.1px, #0000 1.5px) 0 0 / 5px 5px content-box;
    box-sizing: border-box;
    padding: calc(1.15em - 7.5px) calc(1em - 5px);
    opacity: 0;
    cursor: grab;
    touch-action: none;
    :is(:hover, [aria-selected='true']) > & {
      opacity: 1;
    }
    @media (pointer: coarse) {
      inline-size: 2.9em;
      padding: calc(1.45em - 7.5px) calc(1.45em - 5px);
      opacity: 1;
    }
  }
  .sfb-ghost {
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0.35em 0.75em;
    border: 1px solid var(--_accent);
    border-radius: var(--_radius);
    background: var(--_control);
    color: var(--_ink);
    box-shadow: var(--_shadow);
    font-size: 0.875em;
    pointer-events: none;
  }
`;
