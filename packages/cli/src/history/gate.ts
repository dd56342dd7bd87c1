import { Problems } from '@molecule/gates-core/base';
import { count, defineGate, eachItem } from '@molecule/gates-core/gate';
import { judgeMerge } from './merges';
import { findMismatches } from './mismatches';
import { outcomeOf } from './outcome';
import { PastReader } from './past-reader';
import { tallyChecks } from './tally';

const pullsAtOnce = 4;

export const gate = defineGate({
  name: 'history',
  summary: 'Tells what really happened to the last pull requests, and checks our predictions against your server.',
  example: 'gates history --pulls 50',
  reads: ['server', 'branch', 'workflows', 'require'],
  inputs: {
    pulls: count({ about: 'How many of the last pull requests to read.', default: 30, max: 500 }),
  },
  async run({ inputs, subject, progress }) {
    const [repo, profile] = await Promise.all([subject.requireRepo(), subject.profile()]);
    const reader = new PastReader(subject, repo);
    const last = await reader.lastPulls(inputs.pulls);
    const problems = new Problems();
    const read = await eachItem(last, { atOnce: pullsAtOnce, progress }, (pull) =>
      problems.unlessUnchecked(reader.read(pull)),
    );
    const pulls = read.filter((past) => past !== undefined);
    const model = await findMismatches(pulls, subject, problems);
    return outcomeOf({
      repo,
      pulls,
      model,
      merges: pulls.flatMap((past) => judgeMerge(past, profile) ?? []),
      checks: tallyChecks(pulls, repo, profile),
      unverified: problems.reasons,
    });
  },
});
