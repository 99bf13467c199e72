/** Random schemas and documents over a few keys and values, so that they often meet. */
import fc from 'fast-check';

const key = fc.constantFrom('a', 'b', 'c', 'd/e', '');
// Ajv overlooks a missing key that is the empty string.
const requiredKey = key.filter(Boolean);
const scalar = fc.constantFrom(null, true, false, 0, 1, 2.5, '', 'a', 'abc');
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'object', 'array');
const few = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });
const set = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 3 });
const map = (item) => fc.dictionary(key, item, { maxKeys: 3, noNullPrototype: true });
const some = (model, requiredKeys = []) =>
  fc.record(model, { requiredKeys, noNullPrototype: true });

const nestedValue = (depth) =>
  depth ? fc.oneof(scalar, map(nestedValue(depth - 1)), few(nestedValue(depth - 1), 0)) : scalar;
export const value = nestedValue(2);
export const document = fc.oneof(value, map(value), map(value));

const leaf = fc.oneof(
  fc.boolean(),
  some({ type, default: scalar }, ['type']),
  some({ type: set(type), minLength: fc.constant(1), minimum: fc.constant(1) }),
  some({ enum: set(scalar) }, ['enum']),
  some({ const: scalar }, ['const']),
);

function nestedSchema(depth) {
  if (!depth) return leaf;
  const sub = nestedSchema(depth - 1);
  const member = fc.oneof(sub, sub, sub, fc.constant({ $ref: '#' }));
  const rare = (item) =>
    fc.option(item, { nil: undefined, freq: 2 }).chain((x) => fc.constantFrom(x, undefined));
  const object = some(
    { type: fc.constant('object'), properties: map(member), required: set(requiredKey) },
    ['properties'],
  );
  const extras = some({
    additionalProperties: rare(member),
    patternProperties: rare(sub.map((schema) => ({ '^[ab]': schema }))),
    propertyNames: rare(fc.constant({ maxLength: 1 })),
    dependentRequired: rare(map(set(requiredKey))),
    dependentSchemas: rare(map(sub)),
    not: rare(sub),
  });
  const applicators = fc.oneof(
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) =>
      few(sub).map((branches) => ({ [keyword]: branches })),
    ),
    some({ if: sub, then: sub, else: sub }, ['if', 'then']),
  );
  const array = some({
    type: fc.constant('array'),
    items: member,
    prefixItems: rare(few(sub)),
    contains: rare(sub),
    uniqueItems: fc.boolean(),
    minItems: fc.constant(1),
  });
  // Ajv skips `contains` for an array that is shorter than its `prefixItems`.
  const comparable = array.filter(
    ({ prefixItems, contains }) => !prefixItems || contains === undefined,
  );
  const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
  return fc.oneof(
    leaf,
    object,
    comparable,
    applicators,
    merged(object, extras),
    merged(object, applicators),
  );
}

export const schema = nestedSchema(3).map((made) => JSON.parse(JSON.stringify(made)));

/** An edit, whose numbers pick among whatever fields and actions there are by then. */
export const edits = fc.array(
  fc.record({ field: fc.nat(), action: fc.nat(), value: fc.option(value, { nil: undefined }) }),
  { maxLength: 8 },
);
