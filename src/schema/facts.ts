import type { JsonType } from '../json/values.js';
import { append } from './multimap.js';
import type { SchemaNode } from './node.js';
import { outlineOf } from './outline.js';

/** What a growing list of nodes says so far. Each node is read once, however many unions ask. */
export class Facts {
  types: JsonType[] | undefined;
  hasRows = false;
  /** Key → its subschemas. */
  readonly properties = new Map<string, SchemaNode[]>();
  /** The keys that a dependency hangs on. */
  readonly dependencies = new Set<string>();
  #count = 0;

  /** Takes in the nodes that `nodes` has gained since the last call. */
  read(nodes: readonly SchemaNode[]): this {
    for (const node of nodes.slice(this.#count)) {
      this.types = outlineOf([{ types: this.types }, { types: node.types }]).types;
      this.hasRows ||= !!(node.items ?? node.prefixItems);
      node.properties?.forEach((property, key) => append(this.properties, key, property));
      node.dependents?.forEach(([key]) => this.dependencies.add(key));
    }
    this.#count = nodes.length;
    return this;
  }
}
