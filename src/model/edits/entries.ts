/** Adding, removing and renaming the entries of a map. */
import { withKeyRenamed, withMember } from '../../json/members.js';
import { isObject, type JsonObject } from '../../json/values.js';
import type { SchemaNode } from '../../schema/node.js';
import { isForbidden } from '../../schema/shape.js';
import type { Form } from '../document/form.js';
import { newMember, shapeFor } from '../tree/defaults.js';
import { freeNames, isTaken } from '../tree/entry-names.js';
import type { Field } from '../tree/field.js';
import { commit } from './commit.js';

/** Call before an entry gives up its key, which settles any clash with that name. */
function freeName(form: Form, { parent, key }: Field): void {
  for (const other of parent!.children) {
    if (other.screen.renameProblem?.params.name !== key) continue;
    other.setScreen({ renameProblem: undefined });
    form.tree!.refresh(other);
  }
}

export function removeEntry(form: Form, entry: Field): boolean {
  const map = entry.parent!;
  const rest = withMember(map.value as JsonObject, entry.key as string, undefined);
  freeName(form, entry);
  return commit(form, map, rest, { removes: true, changes: 'members' });
}

/** The subschemas for an entry. Until its key is allowed, it holds plain text. */
function entryRoots({ shape }: Field, key: string): SchemaNode[] {
  const roots = shape.member(key);
  if (isForbidden(roots)) return [];
  return roots.length ? roots : shape.nodes.flatMap((node) => node.unevaluatedProperties ?? []);
}

export function addEntry(form: Form, map: Field): boolean {
  let key = freeNames(map)[0] ?? 'key';
  for (let count = 2; isTaken(map, key); count++) key = `key${count}`;
  const object = isObject(map.value) ? map.value : {};
  const next = withMember(object, key, newMember(entryRoots(map, key), form.invents));
  return commit(form, map, next, { changes: 'members' });
}

/** A name that is in use is refused, and the entry shows why. */
export function renameEntry(form: Form, entry: Field, name: string): boolean {
  const map = entry.parent!;
  const tree = form.tree!;
  const from = entry.key as string;
  const isRefused = name !== from && isTaken(map, name);
  const problem = { keyword: 'duplicateKey', params: { name }, instant: true };
  entry.setScreen({ renameProblem: isRefused ? problem : undefined });
  tree.refresh(entry);
  if (isRefused || name === from) {
    form.publish();
    return false;
  }
  let next = withKeyRenamed(map.value as JsonObject, from, name);
  // An entry that has only just been added takes the type that its name calls for.
  const isBlank = entry.loaded === undefined && !entry.hasEdits;
  const roots = entryRoots(map, name);
  if (isBlank && !shapeFor(roots, entry.value).fits(entry.value!)) {
    next = withMember(next, name, newMember(roots, form.invents));
  }
  freeName(form, entry);
  map.byKey!.delete(from);
  map.byKey!.set(name, entry);
  tree.move(entry, name);
  return commit(form, map, next, { changes: 'members' });
}
