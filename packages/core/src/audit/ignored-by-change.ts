import type { Finding } from '../base/finding';
import type { Profile } from '../model/profile/profile';
import { failuresPostedFor } from '../model/workflows/invalid-file-statuses';
import type { IgnoredWorkflow, WorkflowSet } from '../model/workflows/workflow';

/** A file that the change makes Gitea ignore is an error; one that was ignored before, or with no change to blame, a warning. */
export function ignoredByChange(after: WorkflowSet, before: WorkflowSet | undefined, profile: Profile): Finding[] {
  return after.ignored.map((invalid): Finding => {
    const { file, place, reason, fix } = invalid;
    const [failure] = failuresPostedFor(invalid, after.folder, profile);
    const isMovedHere = (old: IgnoredWorkflow): boolean =>
      (old.place.excerpt ?? '') === (place.excerpt ?? '') &&
      !after.ignored.some((kept) => kept.file === old.file) &&
      !after.workflows.some((kept) => kept.file === old.file);
    const isNew =
      before !== undefined &&
      (before.workflows.some((old) => old.file === file) ||
        !before.ignored.some((old) => old.file === file || isMovedHere(old)));
    return {
      rule: 'workflow-ignored',
      severity: isNew ? 'error' : 'warning',
      message: `${profile.title} ignores ${file}: ${reason}`,
      explanation: failure
        ? `None of its jobs runs, and the server posts a failure as "${failure}".`
        : 'None of its jobs runs or posts a status, and only the log of the server says so.',
      fix,
      ...place,
    };
  });
}
