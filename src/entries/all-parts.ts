/** Provides at once all that `on-demand.ts` loads on demand. */
import '../core.js';
import { builtInLayouts } from '../layouts/built-in.js';
import { compact } from '../layouts/compact/compact.js';
import { layouts } from '../layouts/registry.js';
import { reading } from '../reading/read-fields.js';
import { markdown } from '../view/markdown.js';
import { textFormats } from '../view/prose.js';
import { widgets } from '../view/widget-registry.js';
import { builtInWidgets } from '../widgets/built-in.js';

widgets.provide({ ...builtInWidgets, reading });
layouts.provide({ ...builtInLayouts, compact });
textFormats.provide({ markdown });
