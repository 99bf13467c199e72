/** The ways in which Homebridge, json-editor and Helm charts name a field. */
import { asList, childOf, isObject, sameItems, type Json, type Value } from '../../json/values.js';
import { mapMembers, write, type Design } from './design.js';
import type { Field } from './field.js';
import type { Rewrite, Start } from './names.js';

/** Rewrites a path such as `cameras[].name`, and keeps what stands between its keys. */
function dotted(path: string, rewrite: Rewrite, start: Start = 'root'): string | undefined {
  const KEY = /(?<=^|[./])[^./[?]+/g;
  const before = path.match(KEY) ?? [];
  const keys = rewrite({ start, keys: [...before] });
  if (!keys || sameItems(keys, before)) return keys && path;
  if (keys.length !== before.length) return keys.join(path.includes('/') ? '/' : '.');
  let index = 0;
  return path.replace(KEY, () => `${keys[index++]}`);
}

/** Homebridge's `condition`: a path, or code that reads `model`. */
function condition(given: Json, rewrite: Rewrite): Value {
  const code = childOf(given, 'functionBody') ?? given;
  if (typeof code !== 'string') return given;
  if (code === given && !/\bmodel\b/.test(code)) return dotted(code, rewrite);
  let isGone = false;
  const next = code.replace(/(?<=\bmodel\??\.)([\w$]+|\??\.|\[[\w[\]]*])+/g, (path) => {
    const renamed = dotted(path, rewrite);
    isGone ||= renamed === undefined;
    return renamed ?? path;
  });
  if (isGone) return undefined;
  return isObject(given) ? { ...given, functionBody: next } : next;
}

/** json-editor's `options.dependencies`: a sibling, or a path from `root`, → its values. */
function dependencies(given: Json, rewrite: Rewrite): Value {
  if (!isObject(given)) return given;
  const entries = Object.entries(given).flatMap(([path, values]) => {
    const lead = path.startsWith('root.') ? 'root.' : '';
    const renamed = dotted(path.slice(lead.length), rewrite, lead ? 'root' : 1);
    return renamed === undefined ? [] : [[lead + renamed, values]];
  });
  return Object.fromEntries(entries) as Json;
}

/** Helm's `hidden`: a path to a switch, `{ path, value }`, or a list of `conditions`. */
function hidden(given: Json, rewrite: Rewrite): Value {
  if (typeof given === 'string') return dotted(given, rewrite);
  if (Array.isArray(given)) return given.flatMap((each) => hidden(each, rewrite) ?? []);
  if (!isObject(given)) return given;
  const next = mapMembers(given, (member, key) =>
    /^(path|conditions?)$/.test(key) ? hidden(member, rewrite) : member,
  );
  return sameItems(Object.keys(next), Object.keys(given)) ? next : undefined;
}

/** The keys that lead from a subschema to each such keyword, and how to rewrite it. */
export const PRODUCT_KEYWORDS: [keys: string[], map: typeof condition][] = [
  [['condition'], condition],
  [['options', 'dependencies'], dependencies],
  [['hidden'], hidden],
];

/** A Homebridge layout: a list of keys, of `{ key }`, and of boxes with `items`. */
export function mapLayoutList(item: Json, rewrite: Rewrite): Value {
  if (typeof item === 'string') return item === '*' ? item : dotted(item, rewrite);
  if (Array.isArray(item)) return item.flatMap((each) => mapLayoutList(each, rewrite) ?? []);
  if (!isObject(item)) return item;
  const next = mapMembers(item, (member, key) => {
    if (key === 'condition') return condition(member, rewrite);
    return /^(key|items|tabs)$/.test(key) ? mapLayoutList(member, rewrite) : member;
  });
  return item.key && !next.key ? undefined : next;
}

/** Such a layout shows only what it names, so a new field at the top is named at its end. */
export function nameInLayoutList({ design, key, parent }: Field): Design {
  const { ui } = design;
  const isNeeded = Array.isArray(ui) && ui.length && !ui.includes('*') && !parent!.parent;
  return isNeeded ? write(design, ['ui'], [...asList<Json>(ui), key]) : design;
}
