import { rmSync, writeFileSync } from 'node:fs';
import { FileError } from '../formats/file-error.js';
import { isSameFile } from '../formats/text-file.js';
import { requestedExports, type Exports } from './exports.js';

/** Throws `FileError` if one export would replace another. */
export function checkDistinctExports(exports: Exports): void {
  const requested = requestedExports(exports);
  requested.forEach(([format, path], at) => {
    const [other] = requested.slice(at + 1).find(([, later]) => wouldBeSameFile(path, later)) ?? [];
    if (other)
      throw new FileError({ code: 'file/same-output', message: `--${format} and --${other} name the same file.` });
  });
}

/**
 * Only the file system knows which names it takes for one: by letter case, Unicode form or a linked folder. It tells
 * of files that exist, so a missing one is made for the moment.
 */
function wouldBeSameFile(left: string, right: string): boolean {
  const isMade = makeIfMissing(left);
  try {
    return isSameFile(left, right);
  } finally {
    if (isMade) rmSync(left, { force: true });
  }
}

function makeIfMissing(path: string): boolean {
  try {
    writeFileSync(path, '', { flag: 'wx' });
    return true;
  } catch {
    return false;
  }
}
