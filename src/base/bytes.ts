import { isAscii, isUtf8 } from 'node:buffer';

// A byte that is not UTF-8 travels through strings as the lone surrogate U+DC00 + byte,
// so that names and documents come back out exactly as they went in.
const STRAY_BASE = 0xdc00;
export const STRAY_BYTE = /[\udc80-\udcff]/u;
export const NON_ASCII = /[^\x00-\x7f]/;

export function decodeBytes(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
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

/** Text that `encodeBytes` turns into the bytes that `latin1` spells. */
export function strayBytes(latin1: string): string {
  return latin1.replace(/[\x80-\xff]/g, (byte) =>
    String.fromCharCode(STRAY_BASE + byte.charCodeAt(0)),
  );
}

/** One character for each byte. Such strings compare in code point order, which UTF-16 does not. */
export function byteString(text: string): string {
  return NON_ASCII.test(text) ? encodeBytes(text).toString('latin1') : text;
}

/** macOS and some editors store an accent apart from its letter; both spellings mean one name. */
export function composed(text: string): string {
  return NON_ASCII.test(text) ? text.normalize('NFC') : text;
}
