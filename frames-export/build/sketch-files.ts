import { existsSync, readdirSync } from 'node:fs';
import { basename, extname, join } from 'node:path';

export const isSketchFile = (path: string): boolean => /(?<!\.d|\.test)\.m?[jt]s$/.test(path);

/** A file's name without its folder or extension. For a sketch, that is its id. */
export const stemOf = (file: string): string => basename(file, extname(file));

export function sketchesIn(folder: string, prefix: string): [id: string, file: string][] {
  const names = existsSync(folder) ? readdirSync(folder).filter(isSketchFile).sort() : [];
  return names.map((name) => [prefix + stemOf(name), join(folder, name)]);
}
