import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { gzipSize } from '../bundles.js';
import { isOurs, LIBRARIES, type LibraryName } from '../libraries.js';
import { figure, section, table } from './markdown.js';

function versionIn(folder: string): string {
  const manifest = readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function versionsOf(library: LibraryName): string {
  if (isOurs(library)) return versionIn('../../..');
  const { packages } = LIBRARIES[library];
  return packages.map((name) => `${name} ${versionIn(`../../node_modules/${name}`)}`).join(', ');
}

export function setupReport(libraries: LibraryName[], browser: string, rounds: number): string {
  const processor = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const rows = libraries.map((library) => [
    LIBRARIES[library].title,
    versionsOf(library),
    figure(gzipSize(library)),
  ]);
  return section(
    'Setup and size',
    `${browser}, headless, on ${type()} ${arch()}; ${processor}, ${memory}. Rounds: ${rounds}.`,
    table(['Library', 'Version', 'kB gzip'], rows),
  );
}
