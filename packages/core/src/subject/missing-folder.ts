import type { Subject } from './subject';

/** Says so where the workflows folder that the user named was not found: a slip of the pen would pass in silence. */
export function warnOfMissingFolder({ settings, notes }: Subject, found: string | undefined): void {
  const rule = 'no-workflows';
  if (!settings.workflowsDir || found !== undefined || notes.some((note) => note.rule === rule)) return;
  notes.push({
    rule,
    severity: 'warning',
    message: `there is no folder ${settings.workflowsDir}, so no workflow was checked`,
    fix: 'correct workflows-dir, or leave it out to look where Gitea does',
  });
}
