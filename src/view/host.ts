import type { OptionSource, Upload } from '../hints/control-hints.js';
import type { Form } from '../model/document/form.js';
import type { Field } from '../model/tree/field.js';
import type { Registry } from '../registry/registry.js';
import type { Classes } from './classes.js';
import type { Styles } from './css.js';

export type Mode = 'edit' | 'view';

/** Turns an author's Markdown into a node. What the node may hold is for the page to decide. */
export type RenderMarkdown = (text: string) => Node;

/** The properties of the element that views read. Every view is redrawn when one changes. */
export interface HostSettings {
  classes: Classes | undefined;
  sources: Record<string, OptionSource> | undefined;
  upload: Upload | undefined;
  compact: boolean;
  markdown: boolean;
  renderMarkdown: RenderMarkdown | undefined;
  mode: Mode;
}

/** What the views need from the element that they are drawn in. */
export interface Host {
  readonly form: Form;
  /** The document or shadow root that the element is in. */
  readonly root: Document;
  readonly disabled: boolean;
  readonly readonly: boolean;
  setting<Name extends keyof HostSettings>(name: Name): HostSettings[Name];
  /** Adopts styles wherever the element is, now and after a move. A repeat costs one look-up. */
  adopt(styles: Styles): void;
  /** Call on drawing classes that the page has given, so that its utilities beat our styles. */
  yieldToClasses(): void;
  /** Whether an entry has yet to be loaded. Every view is redrawn when it has come, or has failed to. */
  awaits(registry: Registry<unknown>, name: string): boolean;
  /** Runs a user's edit, and fires the events for it. */
  edit(field: Field, run: (form: Form) => boolean, typing?: boolean): void;
  /** Fires `change`, if there has been typing since the last one. */
  endTyping(): void;
  /** Shows the field, and moves focus to it. */
  reveal(field: Field): void;
}
