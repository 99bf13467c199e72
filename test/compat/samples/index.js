/**
 * Name → sample. A sample has the element's `properties` and `attributes`, the `steps` that
 * `play.js` takes, `selectors` and `texts` to look for, and the paths of `unpinned` fields, whose
 * look has changed on purpose.
 */
import { dialects } from './dialects.js';
import { hints } from './hints.js';
import { options } from './options.js';
import { schemas } from './schemas.js';

export const samples = { ...schemas, ...dialects, ...hints, ...options };
