/** Draws an option by `ui:optionTemplate`. No text is evaluated, or parsed by the browser. */
import { guard } from 'lit/directives/guard.js';
import { clone } from '../json/copy.js';
import { display, type Json, type Value } from '../json/values.js';
import { valueAt } from '../json/pointer.js';
import type { FieldView } from '../view/field-view.js';
import type { Option } from '../view/widget.js';

const TAGS = /^(b|i|u|s|em|strong|small|span|div|p|br|code|kbd|mark|sub|sup|abbr|bdi|del|ins)$/;
const ATTRIBUTES = /^(class|title|lang|dir)$/;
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

function fromText(template: string, option: Option): Node {
  const root = new DocumentFragment();
  let parent: ParentNode = root;
  for (const [text, closes, name, attributes] of template.replace(UNSEEN, '').matchAll(MARKUP)) {
    const tag = name?.toLowerCase();
    if (!tag) parent.append(fill(decode(text), option));
    else if (!TAGS.test(tag)) continue;
    else if (closes) parent = (parent as Element).closest?.(tag)?.parentNode ?? parent;
    else {
      const element = parent.appendChild(document.createElement(tag));
      for (const [, key, , value] of attributes!.matchAll(/([\w:@.-]+)\s*=\s*(["'])(.*?)\2/g)) {
        if (ATTRIBUTES.test(key!)) element.setAttribute(key!, fill(decode(value!), option));
      }
      if (tag !== 'br') parent = element;
    }
  }
  return root;
}

/** The page wrote this markup, so it all stays. Values still go in only as text or inert URLs. */
function fromElement(template: HTMLTemplateElement, option: Option): Node {
  const copy = template.content.cloneNode(true);
  const walker = document.createTreeWalker(copy);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Text && !/^(script|style)$/i.test(node.parentNode!.nodeName)) {
      node.data = fill(node.data, option);
    }
    for (const { name, value } of [...((node as Element).attributes ?? [])]) {
      const filled = fill(value, option);
      if (filled === value) continue;
      const isImage = name === 'src' && node.nodeName === 'IMG';
      if (ATTRIBUTES.test(name) || /^(alt|data-.*|aria-.*)$/.test(name) || isImage) {
        (node as Element).setAttribute(name, filled);
      } else (node as Element).removeAttribute(name);
    }
  }
  return copy;
}

export function optionContent(view: FieldView, option: Option): unknown {
  const given = view.hints.optionTemplate;
  if (!given) return option.label;
  return guard([given, option], () => {
    if (typeof given === 'function') return given(clone(option as unknown as Json));
    const isId = typeof given === 'string' && /^#[\w-]+$/.test(given);
    const root = view.stage.host.root;
    const template = isId
      ? (root.getElementById?.(given.slice(1)) ?? document.getElementById(given.slice(1)))
      : given;
    if (template instanceof HTMLTemplateElement) return fromElement(template, option);
    return typeof template === 'string' ? fromText(template, option) : option.label;
  });
}
