import { LitElement, type PropertyDeclarations } from 'lit';
import type { Dialect } from '../dialects/conversion.js';
import type { Functions } from '../formulas/functions.js';
import type { OptionSource, Upload } from '../hints/control-hints.js';
import type { Message } from '../i18n/english.js';
import type { Validators } from '../model/derived/validators.js';
import type { Defaults, ValidateOn } from '../model/document/options.js';
import type { ServerErrors } from '../model/document/server-errors.js';
import type { HintsFor } from '../model/tree/field-hints.js';
import type { ExtraKeys } from '../model/tree/members.js';
import type { Classes } from '../view/classes.js';
import type { Mode, RenderMarkdown } from '../view/host.js';
import type { RenderWidget } from '../view/widget-context.js';
import { Inputs } from './inputs.js';

/** Property → attribute, for the properties that go to the form. */
const SETTINGS = {
  schema: 'schema',
  src: 'src',
  dialect: 'dialect',
  ui: 'ui',
  defaults: 'defaults',
  extraKeys: 'extra-keys',
  validateOn: 'validate-on',
  locale: 'locale',
  validators: false,
  serverErrors: 'server-errors',
  hintsFor: false,
  translate: false,
  functions: false,
  messages: false,
  schemas: false,
  resolve: false,
};
const FALLBACKS: Record<string, unknown> = {
  defaults: 'new',
  extraKeys: 'keep',
  validateOn: 'blur',
};
/** Properties that live in their attribute: text, then flags. */
const TEXTS = ['name', 'encoding', 'mode'];
const FLAGS = ['disabled', 'readonly', 'unstyled', 'compact', 'markdown', 'controlled'];
const REDRAWING = ['mode', 'readonly', 'compact', 'markdown'];

