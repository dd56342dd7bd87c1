import type { Outcome } from '../../base/outcome';
import { counted } from '../../base/wording';
import type { Analysis } from './analysis';

/** The closing words of a report on a branch's requirements. */
export function whatWasChecked({
  requirements,
  dropped,
  contexts,
  workflows: set,
  protection,
  branch,
}: Analysis): Pick<Outcome, 'summary' | 'checked'> {
  const checked = {
    patterns: requirements.length + dropped.length,
    contexts: new Set(contexts.map(({ context }) => context)).size,
    workflows: set.workflows.length + set.ignored.length,
  };
  const read = `${counted(checked.contexts, 'context')} in ${counted(checked.workflows, 'workflow')}`;
  if (checked.patterns > 0)
    return { checked, summary: `Checked ${counted(checked.patterns, 'required pattern')} against ${read}` };
  if (!protection) return { checked, summary: `Read ${read}` };
  const why = protection.protected ? 'its status checks are switched off' : 'it is not protected';
  return { checked, summary: `On ${branch} nothing is required: ${why}. Read ${read}` };
}
