import { isAscii, isUtf8 } from 'node:buffer';

// A byte that is not valid UTF-8 (a "stray byte") is represented in strings by the lone surrogate
// U+DC00 + byte, so that file names and documents are written back with exactly their old bytes.
const STRAY_BASE = 0xdc00;
export const STRAY_BYTE = /[\udc80-\udcff]/u;
export const NON_ASCII = /[^\x00-\x7f]/;

export function decodeBytes(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // A UTF-8 sequence of two, three or four bytes, or any other byte outside ASCII.
  const sequence =
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  return bytes.toString('latin1').replace(sequence, (found) => {
    const candidate = Buffer.from(found, 'latin1');
    return isUtf8(candidate) ? candidate.toString('utf8') : strayBytes(found);
  });
}

export function encodeBytes(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const pieces = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    pieces.map((piece, at) =>
      at % 2 ? Buffer.of(piece.charCodeAt(0) - STRAY_BASE) : Buffer.from(piece),
    ),
  );
}

/**
 * Converts a string of raw bytes (one Latin-1 character each) to text that `encodeBytes` writes as
 * exactly those bytes.
 */
export function strayBytes(latin1: string): string {
  return latin1.replace(/[\x80-\xff]/g, (byte) =>
    String.fromCharCode(STRAY_BASE + byte.charCodeAt(0)),
  );
}

/**
 * The UTF-8 bytes of `text`, as a string with one character for each byte. Comparing such strings
 * sorts by code point, which comparing JavaScript's UTF-16 strings does not always do.
 */
export function byteString(text: string): string {
  return NON_ASCII.test(text) ? encodeBytes(text).toString('latin1') : text;
}

/**
 * Normalises to NFC. macOS and some editors store `é` as `e` plus a combining accent, and both
 * forms must count as the same name.
 */
export function composed(text: string): string {
  return NON_ASCII.test(text) ? text.normalize('NFC') : text;
}
