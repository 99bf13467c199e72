/**
 * What a field knows besides its schema and its value. Each record is replaced rather than changed,
 * so that the many fields with nothing to remember share one empty object.
 */
import type { TextHint } from '../../hints/hints.js';
import type { Json, Key, Value } from '../../json/values.js';
import type { Issue } from '../../schema/assert.js';

export interface Problem extends Issue {
  /** Given by a rule or a server. Other problems are worded from their keyword. */
  message?: string;
  /** Shown without waiting for a blur or a submit. */
  instant?: boolean;
  /** Set when the problem is about a place below the field that has no field of its own. */
  path?: string;
}

/** Text in a control that the value alone would not reproduce, such as `1.50` or `-`. */
export interface Draft {
  text: string;
  /** Why the text gives no value. */
  problem?: Problem;
}

/** The branch that a union shows, and whether the user picked it. */
export interface Pick {
  index: number;
  picked: boolean;
}

/** What edits have taken from a field, so that it can come back: value rules 5 and 6. */
export interface EditMemory<Member> {
  /** The user has entered something here. */
  readonly edited?: boolean;
  /** The baseline here is a default that the form filled in, and did not come from the page. */
  readonly prefilled?: boolean;
  /** The default of a condition that has ended, which stays until another brings its own. */
  readonly keptDefault?: Json;
  /** By the id of each union. */
  readonly picks?: ReadonlyMap<string, Pick>;
  /** Members that an edit took out of the schema, with the values they had. */
  readonly away?: Map<Key, Member>;
  /** Union id and index → the value that the field had when the user left that branch. */
  readonly stash?: ReadonlyMap<string, Value>;
  /** Values that no longer suited the field, the latest first. */
  readonly aside?: readonly Json[];
  /** Items of a list of choices that are no longer offered. */
  readonly withdrawn?: readonly Json[];
}

/** What the user has done on the screen that is not in the value. */
export interface ScreenState {
  readonly draft?: Draft;
  /** Why the name typed for this entry was not taken. */
  readonly renameProblem?: Problem;
  /** Its errors may show. */
  readonly touched?: boolean;
  /** Has member fields even while it has no value. */
  readonly open?: boolean;
}

/** What follows from the rest of the document, or from the page. `model/derived` keeps it current. */
export interface DerivedState {
  /** By `ui:showIf`. */
  readonly concealed?: boolean;
  /** By `ui:enableIf`. */
  readonly switchedOff?: boolean;
  /** By `ui:readonlyIf`. */
  readonly frozen?: boolean;
  /** By `ui:requiredIf`. */
  readonly demanded?: boolean;
  /** By `setEditable`. */
  readonly locked?: boolean;
  /** From `ui:rules`. */
  readonly failures?: readonly Problem[];
  /** From the page's validators and from the server. */
  readonly reports?: readonly Problem[];
  /** A validator has not answered yet. */
  readonly pending?: boolean;
  /** The results of the formulas that stand for texts. */
  readonly texts?: Partial<Record<TextHint, string>>;
}