/** What a page can set on `<schema-form>`, apart from its value. */
export abstract class SchemaFormProperties extends LitElement {
  // Declaring a property makes Lit rescue a value that was set before the element was defined.
  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(
      [...Object.keys(SETTINGS), ...TEXTS, ...FLAGS, 'store'].map((name) => [
        name,
        { noAccessor: true, attribute: false },
      ]),
    ),
    classes: {},
    widgets: { attribute: false },
    sources: { attribute: false },
    upload: { attribute: false },
    renderMarkdown: { attribute: false },
  };

  static override get observedAttributes(): string[] {
    const settings = Object.values(SETTINGS).filter(Boolean) as string[];
    return [...super.observedAttributes, ...settings, ...TEXTS, ...FLAGS];
  }

  static {
    type Accessors = { get(): unknown; set(value: unknown): void } & ThisType<SchemaFormProperties>;
    const define = (name: string, accessors: Accessors): unknown =>
      Object.defineProperty(this.prototype, name, { configurable: true, ...accessors });
    for (const name of Object.keys(SETTINGS)) {
      // Each element has a `translate` of its own, which stays in use for all but a function.
      const isNative = (value: unknown): boolean =>
        name === 'translate' && typeof value !== 'function';
      define(name, {
        get() {
          const value = this.inputs.given[name] ?? FALLBACKS[name];
          return isNative(value) ? Reflect.get(HTMLElement.prototype, name, this) : value;
        },
        set(value) {
          if (value == null || !isNative(value)) this.assign(name, value);
          else this.setAttribute(name, value && value !== 'no' ? 'yes' : 'no');
        },
      });
    }
    for (const name of [...TEXTS, ...FLAGS]) {
      const isText = TEXTS.includes(name);
      define(name, {
        get() {
          const text = this.getAttribute(name);
          if (name === 'mode') return text === 'view' ? text : 'edit';
          return isText ? (text ?? '') : text !== null;
        },
        set(value) {
          if (isText && value != null) this.setAttribute(name, String(value));
          else this.toggleAttribute(name, !!value || value === '');
        },
      });
    }
  }

  /**
   * A JSON Schema or an older definition, as an object or JSON text.
   * @attr
   */
  declare schema: unknown;
  /**
   * The URL of the schema.
   * @attr
   */
  declare src: string | null | undefined;
  /**
   * The format of `schema`. It is detected when absent.
   * @attr
   */
  declare dialect: Dialect | null | undefined;
  /**
   * Hints, as an object or JSON text.
   * @attr
   */
  declare ui: unknown;
  /**
   * Whether defaults fill only a `new` document, also `fill` the gaps of a loaded one, or `none`.
   * @attr
   */
  declare defaults: Defaults;
  /**
   * Whether to `keep`, `show` or `drop` keys that the schema does not list.
   * @attr extra-keys
   */
  declare extraKeys: ExtraKeys;
  /**
   * When a field first shows its errors: on `blur`, `input` or `submit`.
   * @attr validate-on
   */
  declare validateOn: ValidateOn;
  /**
   * The language of the built-in texts. The default is the nearest `lang`.
   * @attr
   */
  declare locale: string | null | undefined;
  /** Rules by JSON Pointer, or a Standard Schema. */
  declare validators: Validators | null | undefined;
  /**
   * What a server has refused, as an object or JSON text. Each message clears when its field is edited.
   * @attr server-errors
   */
  declare serverErrors: ServerErrors | null | undefined;
  /** Replacements for built-in texts. */
  declare messages: Partial<Record<string, Message>> | null | undefined;
  /** Looks up the author's texts, such as titles, in the app's own catalogue. */
  // Only `any` is both a function and the boolean that `HTMLElement` has under this name.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  declare translate: any;
  /** Returns further hints for a field, from its subschema and its pointer. `ui` wins over them. */
  declare hintsFor: HintsFor | null | undefined;
  /** Functions for formulas to call, beside the built-in ones. */
  declare functions: Functions | null | undefined;
  /** Schemas by URL, for `$ref`s to other documents. */
  declare schemas: Record<string, unknown> | Map<string, unknown> | undefined;
  /** Loads a referenced document. Without it, only same-origin documents load. */
  declare resolve: ((url: string) => unknown) | undefined;
  /**
   * The name under which the page's form submits the value.
   * @attr
   */
  declare name: string;
  /**
   * `fields` submits an entry for each value, instead of one entry of JSON text.
   * @attr
   */
  declare encoding: '' | 'json' | 'fields';
  /**
   * Disables every control, and leaves the value out of a submit.
   * @attr
   */
  declare disabled: boolean;
  /**
   * Shows the value and submits it, but allows no edit.
   * @attr
   */
  declare readonly: boolean;
  /**
   * The page owns the value, so a reset of the page's form leaves it alone, as React does for a controlled `<input>`.
   * @attr
   */
  declare controlled: boolean;
  /**
   * Turns the built-in styles off.
   * @attr
   */
  declare unstyled: boolean;
  /**
   * `view` draws the document as text, with no controls.
   * @attr
   */
  declare mode: Mode;
  /**
   * Draws a denser form, for large documents.
   * @attr
   */
  declare compact: boolean;
  /**
   * Reads descriptions and help as Markdown. Values always stay text.
   * @attr
   */
  declare markdown: boolean;
  /** The page's own Markdown renderer, from text to a node. */
  declare renderMarkdown: RenderMarkdown | undefined;
  /**
   * Class names for each part, `bootstrap` for Bootstrap 5, or `shadcn` (also `tailwind`) for Tailwind 4 and the variables of shadcn/ui.
   * @attr
   */
  declare classes: Classes | 'bootstrap' | 'shadcn' | 'tailwind' | undefined;
  /** Widgets for this form alone, by name: a tag name or a render function. */
  declare widgets: Record<string, string | RenderWidget> | undefined;
  /** Option sources, by the name that `ui:source` gives. */
  declare sources: Record<string, OptionSource> | undefined;
  /** Stores a chosen file and returns its URL. Without it, files become data URLs. */
  declare upload: Upload | undefined;

  /** @internal */
  protected readonly inputs = new Inputs(this);

  /** @internal */
  protected assign(name: string, value: unknown): void {
    this.inputs.set(name, value);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    const setting = Object.entries(SETTINGS).find(([, attribute]) => attribute === name)?.[0];
    if (setting === 'serverErrors') this.inputs.setServerErrorsText(text);
    else if (setting ?? name === 'name') this.inputs.set(setting ?? name, text ?? undefined);
    else if (REDRAWING.includes(name)) this.requestUpdate(name, null);
  }
}
