import { type Place, UserError } from '../base/problem.js';

export interface Word {
  text: string;
  place?: Place;
}

export const CURLY_QUOTE = /[“”„‘’«»]/;

export function curlyQuoteError(quote: string, place: Place | undefined): UserError {
  return new UserError(`Found the curly quote ${quote}, expected a straight one: ".`, place);
}

export function shifted(place: Place | undefined, columns: number): Place | undefined {
  return place && { ...place, column: place.column + columns };
}

/**
 * Splits text into words at unquoted spaces. A quote counts only at the start of a word or after a
 * flag's `=`, as in `--root="My app"`.
 */
export function splitWords(text: string, place: Place | undefined): Word[] {
  const words: Word[] = [];
  const word = /(?=\S)(-[\w-]+=)?(?:"([^"]*)"|'([^']*)')?(\S*)/g;
  for (const { 1: flag = '', 2: double, 3: single, 4: rest = '', index } of text.matchAll(word)) {
    const inQuotes = double ?? single;
    const first = inQuotes === undefined ? rest.charAt(0) : '';
    const quotePlace = shifted(place, index + flag.length);
    if (CURLY_QUOTE.test(first)) throw curlyQuoteError(first, quotePlace);
    if (first === '"' || first === "'") {
      throw new UserError(
        `This quote is never closed. Add a ${first} after the value.`,
        quotePlace,
      );
    }
    words.push({ text: flag + (inQuotes ?? '') + rest, place: shifted(place, index) });
  }
  return words;
}

/** The reverse of `splitWords`, for one word. */
export function quoteWord(text: string): string {
  if (!/\s/.test(text)) return text;
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}
