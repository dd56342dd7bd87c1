import { counted, listed, quoted, shortened, type Finding, type Outcome } from '@molecule/gates-core/base';
import type { Comparison, Difference } from './compare';

const mostFindings = 200;
const mostPatchLines = 60;
const longestPatchLine = 200;

const wording = {
  changed: { rule: 'generated-file-changed', says: 'differs from what is committed' },
  new: { rule: 'generated-file-new', says: 'is generated but not committed' },
  deleted: { rule: 'generated-file-deleted', says: 'is committed but no longer generated' },
} as const;

export function outcomeOf({ fileCount, differences, emptyEntries, unseen }: Comparison, command: string): Outcome {
  const shown = differences.slice(0, mostFindings);
  const isCut = shown.length < differences.length;
  return {
    findings: [...emptyEntries.map(emptyFinding), ...shown.map((difference) => driftFinding(difference, command))],
    lines: isCut ? [`Only the first ${shown.length} of ${differences.length} files that differ are shown.`] : [],
    unverified: unseen.length > 0 ? [whyUnseen(unseen)] : [],
    summary: `Compared ${counted(fileCount, 'generated file')} with the commit`,
    checked: { files: fileCount, differing: differences.length },
  };
}

function whyUnseen(paths: readonly string[]): string {
  const cause = `The sparse checkout leaves out ${listed(paths.map(quoted))}, which the command did not write`;
  return `${cause}. Check out every file, for example with "git sparse-checkout disable".`;
}

function driftFinding({ path, change, patch, isIgnored }: Difference, command: string): Finding {
  const { rule, says } = wording[change];
  const forced = isIgnored && change === 'new' ? ' with "git add --force", since git ignores this file' : '';
  return {
    rule,
    severity: 'error',
    message: `${path} ${says}`,
    file: path,
    ...(patch !== undefined && excerptOf(patch)),
    fix: `run "${command}" and commit the result${forced}`,
  };
}

/** The patch without its file names, and the committed line at which it first differs. */
function excerptOf(patch: string): Pick<Finding, 'line' | 'quote'> {
  const all = patch.slice(0, -1).split('\n');
  const start = all.findIndex((line) => line.startsWith('@@'));
  const [header, hunks] = start < 0 ? [all, []] : [all.slice(0, start), all.slice(start)];
  const lines = [...header.filter((line) => /^((old|new) mode|Binary files) /.test(line)), ...hunks];
  const context = hunks.findIndex((line) => /^[-+]/.test(line)) - 1;
  const hidden = lines.length - mostPatchLines;
  return {
    line: Math.max(1, Number(/^@@ -(\d+)/.exec(hunks[0] ?? '')?.[1] ?? 0) + context),
    quote: [
      ...lines.slice(0, mostPatchLines).map((line) => shortened(line, longestPatchLine)),
      ...(hidden > 0 ? [`… and ${counted(hidden, 'more line')}`] : []),
    ],
  };
}

function emptyFinding(entry: string): Finding {
  return {
    rule: 'generated-path-empty',
    severity: 'error',
    message: `"${entry}" names no file, committed or generated`,
    explanation: 'Nothing can be compared there, so nobody would notice an outdated file.',
    fix: 'correct "paths": each entry is one file, folder or glob, and only ** matches inside subfolders',
  };
}
