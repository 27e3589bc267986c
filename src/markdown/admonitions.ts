/** `!!! note`, `??? note` or `=== "Tab"`, if the next line with text is indented by four more. */
const OPENING_LINE =
  /^([ \t>]{0,200})(?:(?:!!!|\?\?\?\+?) ?[\w"]|===[!+]{0,2} {1,9}")(?=[^\r\n]*(?:[\r\n][ \t>]{0,200}){0,20}[\r\n]\1(?: {4}|\t)[ \t]*\S)/gm;

/**
 * MkDocs' admonitions and tabs hold what is indented by four below them, as a list item that starts
 * with `-   ` does. This respells each as one, and keeps every offset.
 */
export function withAdmonitionsAsItems(text: string): string {
  if (!/!!!|\?\?\?|=== *[!+"]/.test(text)) return text;
  return text.replace(OPENING_LINE, (found, prefix: string) =>
    `${prefix}-   `.padEnd(found.length, '_').slice(0, found.length),
  );
}
