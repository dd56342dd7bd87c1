import type { Finding } from '../../base/finding';
import type { Settings } from '../subject/settings';

/** Says so where the workflows folder that the user named was not found: otherwise a typo would pass unnoticed. */
export function missingFolder({ workflowsDir }: Settings, found: string | undefined): Finding[] {
  if (!workflowsDir || found !== undefined) return [];
  return [
    {
      rule: 'no-workflows',
      severity: 'warning',
      message: `there is no folder ${workflowsDir}, so no workflow was checked`,
      fix: 'correct workflows-dir, or leave it out to look where the server does',
    },
  ];
}
