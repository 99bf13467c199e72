import { object } from '../../support/mount.js';

export const string = { type: 'string' };
export const listOf = (length, item) => Array.from({ length }, (_, at) => item(at));
export const stringsNamed = (prefix, count) =>
  Object.fromEntries(listOf(count, (at) => [`${prefix}${at}`, string]));

export const isVisible = (element) =>
  element.offsetHeight > 0 && !element.closest('details:not([open]) > :not(summary)');

/** Opens or closes a group by keyboard. */
export async function toggle(form, path) {
  form.find(path, 'summary').focus();
  await form.press('Enter');
  await form.settle();
}

/** A big form: a list, a map, a small group and a large one that is absent. */
export function settings() {
  const token = { ...string, format: 'password' };
  const mirror = object({ name: string, url: string, token, note: string }, { required: ['name'] });
  const tls = object({ cipher: { ...string, description: 'Which Łódź suite to offer' } });
  return {
    schema: object({
      title: string,
      mirrors: { type: 'array', items: mirror },
      hosts: { type: 'object', additionalProperties: object({ port: { type: 'integer' } }) },
      cache: object({ size: { type: 'integer' }, folder: string }),
      server: object({ ...stringsNamed('option', 14), tls }),
    }),
    value: {
      title: 'Main',
      mirrors: listOf(6, (at) => ({
        name: `m${at}`,
        url: `https://m${at}.example`,
        token: 'hunter2',
      })),
      hosts: { alpha: { port: 1 }, beta: { port: 2 } },
      cache: { size: 512 },
    },
  };
}
