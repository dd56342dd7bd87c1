/** "1 workflow", "2 workflows". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** "a", "a and b", "a, b, c and 4 more". */
export function listed(items: readonly string[], most = 4, joint: 'and' | 'or' = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`;
}

export function quoted(text: string): string {
  return `"${text}"`;
}

/** Cut to `most` characters, the ellipsis included. */
export function shortened(text: string, most: number): string {
  const characters = [...text.slice(0, most * 2 + 1)];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}

/** Rows as lines, with their columns aligned. */
export function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** Text as one word of a shell command. */
export function shellWord(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
