import { byteString } from '../../base/bytes.js';
import { octal, octalBytes, ORDINARY, UNSAFE_IN_DOCS } from '../../base/visible.js';
import type { Style } from './page.js';

/** What is escaped in a document even with -N, because the name could not be read back. */
const BREAKS_A_FILE = /[\0\n\r\p{Cs}]|^\s|\s$/gu;
const UNPRINTABLE = /[\p{Cc}\p{Cn}\u2028\u2029]/gu;

const C_ESCAPES = new Map(
  Object.entries({
    '\x07': 'a',
    '\b': 'b',
    '\t': 't',
    '\n': 'n',
    '\v': 'v',
    '\f': 'f',
    '\r': 'r',
    '\\': '\\',
  }),
);

/** Escapes a name byte by byte, as tree(1) does if the name is not valid text in the locale. */
function escapeBytewise(name: string, { options, machine }: Style): string {
  const special = options.quote ? /[^ !#-[\]-~]/g : /[^!-[\]-~]/g;
  if (options.hideControls && machine?.multibyte) {
    return name.replace(/[\x00-\x7f]/g, (character) => escapeBytewise(character, { options }));
  }
  return byteString(name).replace(special, (byte) => {
    const letter = byte === ' ' || byte === '"' ? byte : C_ESCAPES.get(byte);
    if (letter !== undefined) return `\\${letter}`;
    return options.hideControls ? '?' : octal(byte.charCodeAt(0));
  });
}

function escapeName(name: string, style: Style): string {
  const { dialect, literal, hideControls } = style.options;
  if (ORDINARY.test(name)) return name;
  if (dialect === 'docs') {
    return name.replace(literal ? BREAKS_A_FILE : UNSAFE_IN_DOCS, (found) =>
      hideControls ? '?' : octalBytes(found),
    );
  }
  if (literal) return name;
  if (!style.machine?.multibyte || !name.isWellFormed()) return escapeBytewise(name, style);
  return name.replace(UNPRINTABLE, (found) =>
    hideControls ? '?' : octal(found.codePointAt(0) ?? 0),
  );
}

/** A name, escaped and quoted according to -q, -N and -Q. */
export function printName(name: string, style: Style): string {
  const escaped = escapeName(name, style);
  return style.options.quote ? `"${escaped}"` : escaped;
}
