import { readdirSync, statSync } from 'node:fs';
import { readDataFile, type DataFile } from '../formats/data-file.js';
import { resolveDataPath } from '../formats/text-file.js';
import type {
  GraphDeclaration,
  ModelFile,
  ParamDeclaration,
  SetDeclaration,
  SolutionDeclaration,
  TextLiteral,
} from './generated/ast.js';

/** Files that stay parsed between keystrokes. */
const FILES_KEPT = 16;

/** The one way in which a model reads its data. A subclass can refuse a path by throwing a `FileError`. */
export class DataFiles {
  private readonly kept = new Map<string, { stamp: string; file: DataFile }>();

  /** `path` is absolute, and `written` is how the model at `modelPath` spells it. Throws `FileError`. */
  read(path: string, modelPath: string, written: string): DataFile {
    const key = JSON.stringify([modelPath, written]);
    const stamp = this.stampOf(path);
    const kept = this.kept.get(key);
    this.kept.delete(key);
    const file = kept?.stamp === stamp ? kept.file : readDataFile(path, written);
    this.kept.set(key, { stamp, file });
    const [leastRecent] = this.kept.keys();
    if (this.kept.size > FILES_KEPT) this.kept.delete(leastRecent);
    return file;
  }

  /** The visible names in a folder, those of folders ending in `/`. */
  list(folder: string): string[] {
    try {
      const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
      return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
    } catch {
      return [];
    }
  }

  /** Changes whenever reading the file may give something else. */
  stampOf(path: string): string {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    } catch {
      return '';
    }
  }
}

/** A statement that may take its data from a file. */
export type Reader = SetDeclaration | GraphDeclaration | ValueReader;
/** One that reads a value for each element of some sets. */
export type ValueReader = ParamDeclaration | SolutionDeclaration;

/** What follows a file's name after `sheet`, if anything does. */
export function sheetNameOf(file: TextLiteral): TextLiteral | undefined {
  return (file.$container as Reader).sheet;
}

/** The absolute paths of the files that a model names. */
export function dataFilesOf(file: ModelFile, modelPath: string): string[] {
  return [...new Set(fileNamesIn(file).map(({ value }) => resolveDataPath(modelPath, value)))];
}

export function fileNamesIn({ statements }: ModelFile): TextLiteral[] {
  return statements.flatMap((statement) => ('file' in statement && statement.file) || []);
}
