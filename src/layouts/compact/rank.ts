/** Finds the places that a query asks for. */
import { fold } from '../../i18n/fold.js';
import type { Place } from './places.js';

/** The whole text counts for most, then its start, then any part of it. */
function fit(text: string, term: string): number {
  const at = text.indexOf(term);
  return at < 0 ? 0 : at ? 2 : text.length > term.length ? 3 : 6;
}

/** A name counts for more than a value, and that for more than a description. */
function score({ folded }: Place, term: string): number {
  const name = Math.max(fit(folded.label, term), fit(folded.key, term));
  return 5 * name || 3 * fit(folded.value, term) || Number(folded.description.includes(term));
}

/** What a word counts for that names a group around the place: as much as a part of its own name. */
const IN_GROUP = 10;

function liesIn(group: Place | undefined, term: string): boolean {
  if (!group) return false;
  const { label, key } = group.folded;
  return label.includes(term) || key.includes(term) || liesIn(group.above, term);
}

/** Each word must be in the place itself, or name a group around it, as in `image.tag`. */
function scoreWords(place: Place, terms: string[]): number {
  let total = 0;
  let isOwn = false;
  for (const term of terms) {
    const own = score(place, term);
    isOwn ||= own > 0;
    const points = own < IN_GROUP && liesIn(place.above, term) ? IN_GROUP : own;
    if (!points) return 0;
    total += points;
  }
  return isOwn ? total / terms.length : 0;
}

/** The matches, best first. Among equals the shallower leads, and then the earlier. */
export function rank(places: readonly Place[], query: string): readonly Place[] {
  const phrase = fold(query.trim());
  if (!phrase) return places;
  const terms = phrase.split(/[\s./]+/).filter(Boolean);
  const matches: [place: Place, points: number][] = [];
  for (const place of places) {
    const points = 2 * score(place, phrase) + (terms.length > 1 ? scoreWords(place, terms) : 0);
    // A field that exists can be gone to for certain.
    if (points) matches.push([place, points - place.depth / 100 - (place.keys.length && 0.5)]);
  }
  return matches.sort(([, left], [, right]) => right - left).map(([place]) => place);
}
