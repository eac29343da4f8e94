#!/usr/bin/env node
// An installed package has its command line ready built. A checkout builds it again whenever a source
// file has changed, so an edited sketch is never run stale. This file is JavaScript so that Node runs it as it is.

import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const root = join(fileURLToPath(import.meta.url), '../../..');
const cache = join(root, 'node_modules/.cache/chaos-sketchbook');

/** In ms. An older build is removed, unless it is young enough that an export may still be running from it. */
const KEEP = 7 * 24 * 3600 * 1000;

/**
 * Changes with the name, size or time of any source file (FNV-1a, twice over, to spare loading node:crypto).
 * @returns {string}
 */
function stamp() {
  const files = ['lib', 'sketches', 'frames-export'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  let [low, high] = [0x811c9dc5, 1];
  for (const file of ['package.json', 'package-lock.json', ...files]) {
    const stats = statSync(join(root, file), { throwIfNoEntry: false });
    const text = stats?.isFile() ? `${file} ${stats.size} ${stats.ctimeMs}` : '';
    for (let i = 0; i < text.length; i++) {
      low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
      high = Math.imul(high ^ low, 0x01000193);
    }
  }
  return `${(low >>> 0).toString(16)}-${(high >>> 0).toString(16)}`;
}

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function buildInto(folder) {
  const { runnerImport } = await import('vite');
  const { module } = await runnerImport(join(root, 'frames-export/build/node.ts'), {
    root,
    logLevel: 'silent',
  });
  const temporary = `${folder}.${process.pid}`;
  await /** @type {typeof import('../build/node.ts')} */ (module).buildCommandLine(root, temporary);
  try {
    renameSync(temporary, folder);
  } catch (error) {
    // Shards that start together all build, and the first to finish wins.
    if (!existsSync(folder)) throw error;
    rmSync(temporary, { recursive: true });
  }
  for (const old of readdirSync(cache).map((name) => join(cache, name))) {
    const built = statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - built > KEEP) rmSync(old, { recursive: true, force: true });
  }
}

const isCheckout = existsSync(join(root, 'lib/kernel/assembly'));
const folder = isCheckout ? join(cache, `cli-${stamp()}`) : join(root, 'dist/cli');

try {
  if (isCheckout && !existsSync(folder)) await buildInto(folder);
} catch (error) {
  const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
  const reason = code === 'ERR_MODULE_NOT_FOUND' ? 'run "npm ci" first' : stripVTControlCharacters(message);
  console.error(`chaos-sketchbook: could not build the sketches: ${reason}`);
  process.exit(1);
}

/** @type {typeof import('./main.ts')} */
const { main } = await import(pathToFileURL(join(folder, 'main.mjs')).href);
await main(process.argv.slice(2), root, pathToFileURL(join(folder, 'worker.mjs')));
