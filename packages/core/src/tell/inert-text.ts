// Control characters but the tab, line separators, and the marks that reorder text.
// eslint-disable-next-line no-control-regex -- these are what it looks for
const unprintable = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text on one line, with whatever a terminal would obey spelt out. */
export function printable(text: string): string {
  return text.replace(
    unprintable,
    (character) => ({ '\n': '\\n', '\r': '\\r' })[character] ?? unicodeEscape(character),
  );
}

/** One line of a log that no terminal and no runner takes for a command. */
export function inertLine(text: string): string {
  return printable(text)
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1\\::');
}

/** JSON that is as safe in a log as `inertLine`, and still parses to the same value. */
export function inertJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent)
    .replace(unprintable, (character) => (character === '\n' ? character : unicodeEscape(character)))
    .replaceAll('##[', '##\\u005b');
}
