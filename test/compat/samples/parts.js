export const object = (properties, more) => ({ type: 'object', properties, ...more });
export const list = (items, more) => ({ type: 'array', items, ...more });
export const string = { type: 'string' };
export const number = { type: 'number' };
export const boolean = { type: 'boolean' };
