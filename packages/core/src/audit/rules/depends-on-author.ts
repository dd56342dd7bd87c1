import { opened } from '../../model/pulls/scenario';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import { conditionsReading, literalsIn } from '../analysis/condition-texts';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { guardedFiles } from '../analysis/guarded-jobs';
import { forEachName } from '../analysis/named-scenarios';
import { faultsIn, findingOf, type ScenarioFault } from '../analysis/scenario-faults';
import { dropGuard } from '../remedies/guard-remedies';

const readsAuthor = /^github\.(actor|event\.(sender|pull_request\.user)\.(login|username))$/;

export const dependsOnAuthor = defineRule({
  id: 'depends-on-author',
  about: 'A required job skips its checks, or fails, for an author whom an `if` names.',
  severity: 'warning',
  check: (analysis) => {
    const found = guardedFiles(analysis).flatMap((file) =>
      forEachName(authorsNamedIn(file.jobs), 'authors', file, analysis, (author) =>
        faultsIn({ ...opened, author }, file, analysis).map((fault) => describe(fault, analysis)),
      ),
    );
    return toldOnce(found, lineOf);
  },
});

/** A name such as GitHub's `dependabot[bot]` is left out, since no user here can have it. A part of a name is completed. */
function authorsNamedIn(jobs: readonly Job[]): string[] {
  const names = conditionsReading(readsAuthor, jobs)
    .flatMap(literalsIn)
    .filter((literal) => /^[\w.-]+$/.test(literal))
    .map((literal) => literal.replace(/^[._-]/, 'example$&').replace(/[._-]$/, '$&example'));
  return [...new Set(names)];
}

function describe(fault: ScenarioFault, analysis: Analysis): Found {
  const { kind, job, scenario } = fault;
  const words = {
    message: `\`${job.key}\` ${kind === 'hole' ? 'passes without checking' : 'fails'} for a pull request by ${scenario.author}`,
    explanation: kind === 'hole' ? 'A skipped job or step counts as a pass.' : undefined,
    fix: 'treat every author alike, or waive this finding if the difference is intended',
    subject: scenario.author,
    propose: () => [dropGuard(fault)],
  };
  return findingOf(fault, words, analysis);
}
