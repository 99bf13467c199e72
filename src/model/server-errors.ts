import { asList, childOf, isObject, type Value } from '../schema/json.js';
import { toKeys, toPointer } from '../schema/pointer.js';
import type { Field } from './field.js';
import type { ServerErrors } from './options.js';
import type { Report } from './rules.js';

/** Reads `lines.0.qty` or `lines[0].qty`. A key that has a dot in it wins where it exists. */
function dottedKeys(path: string, field: Field | undefined, value: Value): string[] {
  if (field?.child(path) ?? childOf(value, path) !== undefined) return [path];
  const [, key, rest] = /^\.?\[?([^.[\]]*)\]?\.?(.*)$/s.exec(path)!;
  if (!rest || rest === path) return path ? [key!] : [];
  return [key!, ...dottedKeys(rest, field?.child(key!), childOf(value, key!))];
}

/** Path, as the server wrote it → messages. */
export function readServerErrors(given: ServerErrors | null | undefined): Map<string, string[]> {
  const bag = isObject(given?.errors) ? given.errors : given;
  return new Map(
    Object.entries(bag ?? {}).map(([path, messages]) => [
      path,
      [...new Set(asList(messages as string[]))].filter((text) => text && typeof text === 'string'),
    ]),
  );
}

export function serverKeys(path: string, root: Field): string[] {
  return path.startsWith('/') ? toKeys(path) : dottedKeys(path, root, root.value);
}

export function serverReports(errors: Map<string, string[]>, root: Field): Report[] {
  return [...errors].flatMap(([given, messages]) => {
    const path = toPointer(serverKeys(given, root));
    return messages.map((message) => ({
      keyword: 'server',
      params: {},
      message,
      path,
      instant: true,
    }));
  });
}
