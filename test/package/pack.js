import { execSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = new URL('../../', import.meta.url);

/** Packs the current build into `folder`, and returns the path of the tarball. */
export function pack(folder) {
  // Some versions of npm run `prepare` despite `--ignore-scripts`, so a copy without it is packed.
  const source = join(folder, 'source');
  const manifest = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
  for (const path of ['dist', 'docs', 'LICENSE', 'README.md']) {
    cpSync(new URL(path, root), join(source, path), { recursive: true });
  }
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  execSync('npm pack --silent', { cwd: source });
  return join(source, `${manifest.name}-${manifest.version}.tgz`);
}
