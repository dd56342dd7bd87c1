import { value, type InputOptions } from '@molecule/gates-core/gate';

const usualLabel = 'ubuntu-latest';

function isLabel(text: string): boolean {
  return /^[a-z][\w.-]*$/i.test(text) && !/^(true|false|null)$/i.test(text);
}

/** The `runs-on` that these workflows show a runner to exist for: a job that no runner takes waits for a day. */
export function runnerLabelIn(workflows: readonly string[]): string {
  const written = workflows.flatMap((text) => [...text.matchAll(/^ +runs-on: +([^#\r\n]+)/gm)]);
  const counts = new Map<string, number>();
  for (const [, value = ''] of written) {
    const labels = value.split(',').map((label) => label.replace(/[[\]'"]/g, '').trim());
    if (!labels.every(isLabel) || /windows|macos/i.test(value)) continue;
    const runsOn = labels.length === 1 ? labels.join() : `[${labels.join(', ')}]`;
    counts.set(runsOn, (counts.get(runsOn) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(([, left], [, right]) => right - left);
  return commonest && !counts.has(usualLabel) ? commonest[0] : usualLabel;
}

export const runsOnInput = value<string, InputOptions>(
  { about: `The runner's label. Default: one that the workflows use, else ${usualLabel}.`, placeholder: 'LABEL' },
  `one label, such as ${usualLabel}`,
  (given) => (isLabel(given) ? given : undefined),
);
