import { byteString, decodeBytes } from './bytes.js';

/**
 * Characters that cannot be shown in a name: control characters, stray bytes, line separators,
 * bidirectional overrides, and a leading or trailing space.
 */
export const UNSAFE_IN_DOCS = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]|^\s|\s$/gu;
/** A name that needs no escaping: printable ASCII without spaces, double quotes or backslashes. */
export const ORDINARY = /^[!#-[\]-~]*$/;

export function octal(code: number): string {
  return `\\${code.toString(8).padStart(3, '0')}`;
}

export function octalBytes(text: string): string {
  return byteString(text).replace(/[^]/g, (byte) => octal(byte.charCodeAt(0)));
}

/**
 * A name with its unsafe characters as octal escapes of their bytes: a line break becomes `\012`.
 */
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
