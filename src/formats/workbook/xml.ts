// The XML of a workbook's parts.
import { xmlLibrary } from './libraries.js';

/** Names come without their prefixes, which differ from writer to writer. */
export interface XmlListener {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

export type Attributes = Partial<Record<string, string>>;

/** Thrown for what no spreadsheet program would write. */
export class Malformed extends Error {}

export function walkXml(xml: string, listener: XmlListener): void {
  const { Parser } = xmlLibrary();
  new Parser()
    .on('openTag', (name, attributes) => listener.open?.(localName(name), () => decodeAttributes(attributes())))
    .on('closeTag', (name) => listener.close?.(localName(name)))
    .on('text', (text) => listener.text?.(decodeEntities(text)))
    .on('cdata', (text) => listener.text?.(text))
    .on('error', () => {
      throw new Malformed();
    })
    .parse(xml);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** A cell's text spells what XML cannot hold as `_x000D_`. */
export function decodeCellText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function encodeCellText(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .replace(/_(?=[xX][\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => `_x${hex(character)}_`)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function decodeAttributes(raw: Record<string, string>): Attributes {
  const attributes: Attributes = {};
  for (const name in raw) if (!name.startsWith('xmlns')) attributes[localName(name)] = decodeEntities(raw[name]);
  return attributes;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

/** The library's own decoder garbles characters beyond U+FFFF. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name?: string, digits?: string) => {
    if (name) return ENTITIES[name];
    const code = Number(`0${digits}`);
    if (code > LAST_CODE_POINT) throw new Malformed();
    return String.fromCodePoint(code);
  });
}
