import { fieldOf, replaceInText } from '../../model/edits/node-edits';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Concurrency } from '../../model/workflows/workflow';
import { textOf } from '../../model/yaml/nodes';
import type { Proposal } from '../analysis/proposal';
import { ships } from '../known/shipping-jobs';

const [event, file] = ['${{ github.event_name }}', '${{ github.workflow }}'];

/** Adds as little to the name of a context's group as keeps other runs out. A deploy's group is a lock, and stays shared. */
export function separateGroup(concurrency: Concurrency, { workflow, job, leg, trigger }: PostedContext): Proposal[] {
  const isOfJob = concurrency === job.concurrency;
  if ((isOfJob ? [job] : workflow.jobs).some(ships)) return [];
  const field = fieldOf(isOfJob ? job : workflow, 'concurrency');
  const written = textOf(field?.node) === undefined ? fieldOf(field, 'group') : field;
  // Only for these two events does the ref tell pull requests apart.
  const isByRef = trigger.event === 'pull_request' || trigger.event === 'push';
  const pull = isByRef ? '${{ github.ref }}' : '${{ github.event.pull_request.number || github.ref }}';
  const ownJob = [job.key, ...Object.keys(leg?.values ?? {}).map((key) => `\${{ matrix.${key} }}`)];
  const choices = [[pull], [event], [file], [event, pull], [file, event, pull]];
  const { group } = concurrency;
  const end = group.trimEnd().length;

  return [...choices, ...(isOfJob ? [ownJob, [file, event, pull, ...ownJob]] : [])].map((parts) => {
    const suffix = parts.flatMap((part) => (part !== job.key && group.includes(part) ? [] : `-${part}`)).join('');
    return {
      title: `add \`${suffix}\` to the name of the group`,
      safe: false,
      fallback: true,
      edits: [replaceInText(written, { start: end, end }, suffix)],
    };
  });
}
