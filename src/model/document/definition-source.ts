import { importDefinition } from '../../json/copy.js';
import { equal, isEmptyObject, isObject, type Value } from '../../json/values.js';
import { readDefinition } from '../../schema/loader.js';
import { define, type Definition } from './definition.js';
import type { Settings } from './options.js';

/** Like `equal`, but the order of keys counts, since it is the order of the fields. */
function identical(left: unknown, right: unknown): boolean {
  return equal(left, right) && JSON.stringify(left) === JSON.stringify(right);
}

/** Turns the latest schema and hints into a `Definition`, however long they take to arrive. */
export class DefinitionSource {
  definition: Definition | undefined;
  failure: Error | undefined;
  loading: Promise<void> | undefined;
  /** A private copy of the schema in use. A field map's callbacks may have changed it. */
  current: unknown;
  isInferred = false;
  /** Private copies of what the page last gave, to tell an equal assignment from a new one. */
  #given: unknown[] | undefined;
  #options: Settings = {};
  /** The value that the definition was made with, and one that has been loaded since. */
  #values: [used: Value, latest: Value] = [undefined, undefined];
  readonly #arrived: () => void;

  constructor(arrived: () => void) {
    this.#arrived = arrived;
  }

  /** `options.schema` may be a promise. */
  update(options: Settings, value: Value): void {
    const { schema } = options;
    this.#options = options;
    this.#values[1] = value;
    // `null` says that a schema is on its way. With none at all, the value suggests one.
    this.isInferred = schema === undefined && isObject(value) && !isEmptyObject(value);
    this.#attempt(() =>
      schema instanceof Promise
        ? schema.then((arrived) =>
            options.schema === schema ? this.#read(arrived, value) : undefined,
          )
        : this.#read(schema, value),
    );
  }

  /** Follows a definition that has been changed from within, until `restore`. */
  replace(schema: unknown, value: Value): void {
    this.#attempt(() => this.#define(importDefinition(schema), value));
  }

  /** Whether the definition in use is no longer the one that the page gave. */
  get isReplaced(): boolean {
    return !!this.#given && this.current !== this.#given[0];
  }

  /** Returns to the page's own definition, and makes it again if it depends on the value. */
  restore(value: Value): void {
    this.#values[1] = value;
    if (this.#options.schema === undefined && !this.failure) this.update(this.#options, value);
    else if (!this.loading && (this.isReplaced || this.definition?.readsValue)) {
      this.#attempt(() => this.#define(this.#given![0], value));
    }
  }

  #read(schema: unknown, value: Value): Definition | Promise<Definition> | undefined {
    const { ui, dialect, schemas, base, hintsFor } = this.#options;
    const given = [
      readDefinition(schema, 'schema'),
      readDefinition(ui, 'ui'),
      dialect,
      base,
      !!hintsFor,
      importDefinition(schemas instanceof Map ? [...schemas] : schemas),
    ];
    const isSettled = this.definition && !this.loading && !this.isInferred;
    const isEcho = this.isReplaced && identical(given, this.#given!.with(0, this.current));
    if (isSettled && (isEcho || identical(given, this.#given))) return this.definition;
    this.#given = given;
    this.current = given[0];
    return schema == null && !this.isInferred ? undefined : this.#define(given[0], value);
  }

  #define(schema: unknown, value: Value): Definition | Promise<Definition> {
    this.current = schema;
    this.#values[0] = value;
    return define(schema, { ...this.#options, ui: this.#given![1] }, value);
  }

  #attempt(step: () => Definition | Promise<Definition | undefined> | undefined): void {
    let result;
    try {
      result = step();
      this.failure = undefined;
    } catch (error) {
      this.failure = error as Error;
    }
    this.loading = undefined;
    if (!(result instanceof Promise)) {
      this.definition = result;
      return;
    }
    const finish = (last: () => Definition | undefined): void => {
      if (this.loading !== loading) return;
      this.#attempt(last);
      const [used, latest] = this.#values;
      if (this.definition?.readsValue && used !== latest) this.restore(latest);
      this.#arrived();
    };
    const loading: Promise<void> = result.then(
      (definition) => finish(() => definition),
      (error) =>
        finish(() => {
          throw error;
        }),
    );
    this.loading = loading;
  }
}
