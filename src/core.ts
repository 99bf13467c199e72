import { builtInConverters } from './dialects/built-in.js';
import { converters } from './dialects/converters.js';
import { formulaEngines } from './model/derived/formula-engine.js';
import { Formulas } from './model/derived/formulas/engine.js';

converters.provide(builtInConverters);
formulaEngines.provide({ formulas: Formulas });

export * from './entries/core-api.js';
