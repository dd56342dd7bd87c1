// Gitea is written in Go, so the names that it posts are ordered, trimmed and printed in Go's way.

export function compareBytes(left: string, right: string): number {
  if (left === right) return 0;
  // Only a character that takes two code units sorts differently as bytes.
  if (!/[\ud800-\udfff]/.test(left + right)) return left < right ? -1 : 1;
  return Buffer.compare(Buffer.from(left), Buffer.from(right));
}

/** Go's blanks differ from JavaScript's in two characters: the next-line mark is one, the byte-order mark is not. */
export function trimSpace(text: string): string {
  const isSpace = (index: number): boolean => /[^\S\ufeff]|\x85/.test(text.charAt(index));
  let [start, end] = [0, text.length];
  while (start < end && isSpace(start)) start++;
  while (end > start && isSpace(end - 1)) end--;
  return text.slice(start, end);
}

/** Go's `%g`: plain digits, but an exponent of two digits or more for the very small and from `10 ** plainDigits`. */
export function printFloat(value: number, plainDigits: number): string {
  if (Object.is(value, -0)) return '-0';
  const [mantissa, power] = value.toExponential().split('e');
  const exponent = Number(power);
  if (power === undefined || (exponent >= -4 && exponent < plainDigits)) return String(value);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
