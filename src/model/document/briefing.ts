import { equal, type Value } from '../../json/values.js';

/** How the page's idea of the value stands to the form's. */
type Knowledge =
  | { name: 'current' }
  /** The form has adjusted the value. If a new schema made it do so, the page still `holds` this. */
  | { name: 'behind'; holds?: Value };

/** What the page has been told of the value. */
export class Briefing {
  #knowledge: Knowledge = { name: 'current' };
  #listeners = 0;

  /** Whether the form has filled in defaults or dropped keys, and the page has not been told. */
  get isOwed(): boolean {
    return this.#knowledge.name === 'behind';
  }

  /** Whether a page's listener is running. A value that it assigns amends the edit, and loads nothing. */
  get isBeingHeard(): boolean {
    return this.#listeners > 0;
  }

  /** Notes an adjustment. `holds` is the value from before a new schema. */
  owe(holds?: Value): void {
    if (!this.isOwed || holds === undefined) this.#knowledge = { name: 'behind', holds };
  }

  settle(): void {
    this.#knowledge = { name: 'current' };
  }

  /** A host that assigns a schema may hand back, in the same render, the value that it last saw. */
  isOutdated(value: Value): boolean {
    const known = this.#knowledge;
    return known.name === 'behind' && known.holds !== undefined && equal(value, known.holds);
  }

  /** Runs `dispatch`, which calls the page's listeners. */
  tell(dispatch: () => void): void {
    this.#listeners++;
    try {
      dispatch();
    } finally {
      this.#listeners--;
    }
  }
}
