import { html, nothing, render } from 'lit';
import { find } from '../site/find.js';
import type { Example } from './examples/example.js';
import { gallery } from './examples/index.js';

export function showGallery(current: Example | undefined): void {
  const link = (example: Example): unknown =>
    html`<a href="#example=${example.id}" aria-current=${example === current || nothing}
      >${example.title}</a
    >`;
  const groups = Object.entries(gallery).map(
    ([title, examples]) =>
      html`<h2>${title}</h2>
        ${examples.map(link)}`,
  );
  render(groups, find('#gallery'));
}
