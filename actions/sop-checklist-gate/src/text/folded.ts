/** Words as they are compared: letter case, invisible marks and the choice of dash, underscore or blank do not matter. */
export function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s_\p{Pd}−]+/gu, ' ')
    .trim();
}
