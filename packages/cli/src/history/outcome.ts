import { counted, type Outcome } from '@molecule/gates-core/base';
import type { Repo } from '@molecule/gates-core/gitea';
import { assumptions } from './assumptions';
import { checkFindings } from './check-findings';
import { mergeFindings } from './merge-findings';
import type { JudgedMerge } from './merges';
import { mismatchFindings } from './mismatch-findings';
import type { ModelCheck } from './mismatches';
import type { PastPull } from './past-pull';
import { commitsPerPull } from './past-reader';
import { checkLines, drawing } from './tables';
import { countOf, type CheckTally } from './tally';

interface History {
  readonly repo: Repo;
  readonly pulls: readonly PastPull[];
  readonly merges: readonly JudgedMerge[];
  readonly checks: readonly CheckTally[];
  readonly model: ModelCheck;
  readonly unverified: readonly string[];
}

export function outcomeOf({ repo, pulls, merges, checks, model, unverified }: History): Outcome {
  const compared = model.results.filter(({ verdict }) => verdict === 'agrees' || verdict === 'differs');
  const agreeing = compared.filter(({ verdict }) => verdict === 'agrees');
  const merged = pulls.filter(({ mergedAt }) => mergedAt !== undefined);
  const remarks =
    pulls.length === 0
      ? []
      : [
          `The checks are counted on the last ${commitsPerPull} commits of each pull request.`,
          "The server keeps no history of protection, so we assume that today's required patterns applied throughout.",
          `The contexts are as we predict on ${agreeing.length} of the ${counted(compared.length, 'pull request')} that we could compare.`,
        ];
  const table = checkLines(checks);
  return {
    findings: [
      ...merges.flatMap(mergeFindings),
      ...mismatchFindings(model),
      ...checks.flatMap(checkFindings),
      ...assumptions(pulls, model),
    ],
    unverified,
    summary: `Read ${counted(pulls.length, 'pull request')} of ${repo.fullName}, ${merged.length} of them merged`,
    checked: { pulls: pulls.length, merges: merges.length, compared: compared.length, checks: checks.length },
    lines: [...table, ...(table.length > 0 ? [''] : []), ...remarks],
    markdown: [...drawing(checks, merges), remarks.join(' ')].join('\n\n'),
    details: {
      checks: checks.map((tally) => ({
        context: tally.check,
        pattern: tally.pattern,
        passed: countOf('passed', tally),
        failed: countOf('failed', tally),
        skipped: countOf('skipped', tally),
        cancelled: countOf('cancelled', tally),
        failedThenPassed: tally.recoveries.length,
        usualSeconds: tally.usualSeconds,
      })),
      pulls: pulls.map(({ pull, head }) => ({
        number: pull.number,
        url: pull.html_url,
        target: pull.base.ref,
        head,
        state: pull.merged ? 'merged' : pull.state,
        model: model.results.find((result) => result.pull === pull)?.verdict,
      })),
    },
  };
}
