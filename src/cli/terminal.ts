import { formatDiagnostic, type Diagnostic } from '../files/diagnostic.js';
import { inChunks } from '../formats/chunks.js';

/** Writes to standard output, no faster than it is read. A reader that has had enough, such as `head`, is no fault. */
export async function print(pieces: Iterable<string>): Promise<void> {
  // The callback has the error; without a listener the stream would also throw it.
  process.stdout.once('error', () => undefined);
  for (const chunk of inChunks(pieces)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      process.stdout.write(chunk, resolve),
    );
    if (error?.code === 'EPIPE') return;
    if (error) throw error;
  }
}

/** Writes a line to standard error. If that fails, there is nowhere left to say so. */
export function printError(line: string): void {
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  process.stderr.write(`${printable(line)}\n`);
}

export function printDiagnostics(path: string, diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) printError(formatDiagnostic(path, diagnostic));
}

/** Spells out the characters with which a name could steer the terminal, break a line or reverse the text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escape);
}

/** JSON escapes the first 32 control characters itself; this does the rest, and the document stays the same. */
export function* printableJson(pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) yield piece.replace(/[\x7f-\x9f\p{Bidi_Control}\u2028\u2029]/gu, escape);
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
