import { display, isContainer, type Value } from '../json/values.js';

/** Entries such as `order[lines][0][qty]`. `null` is sent as `""`, and empty groups as nothing. */
export function toFields(name: string, value: Value, data = new FormData()): FormData {
  if (isContainer(value)) {
    for (const [key, member] of Object.entries(value)) toFields(`${name}[${key}]`, member, data);
  } else if (value !== undefined) data.append(name, value === null ? '' : display(value));
  return data;
}
