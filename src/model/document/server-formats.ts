/** Reads the ways in which servers and validators list their errors into one. */
import { asList, isContainer, isObject, type Loose } from '../../json/values.js';
import { MAX_VALUE_DEPTH } from '../../json/limits.js';

/** What a server has said about one place. */
export interface Complaint {
  /** A pointer or a dotted path, as the server wrote it. */
  path: string;
  /** The keys that lead on from `path`. */
  below: string[];
  message: string;
  /** Pydantic names the branches of a union among the keys. */
  namesBranches?: boolean;
}

const LISTS = ['issues', 'errors', 'detail', 'invalid-params', 'invalid_params'];

function firstText(...candidates: unknown[]): string | undefined {
  return candidates.find((each): each is string => typeof each === 'string' && each !== '');
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim();
  }
}

function messageOf(item: unknown): string | undefined {
  if (!isObject(item)) return undefined;
  return firstText(item.message, item.msg, item.detail, item.reason, item.title, item.keyword);
}

/** RFC 9457 writes a pointer as a URI fragment. */
function withoutFragment(pointer: string): string {
  try {
    return pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer;
  } catch {
    return pointer.slice(1);
  }
}

function placeOf(item: Loose): Omit<Complaint, 'message'> {
  const { loc, path, params, source } = item;
  if (Array.isArray(loc)) {
    const below = loc.slice(loc[0] === 'body' ? 1 : 0).map(String);
    return { path: '', below, namesBranches: true };
  }
  if (Array.isArray(path)) {
    return { path: '', below: path.map((key) => String(isObject(key) ? key.key : key)) };
  }
  const ajvPath = item.instancePath ?? item.dataPath;
  if (typeof ajvPath === 'string') {
    // Ajv blames the object for a key that is missing or not allowed.
    const named = isObject(params) ? Object.entries(params) : [];
    const key = named.find(([name]) => /^(\w+Property|propertyName)$/.test(name))?.[1];
    return { path: ajvPath, below: asList(key ?? item.propertyName).map(String) };
  }
  const { pointer, parameter } = isObject(source) ? source : item;
  const written = firstText(pointer, parameter, path, item.field, item.name) ?? '';
  return { path: withoutFragment(written), below: [] };
}

/** Messages by path, nested to any depth, as from Laravel and Django. */
function fromNested(given: unknown, keys: string[]): Complaint[] {
  const [path = '', ...below] = keys;
  const message = isObject(given) && 'code' in given && keys.length ? given.message : given;
  if (typeof message === 'string') return message ? [{ path, below, message }] : [];
  if (!isContainer(given) || keys.length > MAX_VALUE_DEPTH) return [];
  return Object.entries(given).flatMap(([key, member]) => {
    // A list holds either the messages of its field, or the errors of its rows.
    const isOwn =
      Array.isArray(given) && typeof (isObject(member) ? member.message : member) === 'string';
    return fromNested(member, isOwn && (keys.length || !isObject(member)) ? keys : [...keys, key]);
  });
}

/** From Zod's `treeifyError`. */
function fromTree(tree: unknown, below: string[]): Complaint[] {
  if (!isObject(tree)) return [];
  return [
    ...fromNested(tree.errors, ['', ...below]),
    ...Object.entries(tree.properties ?? tree.items ?? {}).flatMap(([key, member]) =>
      fromTree(member, [...below, key]),
    ),
  ];
}

function fromList(list: unknown[]): Complaint[] {
  return list.flatMap((item, index) => {
    const message = messageOf(item);
    if (!isObject(item) || !message) return fromNested(item, isContainer(item) ? [`${index}`] : []);
    // Ajv follows what a `then` finds with a remark that means nothing to a reader.
    return item.keyword === 'if' && index ? [] : [{ ...placeOf(item), message }];
  });
}

/** Whether a body describes a failure as a whole, so that `title` and `detail` name no fields. */
function isProblem(body: Loose): boolean {
  return (
    body instanceof Error ||
    typeof (body.status ?? body.statusCode) === 'number' ||
    /^(about:blank$|https?:|urn:)/.test(firstText(body.type) ?? '')
  );
}

/** Takes whatever a server has sent, parsed or as text. What is no message is skipped. */
export function complaintsIn(given: unknown): Complaint[] {
  const body = typeof given === 'string' ? parsed(given) : given;
  if (Array.isArray(body)) return fromList(body);
  if (!isObject(body)) return fromNested(body, []);
  const list = LISTS.map((name) => body[name]).find(
    (each) => Array.isArray(each) && each.some(messageOf),
  );
  if (list) return complaintsIn(list);
  // As JSON, a Zod 4 error keeps its issues only in its message.
  if (body.name === 'ZodError') return complaintsIn(body.message);
  if (body.success === false && isObject(body.error)) return complaintsIn(body.error);
  if (isObject(body.fieldErrors))
    return fromNested({ '': body.formErrors, ...body.fieldErrors }, []);
  const isTree = Array.isArray(body.errors) && isContainer(body.properties ?? body.items);
  if (isTree) return fromTree(body, []);
  if (isObject(body.errors)) return complaintsIn(body.errors);
  if (!isProblem(body)) return fromNested(body, []);
  const listed = fromNested(body.errors, []);
  return listed.length ? listed : fromNested(body.detail ?? body.message ?? body.title, []);
}
