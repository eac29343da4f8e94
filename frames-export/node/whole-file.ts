// A file is written under a hidden name, and gets its own only when it is whole.

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { tryTo } from './file-faults.ts';

const HOST = hostname().replace(/\W/g, '_').slice(0, 64);

/** In ms. Another machine's process can't be asked after, but a live one would have written within a day. */
const ABANDONED = 24 * 3600 * 1000;

export function temporaryFor(path: string): string {
  return join(dirname(path), `.${basename(path).slice(-40)}.${HOST}-${process.pid}.chaos-tmp`);
}

/** A level at a time, because Node's own recursion reports a read-only disk as a missing file. */
export function makeFolder(path: string): void {
  if (!existsSync(dirname(path)) && dirname(path) !== path) makeFolder(dirname(path));
  tryTo(`make the folder ${path}`, () => {
    try {
      mkdirSync(path);
    } catch (error) {
      if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw error;
    }
  });
}

export function writeWhole(path: string, contents: Uint8Array | string): void {
  const temporary = temporaryFor(path);
  tryTo(`write ${path}`, () => {
    try {
      writeFileSync(temporary, contents);
      renameSync(temporary, path);
    } catch (error) {
      discard(temporary);
      throw error;
    }
  });
}

/** Removes a temporary file if it can. One that stays is swept up by a later run. */
export function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The failure that led here is the one to report.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the temporary files of runs that have died, and never those of one still going. */
export function sweep(folder: string): void {
  for (const name of readdirSync(folder)) {
    const [, host, pid] = /^\..*\.(\w*)-(\d+)\.chaos-tmp$/.exec(name) ?? [];
    if (!pid) continue;
    const path = join(folder, name);
    const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (host === HOST ? !isRunning(Number(pid)) : age > ABANDONED) discard(path);
  }
}
