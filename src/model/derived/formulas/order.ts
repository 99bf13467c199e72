/** The order in which computed fields depend on each other. */

/** A computed place → the computed places that it reads. */
export type Graph = Map<string, string[]>;

/** Ranks each place above all that it reads. Places on or behind a circle get no rank. */
export function rank(graph: Graph): Map<string, number> {
  const readers = new Map([...graph.keys()].map((place): [string, string[]] => [place, []]));
  const waiting = new Map<string, number>();
  const ranks = new Map<string, number>();
  for (const [place, reads] of graph) {
    const known = reads.filter((read) => graph.has(read));
    for (const read of known) readers.get(read)!.push(place);
    if (known.length) waiting.set(place, known.length);
    else ranks.set(place, 0);
  }
  for (const [place, level] of ranks) {
    for (const reader of readers.get(place)!) {
      waiting.set(reader, waiting.get(reader)! - 1);
      if (!waiting.get(reader)) ranks.set(reader, level + 1);
    }
  }
  return ranks;
}

/** Some places that read each other in a circle, with the first repeated at the end. */
export function findCircle(graph: Graph): string[] | undefined {
  const ranks = rank(graph);
  const isStuck = (place: string): boolean => graph.has(place) && !ranks.has(place);
  const way = new Set<string>();
  let place = [...graph.keys()].find(isStuck);
  if (place === undefined) return undefined;
  while (!way.has(place)) {
    way.add(place);
    place = graph.get(place)!.find(isStuck)!;
  }
  return [...[...way].slice([...way].indexOf(place)), place];
}
