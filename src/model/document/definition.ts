import type { Conversion } from '../../dialects/conversion.js';
import { convert, convertHints } from '../../dialects/convert.js';
import { SchemaError } from '../../json/schema-error.js';
import { childOf, type Value } from '../../json/values.js';
import { loadSchema } from '../../schema/loader.js';
import { isApiDescription, originOf } from '../../schema/origin.js';
import { formulaEngines } from '../derived/formula-engine.js';
import { mentionsFormulas } from '../derived/formula-mentions.js';
import { hintsOf } from '../tree/field-hints.js';
import type { Blueprint } from '../tree/tree.js';
import type { Settings } from './options.js';

/** A schema and its hints, ready for the field tree. */
export interface Definition extends Blueprint {
  intercept: Conversion['intercept'];
  readsValue: Conversion['readsValue'];
}

type Eventually<Result> = Result | Promise<Result>;

/** Goes on at once unless there is something to wait for. */
function after<Given, Result>(
  given: Eventually<Given>,
  next: (given: Given) => Eventually<Result>,
): Eventually<Result> {
  return given instanceof Promise ? given.then(next) : next(given);
}

/** A page may add keywords to an API's description, to make one of its schemas the root. */
const isWholeApi = (given: unknown): boolean =>
  isApiDescription(given) &&
  !['$ref', 'allOf', 'oneOf', 'anyOf', 'type', 'properties'].some((key) => childOf(given, key));

/** What `hintsFor` will say is not known until there are fields. */
function loadFormulas(blueprint: Blueprint, { hintsFor }: Settings): Promise<void> | undefined {
  const isWanted = !formulaEngines.get('formulas') && (hintsFor || mentionsFormulas(blueprint));
  return isWanted ? formulaEngines.load('formulas') : undefined;
}

/**
 * `schema` and `ui` must be private copies. Returns a promise only if documents, a dialect or
 * the formulas must be loaded.
 */
export function define(schema: unknown, options: Settings, value: Value): Eventually<Definition> {
  if (!options.dialect && isWholeApi(schema)) {
    const cause = 'This is a whole API. Name one schema in it, as in #/components/schemas/Pet';
    throw new SchemaError(cause, 'schema');
  }
  const origin = originOf(schema);
  const dialect = options.dialect || (origin?.isJsonSchema ? 'json-schema' : undefined);
  return after(convert(schema, dialect, value), (conversion: Conversion) =>
    after(convertHints(options.ui, conversion.schema), (ui) =>
      after(loadSchema(conversion.schema, { ...options, origin }), (node) => {
        const { intercept, readsValue } = conversion;
        const uis = [ui, conversion.ui].filter((each) => !!each);
        const definition = { node, uis, rootHints: hintsOf([node], uis), intercept, readsValue };
        return after(loadFormulas(definition, options), () => definition);
      }),
    ),
  );
}
