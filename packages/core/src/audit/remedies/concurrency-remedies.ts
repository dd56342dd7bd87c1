import { fieldOf, replaceInText } from '../../model/edits/node-edits';
import { textOf } from '../../model/yaml/nodes';
import type { Member } from '../analysis/concurrency-groups';
import type { Proposal } from '../analysis/proposal';
import { ships } from './sensitive-jobs';

/** Adds as little to a group's name as makes it the member's own. A deploy's group is a lock, and stays shared. */
export function separateGroup({ posters, wholeRun, concurrency: { group } }: Member): Proposal[] {
  const [first] = posters;
  if (!first || (wholeRun ? first.workflow.jobs : [first.job]).some(ships)) return [];
  const concurrency = fieldOf(wholeRun ? first.workflow : first.job, 'concurrency');
  const written = textOf(concurrency?.node) === undefined ? fieldOf(concurrency, 'group') : concurrency;
  const [ref, event, workflow] = ['github.ref', 'github.event_name', 'github.workflow'].map(
    (name) => `\${{ ${name} }}`,
  );
  const branch = first.trigger.event === 'pull_request_target' ? '${{ github.head_ref || github.ref }}' : ref;
  const leg = Object.keys(first.leg?.values ?? {}).map((key) => `\${{ matrix.${key} }}`);
  const ownJob = wholeRun
    ? []
    : [
        [first.job.key, ...leg],
        [workflow, event, branch, first.job.key, ...leg],
      ];
  const end = group.trimEnd().length;
  return [[branch], [event], [workflow], [event, branch], [workflow, event, branch], ...ownJob].map((parts) => {
    const suffix = parts
      .filter((part) => !part?.includes('${{') || !group.includes(part))
      .map((part) => `-${part}`)
      .join('');
    return {
      title: `add \`${suffix}\` to the name of the group`,
      safe: false,
      fallback: true,
      edits: [replaceInText(written, { start: end, end }, suffix)],
    };
  });
}
