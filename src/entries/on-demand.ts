/** Says where the rarer parts are. Each `import()` is a chunk of its own to a bundler. */
import { converters } from '../dialects/converters.js';
import { layouts } from '../layouts/registry.js';
import { formulaEngines } from '../model/derived/formula-engine.js';
import { textFormats } from '../view/prose.js';
import { widgets } from '../view/widget-registry.js';

const PICKERS = ['date', 'time', 'date-time', 'week', 'month'];

widgets.provideLater(async () => (await import('../widgets/date-time.js')).pickers, PICKERS);
widgets.provideLater(async () => {
  const { reading } = await import('../reading/read-fields.js');
  return { reading };
}, ['reading']);
widgets.provideLater(async () => (await import('../widgets/built-in.js')).builtInWidgets);

layouts.provideLater(async () => {
  const { compact } = await import('../layouts/compact/compact.js');
  return { compact };
}, ['compact']);
layouts.provideLater(async () => (await import('../layouts/built-in.js')).builtInLayouts);

textFormats.provideLater(async () => {
  const { markdown } = await import('../view/markdown.js');
  return { markdown };
});

converters.provideLater(async () => (await import('../dialects/built-in.js')).builtInConverters);

formulaEngines.provideLater(async () => {
  const { Formulas } = await import('../model/derived/formulas/engine.js');
  return { formulas: Formulas };
});
