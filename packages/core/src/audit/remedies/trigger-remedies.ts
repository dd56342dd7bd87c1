import { append } from '../../model/edits/node-edits';
import type { Trigger } from '../../model/workflows/workflow';
import type { Proposal } from '../analysis/proposal';

/** Every commit of a pull request arrives with one of these two. */
export function addTypes(trigger: Trigger, { profile }: Analysis): Proposal {
  const missing = ['opened', 'synchronize'].filter((type) => !firesOnAction(trigger, type, profile));
  return {
    title: `add ${listed(missing.map((type) => `\`${type}\``))} to the \`types\` of \`${trigger.event}\``,
    safe: false,
    edits: append(trigger, 'types', missing),
  };
}
