/** Which groups of a document start open. It goes by estimated heights, so nothing is measured. */
import { isContainer, type Value } from '../../json/values.js';
import type { Field } from '../../model/tree/field.js';
import { isDrawn, isGroup } from '../members.js';

/** A document with at most this many values has nothing folded. */
const WHOLE = 12;

/** Heights in pixels: of a field or a folded group, and what opening a group adds to its members. */
const LINE = 68;
const FRAME = 70;
/** Groups are opened until what is on show is about this high. */
const ROOM = 1250;

/** Whether a field shows without being asked for: it is set, required or wrong. */
export function isWanted(field: Field): boolean {
  const { value, slot, hints } = field;
  // Inside a group that is absent too, it will be required as soon as anything is entered.
  const isRequired = field.required || (slot.required && !field.isSupplied);
  const isWrong = field.blocking > 0 || field.showing > 0;
  return value !== undefined || isRequired || isWrong || !!hints.compute || slot.role !== 'listed';
}

function shownIn(group: Field): Field[] {
  return group.children.filter((member) => isDrawn(member) && isWanted(member));
}

/** An empty list or object counts for little, but hundreds of them are no small document. */
function countValues(field: Field): number {
  if (!isContainer(field.value)) return field.value === undefined || field.hidden ? 0 : 1;
  return field.children.reduce((sum, member) => sum + countValues(member), 0) || 1 / 64;
}

export class Plan {
  readonly #root: Field;
  /** Whether the document was small, and its value at that time. */
  #counted?: [value: Value, isWhole: boolean];
  readonly #open = new WeakSet<Field>();
  /** The groups whose members have been decided on → whether those members fit the room. */
  readonly #decided = new WeakMap<Field, boolean>();

  constructor(root: Field) {
    this.#root = root;
  }

  get isWhole(): boolean {
    const { value } = this.#root;
    if (!this.#counted || this.#counted[0] !== value)
      this.#counted = [value, Math.floor(countValues(this.#root)) <= WHOLE];
    return this.#counted[1];
  }

  opens(group: Field): boolean {
    if (this.isWhole) return !group.folded;
    if (!this.#decided.has(group.parent!)) this.#share(group.parent!);
    return this.#open.has(group);
  }

  /** Whether the members of an open group can all show at once. */
  hasRoomIn(group: Field): boolean {
    if (!this.isWhole && !this.#decided.has(group)) this.#share(group);
    return this.isWhole || this.#decided.get(group)!;
  }

  /** Shares out the room below one group, level by level. */
  #share(top: Field): void {
    let room = ROOM - LINE * shownIn(top).length;
    const opened = [top];
    for (const group of opened) {
      this.#decided.set(group, room >= 0);
      const members = shownIn(group);
      // Rows are read as a list of lines. A lone member would be opened by everyone anyway.
      const isLone = members.length === 1;
      for (const member of members) {
        if (!isGroup(member) || member.folded || (member.needsValue && !isLone)) continue;
        const height = FRAME + LINE * shownIn(member).length;
        // A group that is open in the midst of closed ones would look like a mistake.
        if (height > room + (isLone ? ROOM / 2 : 0)) break;
        room -= height;
        this.#open.add(member);
        opened.push(member);
      }
    }
  }
}
