import { audit, fixInPasses, whatWasChecked, withRemedies } from '@molecule/gates-core/audit';
import { counted, UsageError } from '@molecule/gates-core/base';
import { defineGate, flag } from '@molecule/gates-core/gate';
import { folderSnapshot } from '@molecule/gates-core/sources';
import { readBranch } from '@molecule/gates-core/workflows';
import { changeFiles } from '../change-files';
import { encodeChanges } from './file-bytes';
import { diffOf } from './file-diff';
import { appliedLines, nextSteps } from './lines';

export const gate = defineGate({
  name: 'fix',
  summary: 'Edits the workflow files to remove wedges and holes. Each edit is proved by a second audit first.',
  example: 'gates fix --dry-run',
  reads: ['server', 'branch', 'workflows', 'runner', 'pedantic', 'require', 'offline'],
  inputs: {
    unsafe: flag({ about: 'Also apply the remedies that change what runs, or that need a decision.' }),
  },
  async run({ inputs: { unsafe }, subject, dryRun }) {
    const { dir = '.', pull, base, head } = subject.settings;
    if ((pull ?? base ?? head) !== undefined) {
      throw new UsageError(
        '"gates fix" edits the files in a folder, and not a commit. Check that commit out. Then leave out --pull, --base and --head, and unset BASE_SHA and HEAD_SHA.',
      );
    }
    const snapshot = folderSnapshot(dir);
    const fixed = fixInPasses(await readBranch(subject, { snapshot }), { unsafe });
    const changes = await encodeChanges(fixed.files, snapshot);
    if (!dryRun) changeFiles(dir, changes);

    const { analysis, applied } = fixed;
    const { findings: left, requirements } = audit(analysis);
    const findings = withRemedies(left, analysis);
    const files = changes.map((change) => ({ file: change.file, diff: diffOf(change) }));
    const made = `${counted(applied.length, 'remedy', 'remedies')} to ${counted(files.length, 'file')}`;
    return {
      findings,
      requirements,
      caveats: analysis.caveats,
      patch: dryRun ? files.map(({ diff }) => diff).join('') : undefined,
      lines: [...appliedLines(fixed, dryRun), ...nextSteps(findings, analysis, { unsafe, hasEdits: files.length > 0 })],
      details: {
        files,
        applied: applied.map(({ finding: { rule, file }, remedy: { title, safe } }) => ({ rule, file, title, safe })),
      },
      checked: { ...whatWasChecked(analysis).checked, remedies: applied.length },
      summary: files.length === 0 ? 'Changed no file' : `${dryRun ? 'Would apply' : 'Applied'} ${made}`,
    };
  },
});
