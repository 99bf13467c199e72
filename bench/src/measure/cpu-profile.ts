import { existsSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { basename } from 'node:path';
import type { Protocol } from 'puppeteer-core';
import { builtFile } from '../bundles.js';
import { addTo } from '../statistics.js';
import type { Tab } from './tab.js';

const SAMPLE_INTERVAL_MICROSECONDS = 200;

const sourceMaps = new Map<string, SourceMap | undefined>();

function sourceMapOf(url: string): SourceMap | undefined {
  if (url.startsWith('http:') && !sourceMaps.has(url)) {
    const file = builtFile(`${basename(url)}.map`);
    const payload =
      existsSync(file) && (JSON.parse(readFileSync(file, 'utf8')) as SourceMapPayload);
    sourceMaps.set(url, payload ? new SourceMap(payload) : undefined);
  }
  return sourceMaps.get(url);
}

/** Names are minified, so the place is given in the source when a map lies beside the bundle. */
function describe(frame: Protocol.Runtime.CallFrame): string {
  const { functionName, url, lineNumber, columnNumber } = frame;
  const name = functionName || '(anonymous)';
  if (!url) return name;
  const entry = sourceMapOf(url)?.findEntry(lineNumber, columnNumber);
  if (entry && 'originalSource' in entry) {
    const source = entry.originalSource.replace(/^(\.\.\/)+(node_modules\/)?/, '');
    return `${name} ${source}:${entry.originalLine + 1}`;
  }
  return `${name} ${basename(url)}:${lineNumber + 1}:${columnNumber + 1}`;
}

/** Milliseconds of self time by function during `work`. */
export async function timeByFunction(
  { session }: Tab,
  work: () => Promise<unknown>,
): Promise<Map<string, number>> {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: SAMPLE_INTERVAL_MICROSECONDS });
  await session.send('Profiler.start');
  await work();
  const { nodes, samples = [], timeDeltas = [] } = (await session.send('Profiler.stop')).profile;
  const labels = new Map(nodes.map(({ id, callFrame }) => [id, describe(callFrame)]));
  const totals = new Map<string, number>();
  samples.forEach((id, index) =>
    addTo(totals, labels.get(id)!, (timeDeltas[index + 1] ?? 0) / 1000),
  );
  // Neither is script: `(program)` is the browser's own work, which a trace breaks down.
  totals.delete('(idle)');
  totals.delete('(program)');
  return totals;
}
