/** Tells JSON Schema from the form's other formats, whose fields may be named like keywords. */
import { memo } from '../../json/memo.js';
import {
  asList,
  isContainer,
  isObject,
  type Json,
  type JsonObject,
  type Value,
} from '../../json/values.js';

const TYPES = /^(object|array|string|number|integer|boolean|null)$/;
const LISTS = /^((all|any|one)Of|enum|required|prefixItems|type)$/;
const MAPS = /^(properties|patternProperties|definitions)$/;
const SUBSCHEMAS = /^(additionalProperties|items)$/;
/** In a field map, a word such as `date` is a whole field. */
const SHORTHAND = /^[a-z-]+$/;

/** Whether no other format could have this entry at its top. */
function proves([key, value]: [string, Json]): boolean {
  if (Array.isArray(value)) return LISTS.test(key);
  if (key === 'type' && typeof value === 'string') return value !== 'number' && TYPES.test(value);
  return /^(\$|ui:)/.test(key);
}

function isSubschema(node: Json): boolean {
  if (!isObject(node)) return typeof node === 'boolean';
  const isTyped = asList(node.type).every((type) => typeof type === 'string' && TYPES.test(type));
  return isTyped && !('label' in node || 'tag' in node || 'schema' in node);
}

function fits([key, value]: [string, Json]): boolean {
  if (MAPS.test(key)) return isObject(value) && Object.values(value).every(isSubschema);
  if (SUBSCHEMAS.test(key)) return isSubschema(value);
  if (key === 'type') return value === 'number';
  if (typeof value === 'string') return /^(title|description|id|x-.*)$/.test(key);
  return /^(default|examples|dependencies|if|then|else|not|x-.*)$/.test(key) || !isContainer(value);
}

const isSchemaObject = memo((definition: JsonObject): boolean => {
  // A Homebridge file has its schema inside.
  if ('pluginAlias' in definition) return false;
  const entries = Object.entries(definition);
  if (entries.some(proves)) return true;
  const isTelling = ([key, value]: [string, Json]): boolean =>
    MAPS.test(key) || (key === 'type' && value === 'number') || isProse(value);
  return entries.every(fits) && (!entries.length || entries.some(isTelling));
});

const isProse = (value: Json): boolean => typeof value === 'string' && !SHORTHAND.test(value);

/** What this refuses is kept and previewed, and edited only as JSON. In doubt, it refuses. */
export function isSchema(definition: Value): boolean {
  return isObject(definition) ? isSchemaObject(definition) : definition === true;
}
