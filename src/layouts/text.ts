/** A paragraph between fields. */
import { paragraph } from '../view/prose.js';
import type { Layout } from './registry.js';

export const text: Layout = {
  draw: (view, { title = '' }) => paragraph(view, title, { class: view.part('text') }),
};
