import { FileError } from './file-error.js';
import { findForeignScript } from './foreign-script.js';

/** A file's text, without its byte-order mark: UTF-8, UTF-16 or, where the bytes are neither, Windows-1252. */
export function decodeText(bytes: Uint8Array, name: string): string {
  if (WORKBOOK_SIGNATURES.some((signature) => startsWith(bytes, signature))) {
    const message = `'${name}' is a workbook or an archive, not text. If it is a workbook of data, end its name in .xlsx.`;
    throw new FileError({ code: 'file/not-text', message });
  }
  const text = decode(bytes, name);
  if (text.includes('\0')) {
    const message = `'${name}' is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.`;
    throw new FileError({ code: 'file/not-text', message });
  }
  // Some DOS programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

function decode(bytes: Uint8Array, name: string): string {
  const encoding = evidentEncoding(bytes);
  try {
    return new TextDecoder(encoding ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    if (encoding || isMostlyValid(lenient)) {
      const line = lenient.slice(0, lenient.indexOf(REPLACEMENT)).split(/\r\n?|\n/).length;
      const message = `'${name}' is in ${(encoding ?? 'utf-8').toUpperCase()}, but line ${line} holds bytes that are not. Type that text again, and save the file as UTF-8.`;
      throw new FileError({ code: 'file/encoding', message, line });
    }
    codePageMustBeWestern(bytes, name);
    // Without `stream`, Node 20 takes this label for Latin-1, which has no € or typographic quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** A model may have its comments in any code page, and its meaning does not depend on how its names look. */
const MODEL_FILE = /\.(moip|lp|mop|mps)$/i;

function codePageMustBeWestern(bytes: Uint8Array, name: string): void {
  const offset = MODEL_FILE.test(name) ? undefined : findForeignScript(bytes);
  if (offset === undefined) return;
  const line = new TextDecoder().decode(bytes.subarray(0, offset)).split(/\r\n?|\n/).length;
  const message = `'${name}' is neither UTF-8 nor Western text: line ${line} seems to be in a Cyrillic, Greek or East Asian code page. Save it as UTF-8 ("CSV UTF-8" in Excel).`;
  throw new FileError({ code: 'file/encoding', message, line });
}

/** What a decoder puts for bytes that it cannot read. */
const REPLACEMENT = '\ufffd';

/** Windows-1252 is hardly ever valid UTF-8 by chance, so such a text is UTF-8 with a stray byte. */
function isMostlyValid(text: string): boolean {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, '');
  return 2 * beyondAscii.replaceAll(REPLACEMENT, '').length >= beyondAscii.length;
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';

  // In UTF-16 without a mark, each digit, separator and line end has a zero byte, always on the same side.
  const zeros = [0, 0];
  bytes.subarray(0, 4096).forEach((byte, position) => (zeros[position % 2] += byte === 0 ? 1 : 0));
  if (bytes.length % 2 !== 0 || Math.max(...zeros) < Math.min(bytes.length, 4096) / 20) return undefined;
  if (zeros[1] > 4 * zeros[0]) return 'utf-16le';
  return zeros[0] > 4 * zeros[1] ? 'utf-16be' : undefined;
}

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, position) => bytes[position] === byte);
}
