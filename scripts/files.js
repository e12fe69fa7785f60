import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..');

/** Paths from the project's root of the files under `folder` that match, in a fixed order. */
export function filesIn(folder, pattern) {
  if (!existsSync(path.join(ROOT, folder))) return [];
  return readdirSync(path.join(ROOT, folder), { recursive: true })
    .map((file) => path.posix.join(folder, ...file.split(path.sep)))
    .filter((file) => pattern.test(file))
    .sort();
}

export function writeFile(file, content) {
  const target = path.resolve(ROOT, file);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, content);
}
