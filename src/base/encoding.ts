import { decodeBytes, encodeBytes, STRAY_BYTE } from './bytes.js';
import { limits } from './limits.js';
import { CONFLICT_EDGE, locator, splitLines } from './lines.js';
import { startOf, UserError } from './problem.js';

export interface Encoding {
  name: 'utf8' | 'utf16le' | 'utf16be';
  bom: boolean;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
}

const BOM = '\ufeff';

function detect(bytes: Buffer): Encoding['name'] {
  if (bytes.length < 2 || bytes.length % 2 === 1) return 'utf8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  // Without a BOM, UTF-16 is recognised by the zero byte beside each ASCII character.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf16le';
  if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return 'utf16be';
  return 'utf8';
}

/** Decodes a file so that `encodeFile` gives back the same bytes, whatever they are. */
export function decodeFile(bytes: Buffer): Decoded {
  const name = detect(bytes);
  const whole =
    name === 'utf8'
      ? decodeBytes(bytes)
      : (name === 'utf16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  const bom = whole.startsWith(BOM);
  return { text: bom ? whole.slice(1) : whole, encoding: { name, bom } };
}

export function encodeFile(text: string, { name, bom }: Encoding): Buffer {
  const whole = bom ? BOM + text : text;
  if (name === 'utf8') return encodeBytes(whole);
  const bytes = Buffer.from(whole, 'utf16le');
  return name === 'utf16be' ? bytes.swap16() : bytes;
}

export function refuseLargeFile(file: string, size: number, most: number): void {
  if (size <= most) return;
  throw new UserError(
    `The file has ${size} bytes; the limit is ${most / 2 ** 20} MiB. Make it smaller or leave it out.`,
    startOf(file),
  );
}

/** The lines of a `.treeignore` or `.info` file. Only comments may be in a legacy code page. */
export function decodeSettingsLines(file: string, bytes: Buffer): string[] {
  refuseLargeFile(file, bytes.length, limits.configBytes);
  const { text } = decodeFile(bytes);
  if (text.includes('\0')) {
    throw new UserError(
      'Found a zero byte, so this is not UTF-8 or UTF-16 text. Save the file as UTF-8.',
      locator(file, text)(text.indexOf('\0')),
    );
  }
  const lines = splitLines(text);
  lines.forEach((line, index) => {
    if (CONFLICT_EDGE.test(line)) {
      const place = { file, line: index + 1, column: 1 };
      throw new UserError('Found a merge conflict. Resolve it, and remove its markers.', place);
    }
    const at = line.search(STRAY_BYTE);
    if (at < 0 || line.trimStart().startsWith('#')) return;
    const byte = (line.charCodeAt(at) & 0xff).toString(16).toUpperCase();
    throw new UserError(
      `Found the byte 0x${byte}, which is not UTF-8; the file seems to be in a legacy code page. Save it as UTF-8.`,
      { file, line: index + 1, column: at + 1 },
    );
  });
  return lines;
}
