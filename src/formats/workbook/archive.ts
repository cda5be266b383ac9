import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import { FileError } from '../file-error.js';
import { MAX_UNPACKED_BYTES } from '../file-limits.js';
import { zipLibrary } from './libraries.js';
import { Malformed, walkXml, type XmlListener } from './xml.js';

/** The parts in a workbook's zip file. Only those that are asked for are unpacked. */
export class Archive {
  private unpackedBytes = 0;

  /** Messages call the file `name`. */
  constructor(
    private readonly bytes: Buffer,
    private readonly name: string,
  ) {}

  /** Throws `FileError` past the limit, and `Malformed` for a part that is missing or broken. */
  walk(part: string, listener: XmlListener): void {
    const bytes = this.unpack(part);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    const xml = orMalformed(() => new TextDecoder(encoding, { fatal: true }).decode(bytes));
    walkXml(xml, listener);
  }

  /** The parts that `part` refers to. The empty name stands for the file as a whole. */
  linksOf(part: string): Link[] {
    const folder = posix.dirname(part);
    const links: Link[] = [];
    this.walk(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
      open: (name, attributes) => {
        if (name !== 'Relationship') return;
        const { Id: id, Type: type = '', Target: target = '' } = attributes();
        links.push({ id, kind: posix.basename(type), part: posix.resolve('/', folder, target).slice(1) });
      },
    });
    return links;
  }

  private unpack(part: string): Uint8Array {
    const { unzipSync } = zipLibrary();
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (name.replaceAll('\\', '/').toLowerCase() !== part.toLowerCase()) return false;
      // The library sets aside as much as the entry states, and never more.
      this.unpackedBytes += originalSize;
      if (this.unpackedBytes <= MAX_UNPACKED_BYTES) return true;
      const message = `'${this.name}' unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB. Copy the data that the model needs to a new workbook.`;
      throw new FileError({ code: 'limit/unpacked-size', message });
    };
    const [bytes] = Object.values(orMalformed(() => unzipSync(this.bytes, { filter })));
    if (!bytes || !hasChecksum(this.bytes, crc32(bytes))) throw new Malformed();
    return bytes;
  }
}

export interface Link {
  id?: string;
  /** Such as `worksheet` or `styles`. */
  kind: string;
  part: string;
}

/** Each entry of a zip file's directory starts so, and has its checksum this far on. */
const ENTRY = { mark: 'PK\x01\x02', checksumAt: 16 };

/** The library checks none, and a damaged part may well be good XML with another number in it. */
function hasChecksum(zip: Buffer, checksum: number): boolean {
  const last = zip.length - ENTRY.checksumAt - 4;
  for (let at = zip.lastIndexOf(ENTRY.mark, last); at > 0; at = zip.lastIndexOf(ENTRY.mark, at - 1)) {
    if (zip.readUInt32LE(at + ENTRY.checksumAt) === checksum) return true;
  }
  return false;
}

function orMalformed<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof FileError ? error : new Malformed();
  }
}
