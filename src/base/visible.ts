import { byteString, decodeBytes } from './bytes.js';

/** What would break a line, reorder it on screen, or vanish at the edge of a name. */
export const UNSAFE_IN_DOCS = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]|^\s|\s$/gu;
export const ORDINARY = /^[!#-[\]-~]*$/;

export function octal(code: number): string {
  return `\\${code.toString(8).padStart(3, '0')}`;
}

export function octalBytes(text: string): string {
  return byteString(text).replace(/[^]/g, (byte) => octal(byte.charCodeAt(0)));
}

/** A name on one line, with what cannot be shown as the octal escapes of its bytes. */
export function visibleName(name: string): string {
  return ORDINARY.test(name) ? name : name.replace(UNSAFE_IN_DOCS, octalBytes);
}

/** The reverse of `visibleName`. */
export function unescapeName(text: string): string {
  return text.replace(/(?:\\[0-3][0-7]{2})+/g, (escapes) =>
    decodeBytes(
      Buffer.from(
        escapes
          .split('\\')
          .slice(1)
          .map((digits) => parseInt(digits, 8)),
      ),
    ),
  );
}
