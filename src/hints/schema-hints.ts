import type { SchemaNode } from '../schema/node.js';
import { NO_HINTS, type Hints } from './hints.js';
import { hintsIn } from './read.js';

/** The hints that one subschema carries. Called for every field, so it must stay cheap. */
export function hintsOfNode(node: SchemaNode): Hints {
  return node.isAnnotated ? hintsIn(node.source) : NO_HINTS;
}
