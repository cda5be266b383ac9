import type { Archive } from './archive.js';
import { decodeCellText, type XmlListener } from './xml.js';

/** Gathers one text from its runs of formatting, without the reading aids that Japanese text carries. */
export class RichText implements XmlListener {
  private gathered = '';
  private isInText = false;
  private isInReadingAid = false;

  open(name: string): void {
    if (name === 'rPh') this.isInReadingAid = true;
    this.isInText = name === 't' && !this.isInReadingAid;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInReadingAid = false;
    this.isInText = false;
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text;
  }

  /** All since the last call. */
  take(): string {
    const text = decodeCellText(this.gathered);
    this.gathered = '';
    return text;
  }
}

/** The texts that cells refer to by number. */
export function readSharedStrings(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  archive.walk(part, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close: (name) => (name === 'si' ? void strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}
