/** In JSON Forms a property may have several controls. For us it is one field with several places. */
import type { Condition } from '../hints/logic-hints.js';
import { humanize } from '../i18n/humanize.js';
import { toKeys, toPointer } from '../json/pointer.js';
import type { Loose } from '../json/values.js';
import type { State } from './json-forms-rules.js';
import { addHints, leafFor, uiAt } from './ui-tree.js';

interface Place {
  state: State;
  title: string | undefined;
  /** Stands in the layout tree, and is filled in once every control is known. */
  box: Loose;
}

const shownIn = ({ state }: Place): Condition => state.showIf ?? true;

/** A field is in the state of the first of its places that is on show. */
function firstShown(places: Place[], name: keyof State, otherwise: boolean): Condition | undefined {
  const { [name]: first } = places[0]!.state;
  if (places.every(({ state }) => state[name] === first)) return first;
  return places.reduceRight<Condition>((later, place) => {
    const here = [shownIn(place), place.state[name] ?? otherwise];
    return { any: [{ all: here }, { all: [{ not: shownIn(place) }, later] }] };
  }, otherwise);
}

/** The controls of one UI schema. */
export class Places {
  readonly #byPath = new Map<string, Place[]>();
  readonly #schemaAt: (keys: string[]) => Loose;

  constructor(schemaAt: (keys: string[]) => Loose) {
    this.#schemaAt = schemaAt;
  }

  /** Returns the item for the layout tree. */
  add(keys: string[], state: State, title?: string): Loose {
    const box = {};
    this.#byPath.set(toPointer(keys), [...this.#at(keys), { state, title, box }]);
    return box;
  }

  /** Completes the layout tree, and gives each field in `ui` the states of its controls. */
  finish(ui: Loose): void {
    for (const [path, places] of this.#byPath) {
      const keys = toKeys(path);
      for (let depth = 1; depth < keys.length; depth++)
        this.#handDown(keys.slice(0, depth), places);
    }
    for (const [path, places] of this.#byPath) {
      const keys = toKeys(path);
      const isAlone = places.length === 1;
      const readonlyIf = firstShown(places, 'readonlyIf', false);
      addHints(uiAt(ui, keys), {
        title: places[0]!.title,
        showIf: places.every(({ state }) => state.showIf)
          ? { any: places.map(shownIn) }
          : undefined,
        enableIf: firstShown(places, 'enableIf', true),
        [typeof readonlyIf === 'boolean' ? 'readonly' : 'readonlyIf']: readonlyIf,
      });
      for (const { state, title, box } of places) {
        const leaf = isAlone
          ? leafFor(keys)
          : leafFor(keys, state.showIf, title ?? (places[0]!.title && this.#titleAt(keys)));
        Object.assign(box, leaf);
      }
    }
  }

  #at(keys: string[]): Place[] {
    return this.#byPath.get(toPointer(keys)) ?? [];
  }

  #titleAt(keys: string[]): string {
    return `${this.#schemaAt(keys).title ?? humanize(keys.at(-1) ?? '')}`;
  }

  /**
   * A member's own control does not follow the rules of a control for its object, nor the other way
   * round. So where there are rules, the object's control becomes a group of controls for its members.
   */
  #handDown(keys: string[], inner: Place[]): void {
    const places = this.#at(keys);
    const hasRules = [...places, ...inner].some(({ state }) => Object.keys(state).length);
    if (!hasRules) return;
    this.#byPath.delete(toPointer(keys));
    for (const place of places) {
      const items = Object.keys(this.#schemaAt(keys).properties as Loose).map((key) => {
        const isElsewhere = { any: this.#at([...keys, key]).map(shownIn) };
        const showIf = { all: [shownIn(place), { not: isElsewhere }] };
        return this.add([...keys, key], { ...place.state, showIf });
      });
      Object.assign(place.box, { type: 'group', title: place.title ?? this.#titleAt(keys), items });
    }
  }
}
