import type { Progress } from '@molecule/gates-core/gate';

const width = 30;

/** Redraws one line of a terminal, and clears it at the end. */
export function progressBar(terminal: Pick<NodeJS.WritableStream, 'write'>): Progress {
  return (done, total) => {
    const filled = Math.floor((done / total) * width);
    const bar = done < total ? `[${'#'.repeat(filled)}${'-'.repeat(width - filled)}] ${done}/${total}` : '';
    terminal.write(`\r\x1b[K${bar}`);
  };
}
