import { splitTemplate } from '@molecule/gates-core/model';

/** Whether a runner may have printed `written` as `printed`: an expression can become anything, and so can a secret. */
export function mayPrintAs(written: string, printed: string): boolean {
  const text = squeezed(printed);
  const parts = splitTemplate(written) ?? [written];
  const template = parts.map((part) => (typeof part === 'string' ? squeezed(part) : '\0')).join('');
  return fits(template.split('\0'), text) || (text.includes('***') && fits(text.split('***'), template));
}

/** Gitea stores a line break as `\n`, and the runners trim in their own ways, so neither is compared. */
function squeezed(text: string): string {
  return text.replace(/\s+|\\n/g, '');
}

/** Whether the text is these pieces in order, with anything between them. */
function fits([first = '', ...others]: readonly string[], text: string): boolean {
  const last = others.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const piece of others) {
    const found = text.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return text.endsWith(last) && text.length - last.length >= position;
}
