import { listed } from '../../base/wording';
import { append } from '../../model/edits/node-edits';
import { headTypes } from '../../model/pulls/pull-events';
import { firesOnAction } from '../../model/workflows/triggers';
import type { Trigger } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import type { Proposal } from '../analysis/proposal';

export function addTypes(trigger: Trigger, { profile }: Analysis): Proposal {
  const missing = headTypes.filter((type) => !firesOnAction(trigger, type, profile));
  return {
    title: `add ${listed(missing.map((type) => `\`${type}\``))} to the \`types\` of \`${trigger.event}\``,
    safe: false,
    edits: append(trigger, 'types', missing),
  };
}
