/** Draws an option by `ui:optionTemplate`. No text is evaluated, or parsed by the browser. */
import { guard } from 'lit/directives/guard.js';
import { clone } from '../../json/copy.js';
import { display, type Json, type Value } from '../../json/values.js';
import { valueAt } from '../../json/pointer.js';
import type { FieldView } from '../../view/field-view.js';
import type { Option } from '../../view/widget-context.js';

const TAGS = /^(b|i|u|s|em|strong|small|span|div|p|br|code|kbd|mark|sub|sup|abbr|bdi|del|ins)$/;
const ATTRIBUTES = /^(class|title|lang|dir)$/;
const CODE = /^(script|style)$/i;
/** Their content is not text that anyone should see. */
const UNSEEN = /<(script|style)\b[^]*?(<\/\1\s*>|$)|<!--[^]*?(-->|$)/gi;
const MARKUP = /<(\/?)([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>|[^][^<]*/gi;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

function decode(text: string): string {
  return text.replace(
    /&(amp|lt|gt|quot|nbsp|#\d{1,5});/g,
    (_entity, name: string) => ENTITIES[name] ?? String.fromCodePoint(Number(name.slice(1))),
  );
}

function fill(text: string, option: Option): string {
  return text.replace(/{{([^{}]*)}}/g, (_slot, path: string) =>
    display(valueAt({ option }, path.trim().split('.')) as Value),
  );
}

/** Vue's `v-text="option.label"` fills its element as `{{ option.label }}` would. So does `v-html`. */
const TEXT_DIRECTIVE = /^v-(text|html)$/;

function fromText(template: string, option: Option, owner: Document): Node {
  const root = owner.createDocumentFragment();
  const texts = new Map<Element, string>();
  let parent: ParentNode = root;
  for (const [text, closes, name, attributes] of template.replace(UNSEEN, '').matchAll(MARKUP)) {
    const tag = name?.toLowerCase();
    if (!tag) parent.append(fill(decode(text), option));
    else if (!TAGS.test(tag)) continue;
    else if (closes) parent = (parent as Element).closest?.(tag)?.parentNode ?? parent;
    else {
      const element = parent.appendChild(owner.createElement(tag));
      for (const [, key, , value] of attributes!.matchAll(/([\w:@.-]+)\s*=\s*(["'])(.*?)\2/g)) {
        if (ATTRIBUTES.test(key!)) element.setAttribute(key!, fill(decode(value!), option));
        else if (TEXT_DIRECTIVE.test(key!)) texts.set(element, fill(`{{${value}}}`, option));
      }
      if (tag !== 'br' && !attributes!.endsWith('/')) parent = element;
    }
  }
  for (const [element, text] of texts) element.textContent = text;
  return root;
}

/** The page wrote this markup, so it all stays. Values still go in only as text or inert URLs. */
function fromElement(template: HTMLTemplateElement, option: Option): Node {
  const copy = template.content.cloneNode(true);
  const walker = template.ownerDocument.createTreeWalker(copy);
  const texts = new Map<Node, string>();
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.nodeType === node.TEXT_NODE && !CODE.test(node.parentNode!.nodeName)) {
      node.nodeValue = fill(node.nodeValue!, option);
    }
    for (const { name, value } of [...((node as Element).attributes ?? [])]) {
      if (TEXT_DIRECTIVE.test(name) && !CODE.test(node.nodeName))
        texts.set(node, fill(`{{${value}}}`, option));
      const filled = fill(value, option);
      if (filled === value) continue;
      const isImage = name === 'src' && node.nodeName === 'IMG';
      if (ATTRIBUTES.test(name) || /^(alt|data-.*|aria-.*)$/.test(name) || isImage) {
        (node as Element).setAttribute(name, filled);
      } else (node as Element).removeAttribute(name);
    }
  }
  for (const [node, text] of texts) node.textContent = text;
  return copy;
}

export function templated(view: FieldView, option: Option): unknown {
  const given = view.hints.optionTemplate;
  return guard([given, option], () => {
    if (typeof given === 'function') return given(clone(option as unknown as Json));
    const { root } = view.stage.host;
    const owner = root.ownerDocument ?? root;
    const id = typeof given === 'string' && /^#([\w-]+)$/.exec(given)?.[1];
    const template = id ? (root.getElementById?.(id) ?? owner.getElementById(id)) : given;
    if (typeof template === 'string') {
      const drawn = fromText(template, option, owner);
      // A component or an expression is left out, and a blank option could not be told from the next.
      return drawn.textContent!.trim() ? drawn : option.label;
    }
    const isTemplate = (template as Element | null)?.localName === 'template';
    return isTemplate ? fromElement(template as HTMLTemplateElement, option) : option.label;
  });
}
