/** How loading and editing grow with the document, in Node. */
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { keysOf } from '../keys.js';
import { CASES, type Case, type CaseName } from '../node/cases.js';
import type { Cost } from '../node/child.js';
import { logProgress } from './progress.js';

/** The costs at 1,000 and at 10,000. They are `NaN` if the process failed or was cut off. */
export interface Growth extends Case {
  small: Cost;
  large: Cost;
}

const CHILD = fileURLToPath(new URL('../node/child.ts', import.meta.url));
const TIME_LIMIT_SECONDS = 30;

async function costOf(name: CaseName, size: number): Promise<Cost> {
  const args = ['--expose-gc', '--import', 'tsx', CHILD, name, String(size)];
  try {
    const options = { timeout: TIME_LIMIT_SECONDS * 1000 };
    const { stdout } = await promisify(execFile)(process.execPath, args, options);
    logProgress(`Node, ${name} at ${size}: done`);
    return JSON.parse(stdout) as Cost;
  } catch (error) {
    const { killed, stderr } = error as { killed: boolean; stderr: string };
    logProgress(
      `Node, ${name} at ${size}: ${killed ? `cut off at ${TIME_LIMIT_SECONDS} s` : stderr}`,
    );
    process.exitCode = 1;
    return { load: NaN, edit: NaN, copy: NaN, bytes: NaN };
  }
}

export async function measureGrowth(): Promise<Growth[]> {
  const all: Growth[] = [];
  for (const name of keysOf(CASES)) {
    all.push({
      ...CASES[name],
      small: await costOf(name, 1000),
      large: await costOf(name, 10_000),
    });
  }
  return all;
}
