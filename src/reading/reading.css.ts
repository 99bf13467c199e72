import { css, look, structure } from '../view/css.js';

export const readingStyles =
  structure(css`
    .sf-reading,
    .sf-chapter {
      display: flex;
      flex-direction: column;
      gap: 0.875em;
      min-inline-size: 0;
    }
    .sf-chapter {
      gap: 0.25em;
    }
    .sf-reading :where(dl, dd, ul, pre) {
      margin: 0;
      padding: 0;
    }
    /* Labels give up what their section is indented by, so that all values share one edge. */
    .sf-answer {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      gap: 0.05em 1.25em;
      padding-block: 0.5em;
      break-inside: avoid;
    }
    .sf-term {
      flex: 0 1 calc(14em - var(--_depth, 0) * 1em);
      min-inline-size: 6em;
    }
    .sf-answer > dd {
      display: flex;
      flex: 1 1 13em;
      align-items: baseline;
      justify-content: space-between;
      gap: 1em;
      min-inline-size: 0;
    }
    .sf-value {
      min-inline-size: 0;
    }
    .sf-value :where(bdi, pre) {
      white-space: pre-wrap;
    }
    .sf-values {
      list-style: none;
    }
    .sf-values > li + li {
      margin-block-start: 0.25em;
    }
    .sf-value :is(img:not([hidden]), canvas) {
      display: block;
      max-inline-size: min(12em, 100%);
      max-block-size: 8em;
      margin-block-end: 0.25em;
    }
    .sf-swatch {
      display: inline-block;
      inline-size: 1em;
      block-size: 1em;
      margin-inline-end: 0.4em;
      vertical-align: -0.15em;
      print-color-adjust: exact;
    }
    .sf-heading,
    .sf-records thead {
      break-after: avoid;
    }
    .sf-records {
      position: relative;
      overflow-x: auto;
    }
    .sf-records table {
      inline-size: 100%;
      margin: 0;
      border-collapse: collapse;
    }
    .sf-records :is(th, td) {
      padding: 0.5em 0;
      text-align: start;
      vertical-align: baseline;
      & + * {
        padding-inline-start: min(1.25em, 2.5vw);
      }
    }
    .sf-records :is([data-figure], :has(> .sf-change)) {
      text-align: end;
    }
    .sf-records td[data-figure] bdi,
    .sf-records time {
      white-space: nowrap;
      font-variant-numeric: tabular-nums;
    }
    .sf-record {
      break-inside: avoid;
    }
    @media print {
      /* A flex box does not keep a heading with what follows it. */
      .sf-reading,
      .sf-chapter {
        display: block;
      }
      .sf-reading > * + * {
        margin-block-start: 0.875em;
      }
      .sf-records {
        overflow: visible;
        overflow-wrap: anywhere;
      }
      .sf-change {
        display: none;
      }
    }
  `) +
  look(css`
    .sf-heading {
      font-weight: 650;
    }
    .sf-title {
      font-size: 1.3em;
      line-height: 1.25;
    }
    .sf-title + .sf-description {
      margin: -0.6em 0 0;
    }
    .sf-term,
    .sf-aside,
    .sf-sign,
    .sf-records th {
      color: var(--_muted);
      font-weight: 400;
    }
    .sf-answer[data-computed] .sf-value {
      font-weight: 600;
    }
    .sf-aside {
      margin-inline-start: 0.35em;
    }
    .sf-answer + .sf-answer,
    .sf-record {
      border-block-start: 1px solid var(--_line);
    }
    .sf-chapter {
      padding: 0.85em calc(1em - 1px) 0.45em;
      border: 1px solid var(--_line);
      border-radius: calc(var(--_radius) * 1.5);
    }
    /* Boxes within boxes would eat the width, so these keep only a line at their side. */
    .sf-chapter .sf-chapter {
      margin-block: 0.4em 0.5em;
      padding-block: 0.15em 0;
      padding-inline: calc(1em - 2px) 0;
      border-width: 0;
      border-inline-start-width: 2px;
      border-radius: 0;
      &:last-child:is(.sf-chapter .sf-chapter > *) {
        margin-block-end: 0;
      }
      & > .sf-heading {
        font-size: 0.925em;
        font-weight: 600;
      }
    }
    .sf-records th {
      font-size: 0.925em;
    }
    .sf-value pre {
      font-size: 0.9em;
      font-family: ui-monospace, monospace;
    }
    .sf-swatch {
      border-radius: 0.25em;
      box-shadow: 0 0 0 1px var(--_line);
    }
    .sf-change {
      flex: none;
      min-block-size: 24px;
      padding: 0;
      border: 0;
      background: none;
      color: var(--_accent);
      font: inherit;
      font-size: 0.925em;
      text-decoration: underline;
      text-underline-offset: 0.2em;
      cursor: pointer;
    }
  `);
