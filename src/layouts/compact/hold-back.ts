/** Takes out of a group's boxes the fields that can wait, and adds the buttons that bring them. */
import { nothing } from 'lit';
import type { Field } from '../../model/tree/field.js';
import { button } from '../../view/buttons.js';
import type { FieldView } from '../../view/field-view.js';
import { fieldsIn, isBox, type Box, type Fold, type Item } from '../box.js';
import { isHollow, isVacant } from '../members.js';
import { addField } from './add-field.js';
import { digestOfMembers } from './digest.js';
import { disclosureOf } from './disclosure.js';
import { isWanted } from './plan.js';

/** When an edit brings at most this many fields, they show although they are unset. */
const FEW = 6;
/** How many rows, and how many listed fields, show before "Show more". */
const FIRST_ROWS = 40;
const FIRST_FIELDS = 80;
/** How many it then brings. */
const MORE = 200;

/** Keeps on show the few fields that have just come: a new row, or those that a condition brings. */
function welcome(view: FieldView, members: Field[]): void {
  const { showing } = disclosureOf(view);
  const { field } = view;
  const before = showing.members.get(field) ?? (showing.added.has(field) && new Set());
  showing.members.set(field, new Set(members));
  const arrivals = before ? members.filter((member) => !before.has(member)) : [];
  if (arrivals.length > FEW) return;
  for (const member of arrivals) {
    if (!isVacant(member)) showing.kept.add(member);
    if (member.value !== undefined) showing.added.add(member);
  }
}

/** The fields of a long list that do not show yet. Rows show without gaps. */
function overflowOf(view: FieldView, fields: Field[]): Field[] {
  const { kept } = disclosureOf(view).showing;
  const first = fields.at(-1)?.needsValue ? FIRST_ROWS : FIRST_FIELDS;
  if (fields.length <= first + FEW) return [];
  const mustShow = (field: Field): boolean =>
    kept.has(field) || field.blocking > 0 || field.showing > 0 || field.required;
  return view.field.byKey
    ? fields.slice(first).filter((field) => !mustShow(field))
    : fields.slice(Math.max(first, fields.findLastIndex(mustShow) + 1));
}

function showMore(view: FieldView, overflow: Field[]): unknown {
  if (!overflow.length) return nothing;
  const next = overflow.slice(0, MORE);
  return button(view, {
    action: 'show-more',
    text: view.text('showMore', { limit: next.length }),
    disabled: view.disabled,
    onClick() {
      for (const field of next) disclosureOf(view).showing.kept.add(field);
      view.stage.host.reveal(next[0]!);
    },
  });
}

const isDeck = (box: Box): boolean => box.type === 'tabs' || box.type === 'steps';
/** Whether the fields of a box belong with those around it, as the fields of a `row` do. */
const isLoose = (box: Box): boolean => box.type !== 'group' && !isDeck(box);

function looseFields({ items }: Box): Field[] {
  return items.flatMap((item) => (isBox(item) ? (isLoose(item) ? looseFields(item) : []) : item));
}

const boxFolds = (): Map<string, Fold> => new Map();

function folded(view: FieldView, box: Box): Box {
  const disclosure = disclosureOf(view);
  const folds = view.state(boxFolds);
  const fold = folds.get(box.id) ?? { open: false, built: false };
  const fields = fieldsIn(box);
  folds.set(box.id, fold);
  fold.digest = () => digestOfMembers(fields, view.words);
  const startsOpen = (): boolean =>
    fields.some((field) => isWanted(field) && (field.required || hasRoom()));
  const hasRoom = (): boolean => disclosure.showing.plan.hasRoomIn(view.field);
  disclosure.decide(fold, fields, startsOpen);
  const thinned = thin(view, box);
  if (!fold.open) for (const field of fields) disclosure.heldBack.set(field, view);
  return { ...thinned, fold };
}

/** A field that has a panel to itself has been asked for by opening that panel. */
function panel(view: FieldView, item: Item): Item {
  if (!isBox(item)) return item;
  return fieldsIn(item).length > 1 ? thin(view, item) : item;
}

/** Holds back the fields of one group, section or panel. */
function thin(view: FieldView, box: Box): Box {
  if (isDeck(box)) return { ...box, items: box.items.map((item) => panel(view, item)) };
  const { showing, heldBack } = disclosureOf(view);
  const fields = looseFields(box);
  const shows = (field: Field): boolean => showing.kept.has(field) || isWanted(field);
  const unset = fields.filter((field) => !shows(field));
  const overflow = overflowOf(view, fields.filter(shows));
  const waiting = new Set([...unset, ...overflow]);
  for (const field of fields) {
    if (waiting.has(field)) heldBack.set(field, view);
    else {
      heldBack.delete(field);
      showing.kept.add(field);
    }
  }
  const strip = (inner: Box): Item[] =>
    inner.items.flatMap<Item>((item) => {
      if (!isBox(item)) return waiting.has(item) ? [] : item;
      if (isLoose(item)) return { ...item, items: strip(item) };
      return item.type === 'group' && item.title ? folded(view, item) : thin(view, item);
    });
  const offered = view.readonly
    ? []
    : unset.filter((field) => !isVacant(field) && !isHollow(field));
  const buttons = [showMore(view, overflow), addField(view, box, offered)];
  const footer = buttons.some((each) => each !== nothing) ? buttons : undefined;
  return { ...box, items: strip(box), footer };
}

export function holdBack(view: FieldView, box: Box): Box {
  welcome(view, fieldsIn(box));
  return thin(view, box);
}
