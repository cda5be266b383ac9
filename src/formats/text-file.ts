import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { inChunks } from './chunks.js';
import { decodeText } from './decode-text.js';
import { FileError } from './file-error.js';
import { MAX_FILE_BYTES } from './file-limits.js';

/** Reads a regular file in any usual encoding. Messages call it `name`. Throws `FileError`. */
export function readTextFile(path: string, name: string = path, maxBytes: number = MAX_FILE_BYTES): string {
  return decodeText(readFileBytes(path, name, maxBytes), name);
}

/** As `readTextFile`, but not decoded. */
export function readFileBytes(path: string, name: string, maxBytes: number): Buffer {
  try {
    // Looked at before it is opened, since opening a pipe would wait for ever.
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw notRegular(name, stats);
    if (stats.size > maxBytes) {
      const message = `'${name}' is larger than the limit of ${Math.floor(maxBytes / 2 ** 20)} MB.`;
      throw new FileError({ code: 'limit/file-size', message });
    }
    return fs.readFileSync(path);
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (systemCode(error) === 'ENOENT')
      throw new FileError({ code: 'file/missing', message: `There is no file '${name}'.` });
    throw new FileError({ code: 'file/unreadable', message: `'${name}' cannot be read: ${cause(error)}.` });
  }
}

/** Where a model's `from "…"` points: relative to the model, with either kind of slash on every system. */
export function resolveDataPath(modelPath: string, written: string): string {
  return resolve(dirname(modelPath), written.replaceAll('\\', '/'));
}

/** Writes a file whole or not at all, and never over one of `inputs`. Throws `FileError`. */
export function writeFileWhole(
  path: string,
  content: string | Uint8Array | Iterable<string>,
  inputs: readonly string[],
): void {
  checkWritable(path, inputs);
  const existing = statOf(path);
  // A link stays a link: the file behind it is the one that is replaced.
  const target = existing ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.moip-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    const file = fs.openSync(temporary, 'wx', existing && Number(existing.mode));
    try {
      const isWhole = typeof content === 'string' || content instanceof Uint8Array;
      for (const chunk of isWhole ? [content] : inChunks(content)) fs.writeFileSync(file, chunk);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw unwritable(path, error);
  }
}

/** Throws the `FileError` that writing to `path` would, so that it can be told before a long computation. */
export function checkWritable(path: string, inputs: readonly string[]): void {
  const input = inputs.find((candidate) => isSameFile(path, candidate));
  if (input !== undefined) {
    const message = `Writing '${path}' would replace the input '${basename(input)}'. Choose another name.`;
    throw new FileError({ code: 'file/is-input', message });
  }
  const existing = statOf(path);
  if (existing && !existing.isFile()) throw notRegular(path, existing);
  try {
    fs.accessSync(existing ? path : join(dirname(path), '/'), fs.constants.W_OK);
  } catch (error) {
    throw unwritable(path, error);
  }
}

/** True also through links, and for another letter case where the file system ignores it. */
export function isSameFile(left: string, right: string): boolean {
  if (resolve(left) === resolve(right)) return true;
  const [first, second] = [statOf(left), statOf(right)];
  if (!first || !second) return false;
  // Some network drives give every file the number 0.
  if (first.ino === 0n) return fs.realpathSync.native(left) === fs.realpathSync.native(right);
  return first.dev === second.dev && first.ino === second.ino;
}

function statOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function notRegular(name: string, stats: fs.Stats | fs.BigIntStats): FileError {
  const message = stats.isDirectory() ? `'${name}' is a folder, not a file.` : `'${name}' is not a regular file.`;
  return new FileError({ code: 'file/not-regular', message });
}

function unwritable(path: string, error: unknown): FileError {
  return new FileError({ code: 'file/unwritable', message: `'${path}' cannot be written: ${cause(error)}.` });
}

const CAUSES: Partial<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'its name is too long',
};

function cause(error: unknown): string {
  return CAUSES[systemCode(error)] ?? (error instanceof Error ? error.message : String(error));
}

function systemCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}
